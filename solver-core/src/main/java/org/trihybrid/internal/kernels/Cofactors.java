package org.trihybrid.internal.kernels;

/**
 * One scaled Newton step (Higham, 1986) towards the polar factor of a 4 x 4 matrix: {@code A + s
 * A^-H}, with s such that both terms have one norm. It keeps the polar factor and lifts the least
 * singular value. The inverse comes from cofactors, which exist at rank 3 too.
 */
final class Cofactors {
  /** Cofactors that have cancelled to this share of their terms, squared, are too inexact. */
  private static final double CANCELLED = 1e-8;

  // The 2 x 2 minors of two rows, at 4 a + b for columns a < b.
  private final double[] minorRe = new double[16];
  private final double[] minorIm = new double[16];
  private final double[] re = new double[16];
  private final double[] im = new double[16];

  /** Writes the lifted matrix, which may be a itself, or returns false if a's rank is too low. */
  boolean lift(Dense a, Dense lifted) {
    minors(a, 8);
    row(a, 4, 1, 0);
    row(a, 0, -1, 4);
    minors(a, 0);
    row(a, 12, 1, 8);
    row(a, 8, -1, 12);
    double own = 0;
    double other = 0;
    for (int at = 0; at < 16; at++) {
      own += a.re[at] * a.re[at] + a.im[at] * a.im[at];
      other += re[at] * re[at] + im[at] * im[at];
    }
    if (!(own > 1e-30 && own < 1e30 && other > CANCELLED * own * own * own)) {
      return false;
    }
    double detRe = 0;
    double detIm = 0;
    for (int j = 0; j < 4; j++) {
      detRe += a.re[j] * re[j] - a.im[j] * im[j];
      detIm += a.re[j] * im[j] + a.im[j] * re[j];
    }
    // Where the determinant vanishes, any phase gives a nearest unitary matrix.
    detRe += 1e-30 * own * own;
    double scale = Math.sqrt(own / other / (detRe * detRe + detIm * detIm));
    detRe *= scale;
    detIm *= scale;
    for (int at = 0; at < 16; at++) {
      lifted.re[at] = a.re[at] + (re[at] * detRe + im[at] * detIm);
      lifted.im[at] = a.im[at] + (re[at] * detIm - im[at] * detRe);
    }
    return true;
  }

  private void minors(Dense m, int top) {
    minor(m, top, 0, 1);
    minor(m, top, 0, 2);
    minor(m, top, 0, 3);
    minor(m, top, 1, 2);
    minor(m, top, 1, 3);
    minor(m, top, 2, 3);
  }

  private void minor(Dense m, int top, int a, int b) {
    int p = top + a;
    int q = top + b;
    minorRe[4 * a + b] =
        (m.re[p] * m.re[q + 4] - m.im[p] * m.im[q + 4])
            - (m.re[q] * m.re[p + 4] - m.im[q] * m.im[p + 4]);
    minorIm[4 * a + b] =
        (m.re[p] * m.im[q + 4] + m.im[p] * m.re[q + 4])
            - (m.re[q] * m.im[p + 4] + m.im[q] * m.re[p + 4]);
  }

  /** Writes a row of cofactors by expanding along the row that starts at {@code along}. */
  private void row(Dense m, int along, double sign, int to) {
    expand(m, along, 1, 2, 3, sign, to);
    expand(m, along, 0, 2, 3, -sign, to + 1);
    expand(m, along, 0, 1, 3, sign, to + 2);
    expand(m, along, 0, 1, 2, -sign, to + 3);
  }

  private void expand(Dense m, int along, int a, int b, int c, double sign, int to) {
    re[to] =
        sign
            * (real(m, along + a, 4 * b + c)
                - real(m, along + b, 4 * a + c)
                + real(m, along + c, 4 * a + b));
    im[to] =
        sign
            * (imag(m, along + a, 4 * b + c)
                - imag(m, along + b, 4 * a + c)
                + imag(m, along + c, 4 * a + b));
  }

  private double real(Dense m, int entry, int minor) {
    return m.re[entry] * minorRe[minor] - m.im[entry] * minorIm[minor];
  }

  private double imag(Dense m, int entry, int minor) {
    return m.re[entry] * minorIm[minor] + m.im[entry] * minorRe[minor];
  }
}
