package org.trihybrid.internal.kernels;

/**
 * Loops that C2 turns into SIMD instructions. Each indexes all its arrays alike and stays under the
 * body size up to which C2 unrolls. None fuses a multiply with an add, so every CPU gives the same
 * bits.
 */
public final class Lanes {
  private Lanes() {}

  /** Computes {@code y += x (re + j im)} on the first {@code n} entries. */
  public static void addScaled(
      int n, double[] xr, double[] xi, double re, double im, double[] yr, double[] yi) {
    for (int i = 0; i < n; i++) {
      double a = xr[i];
      double b = xi[i];
      yr[i] += a * re - b * im;
      yi[i] += a * im + b * re;
    }
  }

  /**
   * Computes {@code y = sum_j x[chosen[j]] c[start + j]} on the first n entries, over at least one
   * term.
   */
  public static void combine(
      int n,
      double[][] xr,
      double[][] xi,
      int[] chosen,
      int terms,
      double[] cr,
      double[] ci,
      int start,
      double[] yr,
      double[] yi) {
    setScaled(n, xr[chosen[0]], xi[chosen[0]], cr[start], ci[start], yr, yi);
    for (int j = 1; j < terms; j++) {
      addScaled(n, xr[chosen[j]], xi[chosen[j]], cr[start + j], ci[start + j], yr, yi);
    }
  }

  private static void setScaled(
      int n, double[] ar, double[] ai, double p, double q, double[] yr, double[] yi) {
    for (int i = 0; i < n; i++) {
      double a = ar[i];
      double b = ai[i];
      yr[i] = a * p - b * q;
      yi[i] = a * q + b * p;
    }
  }
}
