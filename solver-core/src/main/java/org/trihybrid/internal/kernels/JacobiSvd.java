package org.trihybrid.internal.kernels;

/**
 * Singular vectors of a square matrix by one-sided Jacobi rotations (Hestenes, 1958), accurate at
 * any rank.
 */
final class JacobiSvd {
  private static final int MAX_SWEEPS = 60;
  private static final double ORTHOGONAL = 1e-15;

  /** A column of this squared length is rounding noise beside a largest entry of 1. */
  private static final double NULL_COLUMN = 1e-32;

  private JacobiSvd() {}

  /** Fills the unitary {@code left} and {@code right} of {@code a = left D right^H}, unsorted. */
  static void singularVectors(Dense a, Dense left, Dense right) {
    int n = a.rows;
    double scale = Math.max(a.largest(), Double.MIN_NORMAL);
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < n; i++) {
        left.set(i, j, a.real(i, j) / scale, a.imag(i, j) / scale);
        right.set(i, j, i == j ? 1 : 0, 0);
      }
    }
    boolean rotated = true;
    for (int sweep = 0; rotated && sweep < MAX_SWEEPS; sweep++) {
      rotated = false;
      for (int p = 0; p < n; p++) {
        for (int q = p + 1; q < n; q++) {
          rotated |= orthogonalise(left, right, p, q);
        }
      }
    }
    for (int j = 0; j < n; j++) {
      double square = dotReal(left, j, j);
      scaleColumn(left, j, square > NULL_COLUMN ? 1 / Math.sqrt(square) : 0);
    }
    for (int j = 0; j < n; j++) {
      if (dotReal(left, j, j) == 0) {
        complete(left, j);
      }
    }
  }

  private static boolean orthogonalise(Dense left, Dense right, int p, int q) {
    double pp = dotReal(left, p, p);
    double qq = dotReal(left, q, q);
    double re = dotReal(left, p, q);
    double im = dotImag(left, p, q);
    double size = Math.sqrt(re * re + im * im);
    if (Math.min(pp, qq) <= NULL_COLUMN || !(size > ORTHOGONAL * Math.sqrt(pp * qq))) {
      return false;
    }
    double cot = (qq - pp) / (2 * size);
    double tan = 1 / (cot + Math.copySign(Math.sqrt(1 + cot * cot), cot));
    double cos = 1 / Math.sqrt(1 + tan * tan);
    double sin = cos * tan / size;
    rotate(left, p, q, cos, sin * re, sin * im);
    rotate(right, p, q, cos, sin * re, sin * im);
    return true;
  }

  private static void rotate(Dense m, int p, int q, double cos, double sr, double si) {
    for (int i = 0; i < m.rows; i++) {
      double pr = m.real(i, p);
      double pi = m.imag(i, p);
      double qr = m.real(i, q);
      double qi = m.imag(i, q);
      m.set(i, p, cos * pr - (sr * qr + si * qi), cos * pi - (sr * qi - si * qr));
      m.set(i, q, cos * qr + (sr * pr - si * pi), cos * qi + (sr * pi + si * pr));
    }
  }

  /** Fills the empty column j with the axis least covered by the others, made orthogonal. */
  private static void complete(Dense m, int j) {
    int axis = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < m.rows; i++) {
      double covered = 0;
      for (int k = 0; k < m.columns; k++) {
        covered += m.real(i, k) * m.real(i, k) + m.imag(i, k) * m.imag(i, k);
      }
      if (covered < least) {
        least = covered;
        axis = i;
      }
    }
    m.set(axis, j, 1, 0);
    for (int k = 0; k < m.columns; k++) {
      double re = k == j ? 0 : dotReal(m, k, j);
      double im = k == j ? 0 : dotImag(m, k, j);
      for (int i = 0; i < m.rows; i++) {
        m.set(
            i,
            j,
            m.real(i, j) - (m.real(i, k) * re - m.imag(i, k) * im),
            m.imag(i, j) - (m.real(i, k) * im + m.imag(i, k) * re));
      }
    }
    scaleColumn(m, j, 1 / Math.sqrt(dotReal(m, j, j)));
  }

  private static void scaleColumn(Dense m, int j, double factor) {
    for (int i = 0; i < m.rows; i++) {
      m.set(i, j, m.real(i, j) * factor, m.imag(i, j) * factor);
    }
  }

  private static double dotReal(Dense m, int p, int q) {
    double sum = 0;
    for (int i = 0; i < m.rows; i++) {
      sum += m.real(i, p) * m.real(i, q) + m.imag(i, p) * m.imag(i, q);
    }
    return sum;
  }

  private static double dotImag(Dense m, int p, int q) {
    double sum = 0;
    for (int i = 0; i < m.rows; i++) {
      sum += m.real(i, p) * m.imag(i, q) - m.imag(i, p) * m.real(i, q);
    }
    return sum;
  }
}
