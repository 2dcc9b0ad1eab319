package org.trihybrid.internal.fast.dual;

/** A weighted sum of rates, smooth in the uplink powers and in any further variables. */
interface RateFunction {
  /** Returns the number of further variables. Each starts at 0. */
  default int variables() {
    return 0;
  }

  /**
   * Returns the rate, and writes its derivatives by the logarithm of each power. The further
   * variables and their derivatives follow the first K entries of {@code x} and {@code gradient}.
   */
  double rate(double[] powers, double[] slopes, double[] x, double[] gradient);
}
