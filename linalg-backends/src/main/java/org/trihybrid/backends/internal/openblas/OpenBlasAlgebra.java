package org.trihybrid.backends.internal.openblas;

import static org.bytedeco.openblas.global.openblas_full.LAPACKE_zposv_work;
import static org.bytedeco.openblas.global.openblas_full.LAPACK_COL_MAJOR;

import org.trihybrid.backends.internal.BySize;
import org.trihybrid.backends.internal.CheckedAlgebra;
import org.trihybrid.backends.internal.GramPolar;
import org.trihybrid.linalg.Matrix;

/**
 * The operations on OpenBLAS. In column-major order LAPACKE's {@code _work} routines neither
 * allocate nor transpose, so the only copies are of inputs that LAPACK overwrites. OpenBLAS locks
 * its own buffer pool, so instances on several threads run at once.
 */
final class OpenBlasAlgebra extends CheckedAlgebra<OpenBlasMatrix> {
  private final BySize<OpenBlasMatrix> factors = new BySize<>(OpenBlasMatrix::scratch);
  private final BySize<OpenBlasEigen> eigens = new BySize<>(OpenBlasEigen::new);
  private final BySize<GramPolar> polars =
      new BySize<>(n -> new GramPolar(n, this, new OpenBlasSvd(n)::rightVectors));

  @Override
  protected OpenBlasMatrix own(Matrix matrix) {
    return (OpenBlasMatrix) matrix;
  }

  @Override
  protected OpenBlasMatrix zeros(int rows, int columns) {
    return new OpenBlasMatrix(rows, columns);
  }

  @Override
  protected void product(OpenBlasMatrix a, OpenBlasMatrix b, OpenBlasMatrix product) {
    Gemm.multiply(a, b, product);
  }

  @Override
  protected void productAdjointLeft(OpenBlasMatrix a, OpenBlasMatrix b, OpenBlasMatrix product) {
    Gemm.adjointLeft(a, b, product);
  }

  @Override
  protected void productAdjointRight(OpenBlasMatrix a, OpenBlasMatrix b, OpenBlasMatrix product) {
    Gemm.adjointRight(a, b, product);
  }

  @Override
  protected boolean cholesky(OpenBlasMatrix a, OpenBlasMatrix b, OpenBlasMatrix x) {
    int n = a.rows();
    OpenBlasMatrix factor = factors.get(n);
    a.copyLower(1, factor);
    b.copy(x);
    int info =
        LAPACKE_zposv_work(
            LAPACK_COL_MAJOR, (byte) 'L', n, b.columns(), factor.pointer, n, x.pointer, n);
    // OpenBLAS accepts a NaN pivot, which then reaches the last one.
    return info == 0 && !Double.isNaN(factor.real(n - 1, n - 1));
  }

  @Override
  protected void diagonalise(OpenBlasMatrix a, double[] values, OpenBlasMatrix vectors) {
    eigens.get(a.rows()).decompose(a, values, vectors);
  }

  @Override
  protected void nearestUnitary(OpenBlasMatrix a, OpenBlasMatrix unitary) {
    polars.get(a.rows()).factor(a, unitary);
  }
}
