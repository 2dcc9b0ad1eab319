package org.trihybrid.benchmarks.gate;

import java.util.List;
import java.util.OptionalDouble;
import org.trihybrid.benchmarks.results.Metric;
import org.trihybrid.benchmarks.results.Row;
import org.trihybrid.benchmarks.results.Units;

/**
 * What a gate keeps of one fork. Other work on the machine only ever adds time, so the fastest of
 * many short iterations is far steadier than their mean.
 *
 * @param seconds an operation's time in the fastest iteration
 * @param bytes an operation's allocation in the leanest iteration; NaN if the JVM does not say
 */
record Fork(double seconds, double bytes, OptionalDouble objective) {
  static Fork of(Row row) {
    return of(
        times(row),
        bytes(row),
        row.secondary().containsKey(Row.OBJECTIVE)
            ? OptionalDouble.of(row.secondaryMean(Row.OBJECTIVE))
            : OptionalDouble.empty());
  }

  static Fork of(List<Double> times, double bytes, OptionalDouble objective) {
    return new Fork(least(times), bytes, objective);
  }

  /** Returns an operation's seconds in each iteration. */
  static List<Double> times(Row row) {
    return row.primary().forks().get(0).stream()
        .map(score -> Units.secondsPerOperation(score, row.primary().unit()))
        .toList();
  }

  Fork slowedBy(double factor) {
    return new Fork(factor * seconds, bytes, objective);
  }

  private static double bytes(Row row) {
    Metric metric = row.secondary().get(Row.ALLOCATION);
    return metric == null || metric.forks().isEmpty() ? Double.NaN : least(metric.forks().get(0));
  }

  private static double least(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).min().orElse(Double.NaN);
  }
}
