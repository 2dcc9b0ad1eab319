package org.trihybrid.backends.internal.jblas;

import org.jblas.NativeBlas;
import org.trihybrid.backends.internal.Scale;

/** The polar factor by {@code zgesvd}. */
final class JblasPolar {
  private final int n;
  private final double[] scaled;
  private final double[] values;
  private final double[] work;
  private final double[] reals;
  private final JblasMatrix left;
  private final JblasMatrix rightAdjoint;

  JblasPolar(int n) {
    this.n = n;
    scaled = new double[2 * n * n];
    values = new double[n];
    // LAPACK needs 3n complex entries, and 64n more for the blocked code of large matrices.
    work = new double[2 * n * (n > 32 ? 67 : 3)];
    reals = new double[5 * n];
    left = new JblasMatrix(n, n);
    rightAdjoint = new JblasMatrix(n, n);
  }

  void factor(JblasMatrix a, JblasMatrix unitary) {
    double scale = Scale.of(a);
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = scale * a.data[i];
    }
    if (zgesvd(left.data, rightAdjoint.data) != 0) {
      throw new ArithmeticException("LAPACK's zgesvd did not converge at size " + n);
    }
    Gemm.multiply(left, rightAdjoint, unitary);
  }

  private int zgesvd(double[] u, double[] vh) {
    int entries = work.length / 2;
    synchronized (NativeCode.LOCK) {
      return NativeBlas.zgesvd(
          'A', 'A', n, n, scaled, 0, n, values, 0, u, 0, n, vh, 0, n, work, 0, entries, reals, 0);
    }
  }
}
