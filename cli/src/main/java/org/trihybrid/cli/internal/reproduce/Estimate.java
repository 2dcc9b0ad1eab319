package org.trihybrid.cli.internal.reproduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * A smooth function of some means, with its 95 % interval.
 *
 * @param value the function at the sample means
 * @param low the interval's start
 * @param high its end
 * @param trials the channels behind each mean
 */
record Estimate(double value, double low, double high, int trials) {
  /**
   * Estimates from paired samples: entry i of each is trial i, and the trials that all have are
   * used. The jackknife leaves out one trial from all at once, which keeps their correlation.
   */
  static Estimate of(List<double[]> samples, ToDoubleFunction<double[]> ofMeans) {
    int n = samples.stream().mapToInt(sample -> sample.length).min().orElseThrow();
    double[] sums = samples.stream().mapToDouble(each -> Arrays.stream(each, 0, n).sum()).toArray();
    double value = ofMeans.applyAsDouble(Arrays.stream(sums).map(sum -> sum / n).toArray());
    double[] without =
        IntStream.range(0, n)
            .mapToDouble(trial -> ofMeans.applyAsDouble(meansWithout(trial, n, sums, samples)))
            .toArray();
    double centre = Arrays.stream(without).sum() / n;
    double squares = Arrays.stream(without).map(each -> (each - centre) * (each - centre)).sum();
    double t = new TDistribution(null, n - 1).inverseCumulativeProbability(0.975);
    double half = t * Math.sqrt(squares * (n - 1) / n);
    return new Estimate(value, value - half, value + half, n);
  }

  /** Returns the mean of a sample's first trials. For a mean, the jackknife is Student's test. */
  static Estimate mean(double[] sample, int trials) {
    List<double[]> samples = new ArrayList<>();
    samples.add(Arrays.copyOf(sample, trials));
    return of(samples, means -> means[0]);
  }

  private static double[] meansWithout(int trial, int n, double[] sums, List<double[]> samples) {
    return IntStream.range(0, sums.length)
        .mapToDouble(at -> (sums[at] - samples.get(at)[trial]) / (n - 1))
        .toArray();
  }
}
