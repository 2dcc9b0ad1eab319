package org.trihybrid.backends.internal.jblas;

import org.jblas.NativeBlas;
import org.trihybrid.backends.internal.BySize;
import org.trihybrid.backends.internal.CheckedAlgebra;
import org.trihybrid.linalg.Matrix;

/**
 * The operations on jblas's bare native calls. Each call copies its arrays whole, so scratch is
 * kept at the exact size.
 */
final class JblasAlgebra extends CheckedAlgebra<JblasMatrix> {
  private final BySize<double[]> factors = new BySize<>(size -> new double[size * size]);
  private final BySize<JblasEigen> eigens = new BySize<>(JblasEigen::new);
  private final BySize<JblasPolar> polars = new BySize<>(JblasPolar::new);

  @Override
  protected JblasMatrix own(Matrix matrix) {
    return (JblasMatrix) matrix;
  }

  @Override
  protected JblasMatrix zeros(int rows, int columns) {
    return new JblasMatrix(rows, columns);
  }

  @Override
  protected void product(JblasMatrix a, JblasMatrix b, JblasMatrix product) {
    Gemm.multiply(a, b, product);
  }

  @Override
  protected void productAdjointLeft(JblasMatrix a, JblasMatrix b, JblasMatrix product) {
    Gemm.adjointLeft(a, b, product);
  }

  @Override
  protected void productAdjointRight(JblasMatrix a, JblasMatrix b, JblasMatrix product) {
    Gemm.adjointRight(a, b, product);
  }

  @Override
  protected boolean cholesky(JblasMatrix a, JblasMatrix b, JblasMatrix x) {
    int size = 2 * a.rows();
    double[] factor = factors.get(size);
    a.embedLower(1, factor);
    System.arraycopy(b.data, 0, x.data, 0, b.data.length);
    int info;
    synchronized (NativeCode.LOCK) {
      info = NativeBlas.dposv('L', size, b.columns(), factor, 0, size, x.data, 0, size);
    }
    // OpenBLAS accepts a NaN pivot, which then reaches the last one.
    return info == 0 && !Double.isNaN(factor[factor.length - 1]);
  }

  @Override
  protected void diagonalise(JblasMatrix a, double[] values, JblasMatrix vectors) {
    eigens.get(a.rows()).decompose(a, values, vectors);
  }

  @Override
  protected void nearestUnitary(JblasMatrix a, JblasMatrix unitary) {
    polars.get(a.rows()).factor(a, unitary);
  }
}
