package org.trihybrid.backends.internal;

import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/** Checks shapes at the edge, and leaves the arithmetic on matrices of type M to a library. */
public abstract class CheckedAlgebra<M extends Matrix> implements LinearAlgebra {
  /** Returns the matrix as the backend's own type. */
  protected abstract M own(Matrix matrix);

  protected abstract M zeros(int rows, int columns);

  protected abstract void product(M a, M b, M product);

  protected abstract void productAdjointLeft(M a, M b, M product);

  protected abstract void productAdjointRight(M a, M b, M product);

  /** Solves the system, or returns false if a pivot is not positive. */
  protected abstract boolean cholesky(M a, M b, M x);

  protected abstract void diagonalise(M a, double[] values, M vectors);

  protected abstract void nearestUnitary(M a, M unitary);

  @Override
  public final M create(int rows, int columns) {
    if (rows < 1 || columns < 1) {
      throw new IllegalArgumentException("a matrix cannot be " + rows + " x " + columns);
    }
    return zeros(rows, columns);
  }

  @Override
  public final void multiply(Matrix a, Matrix b, Matrix product) {
    require(a.columns() == b.rows() && is(product, a.rows(), b.columns()), a, b, product);
    product(own(a), own(b), own(product));
  }

  @Override
  public final void multiplyAdjointLeft(Matrix a, Matrix b, Matrix product) {
    require(a.rows() == b.rows() && is(product, a.columns(), b.columns()), a, b, product);
    productAdjointLeft(own(a), own(b), own(product));
  }

  @Override
  public final void multiplyAdjointRight(Matrix a, Matrix b, Matrix product) {
    require(a.columns() == b.columns() && is(product, a.rows(), b.rows()), a, b, product);
    productAdjointRight(own(a), own(b), own(product));
  }

  @Override
  public final void solve(Matrix a, Matrix b, Matrix x) {
    require(is(a, b.rows(), b.rows()) && is(x, b.rows(), b.columns()), a, b, x);
    if (!cholesky(own(a), own(b), own(x))) {
      throw new ArithmeticException(
          "the " + shape(a) + " matrix is not positive definite: a pivot is not positive");
    }
  }

  @Override
  public final void eigen(Matrix a, double[] values, Matrix vectors) {
    int n = values.length;
    if (!is(a, n, n) || !is(vectors, n, n)) {
      throw misfit(shape(a), n + " values and " + shape(vectors));
    }
    diagonalise(own(a), values, own(vectors));
  }

  @Override
  public final void polar(Matrix a, Matrix unitary) {
    int n = a.rows();
    if (!is(a, n, n) || !is(unitary, n, n)) {
      throw misfit(shape(a), shape(unitary));
    }
    nearestUnitary(own(a), own(unitary));
  }

  private static boolean is(Matrix matrix, int rows, int columns) {
    return matrix.rows() == rows && matrix.columns() == columns;
  }

  private static void require(boolean fits, Matrix a, Matrix b, Matrix result) {
    if (!fits) {
      throw misfit(shape(a) + " and " + shape(b), shape(result));
    }
  }

  private static IllegalArgumentException misfit(String inputs, String outputs) {
    return new IllegalArgumentException("shapes do not fit: " + inputs + " into " + outputs);
  }

  private static String shape(Matrix matrix) {
    return matrix.rows() + " x " + matrix.columns();
  }
}
