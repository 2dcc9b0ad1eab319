package org.trihybrid.backends.internal.ejml;

import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.decompose.chol.CholeskyDecompositionInner_ZDRM;
import org.ejml.dense.row.linsol.chol.LinearSolverChol_ZDRM;
import org.trihybrid.backends.internal.BySize;
import org.trihybrid.backends.internal.CheckedAlgebra;
import org.trihybrid.backends.internal.GramPolar;
import org.trihybrid.linalg.Matrix;

/** The operations on EJML's procedural interface, which writes into its arguments. */
final class EjmlAlgebra extends CheckedAlgebra<EjmlMatrix> {
  private final ZMatrixRMaj factor = new ZMatrixRMaj(1, 1);
  private final LinearSolverChol_ZDRM solver =
      new LinearSolverChol_ZDRM(new CholeskyDecompositionInner_ZDRM(true));
  private final BySize<EjmlEigen> eigens = new BySize<>(EjmlEigen::new);
  private final BySize<GramPolar> polars =
      new BySize<>(n -> GramPolar.onEmbedding(n, this, new EjmlSvd(n)::rightVectors));

  @Override
  protected EjmlMatrix own(Matrix matrix) {
    return (EjmlMatrix) matrix;
  }

  @Override
  protected EjmlMatrix zeros(int rows, int columns) {
    return new EjmlMatrix(rows, columns);
  }

  @Override
  protected void product(EjmlMatrix a, EjmlMatrix b, EjmlMatrix product) {
    CommonOps_ZDRM.mult(a.storage, b.storage, product.storage);
  }

  @Override
  protected void productAdjointLeft(EjmlMatrix a, EjmlMatrix b, EjmlMatrix product) {
    CommonOps_ZDRM.multTransA(a.storage, b.storage, product.storage);
  }

  @Override
  protected void productAdjointRight(EjmlMatrix a, EjmlMatrix b, EjmlMatrix product) {
    CommonOps_ZDRM.multTransB(a.storage, b.storage, product.storage);
  }

  @Override
  protected boolean cholesky(EjmlMatrix a, EjmlMatrix b, EjmlMatrix x) {
    a.copyHermitian(1, factor);
    int last = a.rows() - 1;
    // EJML accepts a NaN pivot, which then reaches the last one.
    if (!solver.setA(factor) || Double.isNaN(factor.getReal(last, last))) {
      return false;
    }
    solver.solve(b.storage, x.storage);
    return true;
  }

  @Override
  protected void diagonalise(EjmlMatrix a, double[] values, EjmlMatrix vectors) {
    eigens.get(a.rows()).decompose(a, values, vectors);
  }

  @Override
  protected void nearestUnitary(EjmlMatrix a, EjmlMatrix unitary) {
    polars.get(a.rows()).factor(a, unitary);
  }
}
