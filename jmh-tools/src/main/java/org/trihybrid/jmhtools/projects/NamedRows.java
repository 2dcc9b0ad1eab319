package org.trihybrid.jmhtools.projects;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.trihybrid.jmhtools.forks.Catalogue;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.results.RowKey;
import picocli.CommandLine.Option;

/** The flag that names rows one by one. */
public final class NamedRows {
  @Option(
      names = "--row",
      paramLabel = "ROW",
      description =
          "A row to run, such as 'Parser.read size=16'. Other parameters take their first value. Repeat it for more.")
  private List<String> rows = new ArrayList<>();

  boolean isGiven() {
    return !rows.isEmpty();
  }

  /** Returns the named rows, or else the jar's default ones, of which it may have none. */
  public List<RowKey> rows(Catalogue catalogue, OwnBenchmarks own) {
    return (rows.isEmpty() ? own.defaultRows(catalogue) : rows)
        .stream().map(row -> parse(row, catalogue.firstRows())).distinct().toList();
  }

  private static RowKey parse(String row, Map<String, RowKey> benchmarks) {
    List<String> words = List.of(row.strip().split("\\s+"));
    RowKey key = benchmarks.get(words.get(0));
    if (key == null) {
      throw new BadInputException(
          "no benchmark '%s'; choose from %s"
              .formatted(
                  words.get(0),
                  new TreeSet<>(benchmarks.values().stream().map(RowKey::shortName).toList())));
    }
    for (String setting : words.subList(1, words.size())) {
      List<String> parts = List.of(setting.split("=", 2));
      if (!setting.matches("[^=]+=[^,]+") || !key.parameters().containsKey(parts.get(0))) {
        throw new BadInputException(
            "'"
                + setting
                + "' must be NAME=VALUE, with one value and a name from "
                + key.parameters().keySet());
      }
      key = key.with(parts.get(0), parts.get(1));
    }
    return key;
  }
}
