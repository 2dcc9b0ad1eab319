package org.trihybrid.experiments.internal.reproduce;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trihybrid.report.internal.Interval;

/** The 95 % interval of a smooth function of some means. */
final class Jackknife {
  private Jackknife() {}

  /** Returns the number of trials that all the samples have. */
  static int shared(List<double[]> samples) {
    return samples.stream().mapToInt(sample -> sample.length).min().orElseThrow();
  }

  /**
   * Estimates from paired samples: entry i of each is trial i, and the trials that all have are
   * used. The jackknife leaves out one trial from all at once, which keeps their correlation.
   */
  static Interval of(List<double[]> samples, ToDoubleFunction<double[]> ofMeans) {
    int n = shared(samples);
    double[] sums = samples.stream().mapToDouble(each -> Arrays.stream(each, 0, n).sum()).toArray();
    double value = ofMeans.applyAsDouble(Arrays.stream(sums).map(sum -> sum / n).toArray());
    double[] without =
        IntStream.range(0, n)
            .mapToDouble(trial -> ofMeans.applyAsDouble(meansWithout(trial, n, sums, samples)))
            .toArray();
    double centre = Arrays.stream(without).sum() / n;
    double squares = Arrays.stream(without).map(each -> (each - centre) * (each - centre)).sum();
    return Interval.around(
        value, Interval.student(n - 1, Interval.RISK) * Math.sqrt(squares * (n - 1) / n));
  }

  /** Returns the mean of a sample's first trials. For a mean, the jackknife is Student's test. */
  static Interval mean(double[] sample, int trials) {
    return of(List.<double[]>of(Arrays.copyOf(sample, trials)), means -> means[0]);
  }

  private static double[] meansWithout(int trial, int n, double[] sums, List<double[]> samples) {
    return IntStream.range(0, sums.length)
        .mapToDouble(at -> (sums[at] - samples.get(at)[trial]) / (n - 1))
        .toArray();
  }
}
