package org.trihybrid.internal.kernels;

import java.util.Arrays;

/**
 * Matrix products. Short columns use scalar kernels that keep their sums in registers, since
 * entering a vectorised loop costs more than such a product. Long columns are packed into arrays of
 * their own, because C2 vectorises a loop only when all its arrays share one index.
 */
final class Products {
  /** The column length from which packing pays. */
  private static final int LONG = 96;

  private double[][] packedRe = new double[0][];
  private double[][] packedIm = new double[0][];
  private double[] sumRe = new double[0];
  private double[] sumIm = new double[0];

  /** Computes {@code c = a b}. */
  void multiply(Dense a, Dense b, Dense c) {
    if (a.rows >= LONG) {
      combineLong(a, b, b.columns, 1, 1, c);
    } else if (b.rows == 4 && b.columns == 4) {
      FourWide.multiply(a, b, c);
    } else {
      blocks(a, a.columns, 1, 1, b, b.columns, 1, 1, a.columns, c);
    }
  }

  /** Computes {@code c = a b^H}. */
  void adjointRight(Dense a, Dense b, Dense c) {
    if (a.rows >= LONG) {
      combineLong(a, b, 1, b.columns, -1, c);
    } else if (b.rows == 4 && b.columns == 4) {
      FourWide.adjointRight(a, b, c);
    } else {
      blocks(a, a.columns, 1, 1, b, 1, b.columns, -1, a.columns, c);
    }
  }

  /** Computes {@code c = a^H b}. */
  void adjointLeft(Dense a, Dense b, Dense c) {
    if (a.columns == 4 && b.columns == 4) {
      FourWide.adjointLeft(a, b, c);
    } else {
      blocks(a, 1, a.columns, -1, b, b.columns, 1, 1, a.rows, c);
    }
  }

  /**
   * Computes c in blocks of 2 x 2. An operand's entry (i, j) lies at {@code i down + j across}, and
   * a sign of -1 conjugates it. At an odd edge a block repeats its row or column.
   */
  private static void blocks(
      Dense a,
      int downA,
      int acrossA,
      double signA,
      Dense b,
      int downB,
      int acrossB,
      double signB,
      int inner,
      Dense c) {
    // conj(a) b = conj(a conj(b)), so one sign inside the loop serves both.
    double sign = signA * signB;
    for (int i0 = 0; i0 < c.rows; i0 += 2) {
      int i1 = Math.min(i0 + 1, c.rows - 1);
      for (int j0 = 0; j0 < c.columns; j0 += 2) {
        int j1 = Math.min(j0 + 1, c.columns - 1);
        double r00 = 0;
        double m00 = 0;
        double r10 = 0;
        double m10 = 0;
        double r01 = 0;
        double m01 = 0;
        double r11 = 0;
        double m11 = 0;
        for (int k = 0; k < inner; k++) {
          double ar0 = a.re[i0 * downA + k * acrossA];
          double ai0 = a.im[i0 * downA + k * acrossA];
          double ar1 = a.re[i1 * downA + k * acrossA];
          double ai1 = a.im[i1 * downA + k * acrossA];
          double br0 = b.re[k * downB + j0 * acrossB];
          double bi0 = b.im[k * downB + j0 * acrossB] * sign;
          double br1 = b.re[k * downB + j1 * acrossB];
          double bi1 = b.im[k * downB + j1 * acrossB] * sign;
          r00 += ar0 * br0 - ai0 * bi0;
          m00 += ar0 * bi0 + ai0 * br0;
          r10 += ar1 * br0 - ai1 * bi0;
          m10 += ar1 * bi0 + ai1 * br0;
          r01 += ar0 * br1 - ai0 * bi1;
          m01 += ar0 * bi1 + ai0 * br1;
          r11 += ar1 * br1 - ai1 * bi1;
          m11 += ar1 * bi1 + ai1 * br1;
        }
        c.set(i0, j0, r00, signA * m00);
        c.set(i1, j0, r10, signA * m10);
        c.set(i0, j1, r01, signA * m01);
        c.set(i1, j1, r11, signA * m11);
      }
    }
  }

  /** Column j of c becomes the sum over k of a's column k times b[k down + j across]. */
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
      for (int i = 0; i < m; i++) {
        packedRe[k][i] = a.real(i, k);
        packedIm[k][i] = a.imag(i, k);
      }
    }
    for (int j = 0; j < c.columns; j++) {
      Arrays.fill(sumRe, 0, m, 0);
      Arrays.fill(sumIm, 0, m, 0);
      for (int k = 0; k < a.columns; k++) {
        int at = k * down + j * across;
        Lanes.addScaled(m, packedRe[k], packedIm[k], b.re[at], sign * b.im[at], sumRe, sumIm);
      }
      for (int i = 0; i < m; i++) {
        c.set(i, j, sumRe[i], sumIm[i]);
      }
    }
  }
}
