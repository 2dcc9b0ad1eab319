package org.trihybrid.internal.kernels;

/**
 * Products of matrices with four columns, the usual number of users. With a fixed width the offsets
 * are constants, so the compiler drops the inner loops and their bounds checks.
 */
final class FourWide {
  private FourWide() {}

  /** Computes {@code c = a b} for a 4 x 4 b. */
  static void multiply(Dense a, Dense b, Dense c) {
    for (int row = 0; row < 4 * a.rows; row += 4) {
      double r0 = a.re[row];
      double i0 = a.im[row];
      double r1 = a.re[row + 1];
      double i1 = a.im[row + 1];
      double r2 = a.re[row + 2];
      double i2 = a.im[row + 2];
      double r3 = a.re[row + 3];
      double i3 = a.im[row + 3];
      down(r0, i0, r1, i1, r2, i2, r3, i3, b.re, b.im, 0, c, row);
      down(r0, i0, r1, i1, r2, i2, r3, i3, b.re, b.im, 1, c, row + 1);
      down(r0, i0, r1, i1, r2, i2, r3, i3, b.re, b.im, 2, c, row + 2);
      down(r0, i0, r1, i1, r2, i2, r3, i3, b.re, b.im, 3, c, row + 3);
    }
  }

  /** Computes {@code c = a b^H} for a 4 x 4 b. */
  static void adjointRight(Dense a, Dense b, Dense c) {
    for (int row = 0; row < 4 * a.rows; row += 4) {
      double r0 = a.re[row];
      double i0 = a.im[row];
      double r1 = a.re[row + 1];
      double i1 = a.im[row + 1];
      double r2 = a.re[row + 2];
      double i2 = a.im[row + 2];
      double r3 = a.re[row + 3];
      double i3 = a.im[row + 3];
      across(r0, i0, r1, i1, r2, i2, r3, i3, b.re, b.im, 0, c, row);
      across(r0, i0, r1, i1, r2, i2, r3, i3, b.re, b.im, 4, c, row + 1);
      across(r0, i0, r1, i1, r2, i2, r3, i3, b.re, b.im, 8, c, row + 2);
      across(r0, i0, r1, i1, r2, i2, r3, i3, b.re, b.im, 12, c, row + 3);
    }
  }

  /** Stores a row times the column of b that starts at j. */
  private static void down(
      double r0,
      double i0,
      double r1,
      double i1,
      double r2,
      double i2,
      double r3,
      double i3,
      double[] br,
      double[] bi,
      int j,
      Dense c,
      int to) {
    double re =
        ((r0 * br[j] - i0 * bi[j]) + (r1 * br[j + 4] - i1 * bi[j + 4]))
            + ((r2 * br[j + 8] - i2 * bi[j + 8]) + (r3 * br[j + 12] - i3 * bi[j + 12]));
    double im =
        ((i0 * br[j] + r0 * bi[j]) + (i1 * br[j + 4] + r1 * bi[j + 4]))
            + ((i2 * br[j + 8] + r2 * bi[j + 8]) + (i3 * br[j + 12] + r3 * bi[j + 12]));
    c.re[to] = re;
    c.im[to] = im;
  }

  /** Stores a row times the conjugate of the row of b that starts at j. */
  private static void across(
      double r0,
      double i0,
      double r1,
      double i1,
      double r2,
      double i2,
      double r3,
      double i3,
      double[] br,
      double[] bi,
      int j,
      Dense c,
      int to) {
    double re =
        ((r0 * br[j] + i0 * bi[j]) + (r1 * br[j + 1] + i1 * bi[j + 1]))
            + ((r2 * br[j + 2] + i2 * bi[j + 2]) + (r3 * br[j + 3] + i3 * bi[j + 3]));
    double im =
        ((i0 * br[j] - r0 * bi[j]) + (i1 * br[j + 1] - r1 * bi[j + 1]))
            + ((i2 * br[j + 2] - r2 * bi[j + 2]) + (i3 * br[j + 3] - r3 * bi[j + 3]));
    c.re[to] = re;
    c.im[to] = im;
  }

  /** Computes {@code c = a^H b} for a and b of four columns. */
  static void adjointLeft(Dense a, Dense b, Dense c) {
    for (int i = 0; i < 4; i++) {
      double r0 = 0;
      double i0 = 0;
      double r1 = 0;
      double i1 = 0;
      double r2 = 0;
      double i2 = 0;
      double r3 = 0;
      double i3 = 0;
      for (int row = 0; row < 4 * a.rows; row += 4) {
        double ar = a.re[row + i];
        double ai = a.im[row + i];
        r0 += ar * b.re[row] + ai * b.im[row];
        i0 += ar * b.im[row] - ai * b.re[row];
        r1 += ar * b.re[row + 1] + ai * b.im[row + 1];
        i1 += ar * b.im[row + 1] - ai * b.re[row + 1];
        r2 += ar * b.re[row + 2] + ai * b.im[row + 2];
        i2 += ar * b.im[row + 2] - ai * b.re[row + 2];
        r3 += ar * b.re[row + 3] + ai * b.im[row + 3];
        i3 += ar * b.im[row + 3] - ai * b.re[row + 3];
      }
      c.re[4 * i] = r0;
      c.im[4 * i] = i0;
      c.re[4 * i + 1] = r1;
      c.im[4 * i + 1] = i1;
      c.re[4 * i + 2] = r2;
      c.im[4 * i + 2] = i2;
      c.re[4 * i + 3] = r3;
      c.im[4 * i + 3] = i3;
    }
  }

  /** Computes {@code c = a^H a} for a 4 x 4 a, from one triangle. */
  static void gram(Dense a, Dense c) {
    pair(a.re, a.im, 1, 0, c);
    pair(a.re, a.im, 2, 0, c);
    pair(a.re, a.im, 2, 1, c);
    pair(a.re, a.im, 3, 0, c);
    pair(a.re, a.im, 3, 1, c);
    pair(a.re, a.im, 3, 2, c);
    for (int i = 0; i < 4; i++) {
      c.re[5 * i] =
          (real(a.re, a.im, i, i) + real(a.re, a.im, i + 4, i + 4))
              + (real(a.re, a.im, i + 8, i + 8) + real(a.re, a.im, i + 12, i + 12));
      c.im[5 * i] = 0;
    }
  }

  private static void pair(double[] r, double[] m, int i, int j, Dense c) {
    double re =
        (real(r, m, i, j) + real(r, m, i + 4, j + 4))
            + (real(r, m, i + 8, j + 8) + real(r, m, i + 12, j + 12));
    double im =
        (imag(r, m, i, j) + imag(r, m, i + 4, j + 4))
            + (imag(r, m, i + 8, j + 8) + imag(r, m, i + 12, j + 12));
    c.re[4 * i + j] = re;
    c.im[4 * i + j] = im;
    c.re[4 * j + i] = re;
    c.im[4 * j + i] = -im;
  }

  private static double real(double[] re, double[] im, int p, int q) {
    return re[p] * re[q] + im[p] * im[q];
  }

  private static double imag(double[] re, double[] im, int p, int q) {
    return re[p] * im[q] - im[p] * re[q];
  }
}
