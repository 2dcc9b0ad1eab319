package org.trihybrid.internal.model;

/** Shannon rates, with the same bits on every machine. */
public final class Rates {
  /** The natural logarithm of 2. */
  public static final double LN2 = 0.6931471805599453;

  private Rates() {}

  /** Returns {@code log2(1 + sinr)}. */
  public static double of(double sinr) {
    return Elementary.log1p(sinr) * (1 / LN2);
  }

  /** Returns the weighted sum of rates. Neighbours of equal weight share one logarithm. */
  public static double sum(double[] weights, double[] sinr) {
    double sum = 0;
    double joint = 0;
    for (int k = 0; k < sinr.length; k++) {
      joint += sinr[k] + joint * sinr[k];
      if (k + 1 == sinr.length || weights[k + 1] != weights[k] || joint > 1e200) {
        sum += weights[k] * of(joint);
        joint = 0;
      }
    }
    return sum;
  }
}
