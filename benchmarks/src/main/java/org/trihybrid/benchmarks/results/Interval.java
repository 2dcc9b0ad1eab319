package org.trihybrid.benchmarks.results;

/** A value and its confidence limits, which are NaN where the data give none. */
public record Interval(double value, double low, double high) {
  /** Tells whether the limits are known and both lie on one side of {@code x}. */
  public boolean excludes(double x) {
    return low > x || high < x;
  }
}
