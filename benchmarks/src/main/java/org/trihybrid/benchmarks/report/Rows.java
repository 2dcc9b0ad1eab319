package org.trihybrid.benchmarks.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.trihybrid.benchmarks.results.Row;
import org.trihybrid.benchmarks.results.RowKey;

/** Sorts a row's parameters into what the user chooses and what the problem dictates. */
final class Rows {
  static final String BACKEND = "backend";
  static final String BUILTIN = "builtin";
  static final List<String> CHOICES = List.of(BACKEND, "method", "strategy");
  static final List<String> SIZES = List.of("ports", "users", "points", "threads");

  private Rows() {}

  /** Returns the problem that a row solves. */
  static RowKey problem(Row row) {
    return row.key().without(CHOICES);
  }

  /** Names the way that a row solves its problem, such as "ejml ldtfp newton". */
  static String choice(Row row) {
    RowKey key = row.key();
    boolean hasStrategy = !key.parameter("method").equals("dqtfp");
    return CHOICES.stream()
        .filter(name -> hasStrategy || !name.equals("strategy"))
        .map(key::parameter)
        .filter(value -> !value.isEmpty())
        .collect(Collectors.joining(" "));
  }

  static double objective(Row row) {
    return row.secondaryMean(Row.OBJECTIVE);
  }

  /** Groups rows in order of first appearance. */
  static <K> Map<K, List<Row>> group(Collection<Row> rows, Function<Row, K> by) {
    Map<K, List<Row>> groups = new LinkedHashMap<>();
    rows.forEach(row -> groups.computeIfAbsent(by.apply(row), k -> new ArrayList<>()).add(row));
    return groups;
  }

  static Map<RowKey, Row> index(Collection<Row> rows) {
    return rows.stream().collect(Collectors.toMap(Row::key, row -> row));
  }
}
