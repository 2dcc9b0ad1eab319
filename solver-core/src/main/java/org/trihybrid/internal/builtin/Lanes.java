package org.trihybrid.internal.builtin;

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
}
