package org.trihybrid.backends.internal.commonsmath;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.trihybrid.backends.internal.BySize;
import org.trihybrid.backends.internal.CheckedAlgebra;
import org.trihybrid.backends.internal.GramPolar;
import org.trihybrid.backends.internal.Pairing;
import org.trihybrid.linalg.Matrix;

/**
 * The operations on Commons Math's real routines. Its complex matrices hold an object for each
 * entry, and their only solver does not pivot by size.
 */
final class CommonsAlgebra extends CheckedAlgebra<CommonsMatrix> {
  // From this many rows and columns of a product, the blocked layout repays its copies.
  private static final int BLOCKED = 64;
  // Added to the diagonal of a matrix scaled to 1, this is rounding error. It keeps the SVD's
  // remainders of an exactly singular matrix from shrinking until they underflow.
  private static final double FLOOR = 0x1p-50;

  private final BySize<CommonsEigen> eigens = new BySize<>(CommonsEigen::new);
  private final BySize<GramPolar> polars =
      new BySize<>(n -> GramPolar.onEmbedding(n, this, this::rightVectors));

  @Override
  protected CommonsMatrix own(Matrix matrix) {
    return (CommonsMatrix) matrix;
  }

  @Override
  protected CommonsMatrix zeros(int rows, int columns) {
    return new CommonsMatrix(rows, columns);
  }

  @Override
  protected void product(CommonsMatrix a, CommonsMatrix b, CommonsMatrix product) {
    times(a.embedded(), b.storage, product);
  }

  @Override
  protected void productAdjointLeft(CommonsMatrix a, CommonsMatrix b, CommonsMatrix product) {
    times(a.embeddedAdjoint(), b.storage, product);
  }

  @Override
  protected void productAdjointRight(CommonsMatrix a, CommonsMatrix b, CommonsMatrix product) {
    times(a.embedded(), b.adjoint().storage, product);
  }

  private static void times(Array2DRowRealMatrix a, Array2DRowRealMatrix b, CommonsMatrix product) {
    if (Math.min(product.rows(), product.columns()) < BLOCKED) {
      product.adopt(a.multiply(b).getDataRef());
    } else {
      BlockRealMatrix left = new BlockRealMatrix(a.getDataRef());
      product.adopt(left.multiply(new BlockRealMatrix(b.getDataRef())).getData());
    }
  }

  @Override
  protected boolean cholesky(CommonsMatrix a, CommonsMatrix b, CommonsMatrix x) {
    CholeskyDecomposition factor;
    try {
      // The default threshold is absolute, and would refuse a matrix for its units.
      factor = new CholeskyDecomposition(a.embeddedHermitian(1), 0, 0);
    } catch (NonPositiveDefiniteMatrixException e) {
      return false;
    }
    if (Double.isNaN(factor.getDeterminant())) {
      return false;
    }
    RealMatrix solution = factor.getSolver().solve(b.storage);
    x.adopt(solution instanceof Array2DRowRealMatrix m ? m.getDataRef() : solution.getData());
    return true;
  }

  @Override
  protected void diagonalise(CommonsMatrix a, double[] values, CommonsMatrix vectors) {
    eigens.get(a.rows()).decompose(a, values, vectors);
  }

  @Override
  protected void nearestUnitary(CommonsMatrix a, CommonsMatrix unitary) {
    polars.get(a.rows()).factor(a, unitary);
  }

  private void rightVectors(Matrix a, Pairing pairing) {
    RealMatrix embedding = own(a).embedded();
    for (int i = 0; i < embedding.getRowDimension(); i++) {
      embedding.addToEntry(i, i, FLOOR);
    }
    CommonsEigen.reverseColumns(new SingularValueDecomposition(embedding).getV(), pairing);
  }
}
