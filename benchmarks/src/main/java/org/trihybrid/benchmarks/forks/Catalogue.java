package org.trihybrid.benchmarks.forks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.trihybrid.benchmarks.results.RowKey;

/** The benchmarks of a jar, each by its short name, with every parameter at its first value. */
public final class Catalogue {
  private Catalogue() {}

  /** Returns those of this jar. */
  public static Map<String, RowKey> read() {
    return read(BenchmarkList.defaultList());
  }

  /** Returns those of any jar's list. */
  public static Map<String, RowKey> read(BenchmarkList list) {
    Map<String, RowKey> benchmarks = new TreeMap<>();
    for (BenchmarkListEntry entry :
        list.getAll(
            OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT), List.of())) {
      Map<String, String> parameters = new HashMap<>();
      entry.getParams().orElse(Map.of()).forEach((name, values) -> parameters.put(name, values[0]));
      RowKey key = new RowKey(entry.getUsername(), "avgt", 1, parameters);
      benchmarks.put(key.shortName(), key);
    }
    return benchmarks;
  }
}
