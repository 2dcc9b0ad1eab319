package org.trihybrid.backends.internal;

import org.trihybrid.linalg.Matrix;

/**
 * Powers of two that bring a matrix's largest entry near 1, so that squares stay in range. Finding
 * one also refuses entries that are not finite, on which an iterative routine may never stop.
 */
public final class Scale {
  private Scale() {}

  /** Returns the factor for a general matrix. */
  public static double of(Matrix a) {
    double largest = 0;
    for (int i = 0; i < a.rows(); i++) {
      for (int j = 0; j < a.columns(); j++) {
        largest = Math.max(largest, size(a, i, j));
      }
    }
    return factor(largest);
  }

  /** Returns the factor for a Hermitian matrix, read from its lower triangle. */
  public static double ofHermitian(Matrix a) {
    double largest = 0;
    for (int i = 0; i < a.rows(); i++) {
      largest = Math.max(largest, Math.abs(a.real(i, i)));
      for (int j = 0; j < i; j++) {
        largest = Math.max(largest, size(a, i, j));
      }
    }
    return factor(largest);
  }

  private static double size(Matrix a, int row, int column) {
    return Math.abs(a.real(row, column)) + Math.abs(a.imag(row, column));
  }

  private static double factor(double largest) {
    if (!Double.isFinite(largest)) {
      throw new ArithmeticException("cannot decompose a matrix with an entry of " + largest);
    }
    return largest == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(largest));
  }
}
