package org.trihybrid.internal.builtin;

import java.util.Arrays;

/**
 * Matrix products. Short columns use scalar kernels that keep a block of operands in registers,
 * since entering a vectorised loop costs more than such a product. Long columns are packed into
 * arrays of their own, because C2 vectorises a loop only when all its arrays share one index.
 */
final class Products {
  /** The column length from which packing pays. */
  private static final int LONG = 48;

  private double[][] packedRe = new double[0][];
  private double[][] packedIm = new double[0][];
  private double[] sumRe = new double[0];
  private double[] sumIm = new double[0];

  /** Computes {@code c = a b}. */
  void multiply(Dense a, Dense b, Dense c) {
    combine(a, b, 1, b.rows, 1, c);
  }

  /** Computes {@code c = a b^H}. */
  void adjointRight(Dense a, Dense b, Dense c) {
    combine(a, b, b.rows, 1, -1, c);
  }

  /** Computes {@code c = a^H b}. */
  void adjointLeft(Dense a, Dense b, Dense c) {
    int m = c.rows;
    for (int j = 0; j < c.columns; j += 2) {
      for (int i = 0; i < m; i += 2) {
        // At an odd edge the block repeats its row or column, and stores the same value twice.
        dots(a, i, Math.min(i + 1, m - 1), b, j, Math.min(j + 1, c.columns - 1), c);
      }
    }
  }

  private static void dots(Dense a, int i0, int i1, Dense b, int j0, int j1, Dense c) {
    int n = a.rows;
    double r00 = 0;
    double m00 = 0;
    double r10 = 0;
    double m10 = 0;
    double r01 = 0;
    double m01 = 0;
    double r11 = 0;
    double m11 = 0;
    for (int k = 0; k < n; k++) {
      double ar0 = a.re[i0 * n + k];
      double ai0 = a.im[i0 * n + k];
      double ar1 = a.re[i1 * n + k];
      double ai1 = a.im[i1 * n + k];
      double br0 = b.re[j0 * n + k];
      double bi0 = b.im[j0 * n + k];
      double br1 = b.re[j1 * n + k];
      double bi1 = b.im[j1 * n + k];
      r00 += ar0 * br0 + ai0 * bi0;
      m00 += ar0 * bi0 - ai0 * br0;
      r10 += ar1 * br0 + ai1 * bi0;
      m10 += ar1 * bi0 - ai1 * br0;
      r01 += ar0 * br1 + ai0 * bi1;
      m01 += ar0 * bi1 - ai0 * br1;
      r11 += ar1 * br1 + ai1 * bi1;
      m11 += ar1 * bi1 - ai1 * br1;
    }
    c.set(i0, j0, r00, m00);
    c.set(i1, j0, r10, m10);
    c.set(i0, j1, r01, m01);
    c.set(i1, j1, r11, m11);
  }

  /** Column j of c becomes the sum over k of a's column k times b[k down + j across]. */
  private void combine(Dense a, Dense b, int down, int across, double sign, Dense c) {
    if (a.rows >= LONG) {
      combineLong(a, b, down, across, sign, c);
      return;
    }
    int m = a.rows;
    int quads = a.columns & ~3;
    if (quads == 0) {
      Arrays.fill(c.re, 0);
      Arrays.fill(c.im, 0);
    }
    for (int j = 0; j < c.columns; j++) {
      for (int k = 0; k < quads; k += 4) {
        addFour(a, k, b, k * down + j * across, down, sign, c, j * m);
      }
      for (int k = quads; k < a.columns; k++) {
        double br = b.re[k * down + j * across];
        double bi = sign * b.im[k * down + j * across];
        for (int i = 0; i < m; i++) {
          double ar = a.re[k * m + i];
          double ai = a.im[k * m + i];
          c.re[j * m + i] += ar * br - ai * bi;
          c.im[j * m + i] += ar * bi + ai * br;
        }
      }
    }
  }

  /** Adds four of a's columns, from column k, to one of c's; the first four overwrite it. */
  private static void addFour(
      Dense a, int k, Dense b, int at, int down, double sign, Dense c, int to) {
    double br0 = b.re[at];
    double bi0 = sign * b.im[at];
    double br1 = b.re[at + down];
    double bi1 = sign * b.im[at + down];
    double br2 = b.re[at + 2 * down];
    double bi2 = sign * b.im[at + 2 * down];
    double br3 = b.re[at + 3 * down];
    double bi3 = sign * b.im[at + 3 * down];
    double[] ar = a.re;
    double[] ai = a.im;
    int m = a.rows;
    for (int i = 0; i < m; i++) {
      int p0 = k * m + i;
      int p1 = p0 + m;
      int p2 = p1 + m;
      int p3 = p2 + m;
      double re =
          ((ar[p0] * br0 - ai[p0] * bi0) + (ar[p1] * br1 - ai[p1] * bi1))
              + ((ar[p2] * br2 - ai[p2] * bi2) + (ar[p3] * br3 - ai[p3] * bi3));
      double im =
          ((ar[p0] * bi0 + ai[p0] * br0) + (ar[p1] * bi1 + ai[p1] * br1))
              + ((ar[p2] * bi2 + ai[p2] * br2) + (ar[p3] * bi3 + ai[p3] * br3));
      c.re[to + i] = k == 0 ? re : c.re[to + i] + re;
      c.im[to + i] = k == 0 ? im : c.im[to + i] + im;
    }
  }

  private void combineLong(Dense a, Dense b, int down, int across, double sign, Dense c) {
    int m = a.rows;
    if (m > sumRe.length || a.columns > packedRe.length) {
      int length = Math.max(m, sumRe.length);
      int count = Math.max(a.columns, packedRe.length);
      packedRe = new double[count][length];
      packedIm = new double[count][length];
      sumRe = new double[length];
      sumIm = new double[length];
    }
    for (int k = 0; k < a.columns; k++) {
      System.arraycopy(a.re, k * m, packedRe[k], 0, m);
      System.arraycopy(a.im, k * m, packedIm[k], 0, m);
    }
    for (int j = 0; j < c.columns; j++) {
      Arrays.fill(sumRe, 0, m, 0);
      Arrays.fill(sumIm, 0, m, 0);
      for (int k = 0; k < a.columns; k++) {
        int at = k * down + j * across;
        Lanes.addScaled(m, packedRe[k], packedIm[k], b.re[at], sign * b.im[at], sumRe, sumIm);
      }
      System.arraycopy(sumRe, 0, c.re, j * m, m);
      System.arraycopy(sumIm, 0, c.im, j * m, m);
    }
  }
}
