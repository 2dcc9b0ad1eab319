package org.trihybrid.benchmarks.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.trihybrid.benchmarks.results.RowKey;

/** The benchmarks of this jar. */
final class Catalogue {
  private Catalogue() {}

  /** Returns each benchmark by its short name, with every parameter at its first value. */
  static Map<String, RowKey> read() {
    Map<String, RowKey> benchmarks = new TreeMap<>();
    for (BenchmarkListEntry entry :
        BenchmarkList.defaultList()
            .getAll(
                OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT),
                List.of())) {
      Map<String, String> parameters = new HashMap<>();
      entry.getParams().orElse(Map.of()).forEach((name, values) -> parameters.put(name, values[0]));
      RowKey key = new RowKey(entry.getUsername(), "avgt", 1, parameters);
      benchmarks.put(key.shortName(), key);
    }
    return benchmarks;
  }
}
