package org.trihybrid.jmhtools.results;

import org.apache.commons.math3.stat.StatUtils;
import org.trihybrid.report.internal.Interval;

/**
 * The mean of a positive quantity, from one value a fork. Intervals are Student's on the logarithm
 * of the mean, so they stay positive; with one fork they are NaN.
 */
public final class ForkValues {
  private final double[] values;

  /** Creates the estimate from at least one value. */
  public ForkValues(double... values) {
    this.values = values.clone();
  }

  /** Returns the value of each fork. */
  public double[] values() {
    return values.clone();
  }

  /** Returns the mean. */
  public double mean() {
    return StatUtils.mean(values);
  }

  /** Returns the mean with its 95 % interval. */
  public Interval interval() {
    return around(mean(), logVariance(), values.length - 1, Interval.RISK);
  }

  /** Returns this mean over the other, with Welch's interval of coverage {@code 1 - alpha}. */
  public Interval over(ForkValues other, double alpha) {
    return welch(
        mean() / other.mean(),
        logVariance(),
        values.length,
        other.logVariance(),
        other.values.length,
        alpha);
  }

  /** Returns the standard deviation of the values over their mean, or NaN with one value. */
  public double spread() {
    return Math.sqrt(logVariance() * values.length);
  }

  /** Returns what {@link #over} gives for two sides of {@code forks} forks with these spreads. */
  public static Interval planned(
      double ratio, double spread, double otherSpread, int forks, double alpha) {
    return welch(
        ratio, spread * spread / forks, forks, otherSpread * otherSpread / forks, forks, alpha);
  }

  private static Interval welch(double ratio, double a, int m, double b, int n, double alpha) {
    double scatter = a * a / (m - 1) + b * b / (n - 1);
    double freedom = scatter == 0 ? 1 : (a + b) * (a + b) / scatter;
    return around(ratio, a + b, freedom, alpha);
  }

  /** Var(ln mean) = s² / (n mean²), to first order. */
  private double logVariance() {
    return values.length < 2
        ? Double.NaN
        : StatUtils.variance(values) / (values.length * mean() * mean());
  }

  private static Interval around(double value, double logVariance, double freedom, double alpha) {
    return Interval.aroundRatio(value, Interval.student(freedom, alpha) * Math.sqrt(logVariance));
  }
}
