package org.trihybrid.report.internal;

import org.apache.commons.math3.distribution.TDistribution;

/** A value and its confidence limits, which are NaN where the data give none. */
public record Interval(double value, double low, double high) {
  /** The coverage that the reports use is 1 minus this. */
  public static final double RISK = 0.05;

  /**
   * Returns how many standard errors Student's interval of coverage {@code 1 - risk} reaches. With
   * no degree of freedom it is NaN.
   */
  public static double student(double freedom, double risk) {
    return freedom > 0
        ? new TDistribution(null, freedom, 1e-12).inverseCumulativeProbability(1 - risk / 2)
        : Double.NaN;
  }

  /** Returns the value, give or take a margin. */
  public static Interval around(double value, double margin) {
    return new Interval(value, value - margin, value + margin);
  }

  /** Returns a positive value, with a margin on its logarithm. */
  public static Interval aroundRatio(double value, double margin) {
    double factor = Math.exp(margin);
    return new Interval(value, value / factor, value * factor);
  }

  /** Returns half the width. */
  public double margin() {
    return (high - low) / 2;
  }

  /** Tells whether the limits are known and both lie on one side of {@code x}. */
  public boolean excludes(double x) {
    return low > x || high < x;
  }
}
