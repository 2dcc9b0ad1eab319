package org.trihybrid.benchmarks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.trihybrid.benchmarks.results.Row;
import org.trihybrid.benchmarks.results.RowKey;

/**
 * Curves that differ in one choice.
 *
 * @param fixed what the curves share
 * @param axis the size that grows
 * @param choice the parameter whose values name the curves
 */
record Chart(RowKey fixed, String axis, String choice, List<Curve> curves) {
  /** Returns a chart of the backends for each sweep, and of builtin's methods and strategies. */
  static List<Chart> all(List<Row> rows) {
    List<Chart> charts = new ArrayList<>();
    for (List<Row> suite : Rows.group(rows, row -> row.key().benchmark()).values()) {
      for (String axis : Rows.SIZES) {
        for (String choice : Rows.CHOICES) {
          Rows.group(suite, row -> row.key().without(List.of(axis, choice))).entrySet().stream()
              .map(group -> of(group, axis, choice))
              .filter(Chart::isWorthDrawing)
              .forEach(charts::add);
        }
      }
    }
    return charts;
  }

  List<Curve.Crossover> crossovers() {
    List<Curve.Crossover> found = new ArrayList<>();
    for (int i = 0; i < curves.size(); i++) {
      for (int j = i + 1; j < curves.size(); j++) {
        found.addAll(curves.get(i).crossovers(curves.get(j)));
      }
    }
    return found;
  }

  private static Chart of(Map.Entry<RowKey, List<Row>> group, String axis, String choice) {
    List<Curve> curves =
        Rows.group(group.getValue(), row -> row.key().parameter(choice)).entrySet().stream()
            .map(entry -> Curve.of(entry.getKey(), entry.getValue(), axis))
            .filter(curve -> !curve.times().isEmpty())
            .toList();
    return new Chart(group.getKey(), axis, choice, curves);
  }

  private boolean isWorthDrawing() {
    if (curves.stream().noneMatch(curve -> curve.times().size() > 1)) {
      return false;
    }
    return choice.equals(Rows.BACKEND)
        || (curves.size() > 1
            && (fixed.parameter(Rows.BACKEND).equals(Rows.BUILTIN) || !crossovers().isEmpty()));
  }
}
