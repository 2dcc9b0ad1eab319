package org.trihybrid.cli.internal.sweep;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.Variance;

/**
 * A mean over trials, with Student's 95 % interval.
 *
 * @param mean the mean
 * @param margin half the interval's width; NaN for one trial
 */
public record Estimate(double mean, double margin) {
  /** Returns the estimate from these values. */
  public static Estimate of(double[] values) {
    Running running = new Running();
    for (double value : values) {
      running.add(value);
    }
    return running.estimate(quantile(values.length));
  }

  /** Returns t at 97.5 % for a sample of this size. */
  static double quantile(int count) {
    return count < 2
        ? Double.NaN
        : new TDistribution(null, count - 1, 1e-12).inverseCumulativeProbability(0.975);
  }

  /** Takes values one by one, in constant memory. */
  static final class Running {
    private final Mean mean = new Mean();
    private final Variance variance = new Variance();

    void add(double value) {
      mean.increment(value);
      variance.increment(value);
    }

    Estimate estimate(double quantile) {
      return new Estimate(
          mean.getResult(), quantile * Math.sqrt(variance.getResult() / (double) mean.getN()));
    }
  }
}
