package org.trihybrid.experiments.internal.sweep;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trihybrid.report.internal.chart.Chart;

/** The distribution of the users' rates in some cases, over their first trials. */
final class RateCurves {
  /** The rates that are kept of a case, and the points of its curve. */
  private static final int MOST_RATES = 20_000;

  private static final int POINTS = 200;

  private final Map<Integer, double[]> sorted = new HashMap<>();

  RateCurves(Results results, Set<Integer> cases) throws IOException {
    Map<Integer, DoubleStream.Builder> rates = new HashMap<>();
    results.scan(
        (index, trial, row) -> {
          double[] own = row.rates();
          if (cases.contains(index) && (long) trial * own.length < MOST_RATES) {
            Arrays.stream(own).forEach(rates.computeIfAbsent(index, any -> DoubleStream.builder()));
          }
        });
    rates.forEach((index, all) -> sorted.put(index, all.build().sorted().toArray()));
  }

  /** Returns a case's share of the rates that lie at or below each. */
  Chart.Series series(int index, String name, boolean dashed, int shade) {
    double[] rates = sorted.getOrDefault(index, new double[0]);
    int count = Math.min(POINTS, rates.length);
    int[] ranks =
        IntStream.range(0, count)
            .map(at -> at * (rates.length - 1) / Math.max(1, count - 1))
            .toArray();
    return new Chart.Series(
        name,
        dashed ? Chart.Style.DASHED : Chart.Style.LINE,
        shade,
        IntStream.of(ranks).mapToDouble(rank -> rates[rank]).toArray(),
        IntStream.of(ranks).mapToDouble(rank -> (rank + 1.0) / rates.length).toArray());
  }
}
