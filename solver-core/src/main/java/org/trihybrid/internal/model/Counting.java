package org.trihybrid.internal.model;

import java.math.BigInteger;

/** Exact counts. */
public final class Counting {
  private Counting() {}

  /** Returns the number of ways to choose k of n. */
  public static BigInteger binomial(int n, int k) {
    BigInteger count = BigInteger.ONE;
    for (int i = 0; i < k; i++) {
      count =
          count.multiply(BigInteger.valueOf(Math.max(0, n - i))).divide(BigInteger.valueOf(i + 1L));
    }
    return count;
  }
}
