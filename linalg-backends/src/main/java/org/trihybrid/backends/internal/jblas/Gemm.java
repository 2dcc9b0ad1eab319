package org.trihybrid.backends.internal.jblas;

import org.jblas.ComplexDouble;
import org.jblas.NativeBlas;

/**
 * Matrix products. jblas's {@code zgemm} looks up the class and fields of its complex scalars at
 * every call, so {@code dgemm} on the embedding is quicker while the left factor is small.
 */
final class Gemm {
  private static final int SMALL_ENTRIES = 128;
  private static final ComplexDouble ONE = new ComplexDouble(1);
  private static final ComplexDouble ZERO = new ComplexDouble(0);

  private Gemm() {}

  static void multiply(JblasMatrix a, JblasMatrix b, JblasMatrix c) {
    if (isSmall(a)) {
      real('N', a, b, c);
    } else {
      complex('N', 'N', a.columns(), a, b, c);
    }
  }

  static void adjointLeft(JblasMatrix a, JblasMatrix b, JblasMatrix c) {
    if (isSmall(a)) {
      real('T', a, b, c);
    } else {
      complex('C', 'N', a.rows(), a, b, c);
    }
  }

  static void adjointRight(JblasMatrix a, JblasMatrix b, JblasMatrix c) {
    if (isSmall(a) && isSmall(b)) {
      real('N', a, b.adjoint(), c);
    } else {
      complex('N', 'C', a.columns(), a, b, c);
    }
  }

  private static boolean isSmall(JblasMatrix matrix) {
    return matrix.rows() * matrix.columns() <= SMALL_ENTRIES;
  }

  private static void real(char opA, JblasMatrix a, JblasMatrix b, JblasMatrix c) {
    double[] left = a.embedded();
    int m = 2 * c.rows();
    int k = 2 * b.rows();
    synchronized (NativeCode.LOCK) {
      NativeBlas.dgemm(
          opA, 'N', m, c.columns(), k, 1, left, 0, 2 * a.rows(), b.data, 0, k, 0, c.data, 0, m);
    }
  }

  private static void complex(
      char opA, char opB, int k, JblasMatrix a, JblasMatrix b, JblasMatrix c) {
    int m = c.rows();
    int n = c.columns();
    synchronized (NativeCode.LOCK) {
      NativeBlas.zgemm(
          opA, opB, m, n, k, ONE, a.data, 0, a.rows(), b.data, 0, b.rows(), ZERO, c.data, 0, m);
    }
  }
}
