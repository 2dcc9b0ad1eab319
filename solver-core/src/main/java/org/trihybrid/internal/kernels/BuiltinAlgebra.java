package org.trihybrid.internal.kernels;

import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/** Checks shapes once, then calls the bare kernels. */
final class BuiltinAlgebra implements LinearAlgebra {
  private final Kernels kernels = Simd.kernels();
  private final Products products = new Products(kernels);
  private final Cholesky cholesky = new Cholesky(kernels);
  private final HermitianEigen eigen = new HermitianEigen();
  private final Polar polar = new Polar(products, eigen);

  @Override
  public Matrix create(int rows, int columns) {
    if (rows < 1 || columns < 1) {
      throw new IllegalArgumentException("a matrix cannot be " + rows + " x " + columns);
    }
    return new Dense(rows, columns);
  }

  @Override
  public void multiply(Matrix a, Matrix b, Matrix product) {
    require(a.columns() == b.rows() && is(product, a.rows(), b.columns()), a, b, product);
    products.multiply((Dense) a, (Dense) b, (Dense) product);
  }

  @Override
  public void multiplyAdjointLeft(Matrix a, Matrix b, Matrix product) {
    require(a.rows() == b.rows() && is(product, a.columns(), b.columns()), a, b, product);
    products.adjointLeft((Dense) a, (Dense) b, (Dense) product);
  }

  @Override
  public void multiplyAdjointRight(Matrix a, Matrix b, Matrix product) {
    require(a.columns() == b.columns() && is(product, a.rows(), b.rows()), a, b, product);
    products.adjointRight((Dense) a, (Dense) b, (Dense) product);
  }

  @Override
  public void solve(Matrix a, Matrix b, Matrix x) {
    require(is(a, b.rows(), b.rows()) && is(x, b.rows(), b.columns()), a, b, x);
    cholesky.solve((Dense) a, (Dense) b, (Dense) x);
  }

  @Override
  public void eigen(Matrix a, double[] values, Matrix vectors) {
    int n = values.length;
    if (!is(a, n, n) || !is(vectors, n, n)) {
      throw new IllegalArgumentException(
          "shapes do not fit: " + a + " into " + n + " values and " + vectors);
    }
    eigen.decompose((Dense) a, values, (Dense) vectors);
  }

  @Override
  public void polar(Matrix a, Matrix unitary) {
    int n = a.rows();
    if (!is(a, n, n) || !is(unitary, n, n)) {
      throw new IllegalArgumentException("shapes do not fit: " + a + " into " + unitary);
    }
    polar.factor((Dense) a, (Dense) unitary);
  }

  private static boolean is(Matrix matrix, int rows, int columns) {
    return matrix.rows() == rows && matrix.columns() == columns;
  }

  private static void require(boolean fits, Matrix a, Matrix b, Matrix result) {
    if (!fits) {
      throw new IllegalArgumentException(
          "shapes do not fit: " + a + " and " + b + " into " + result);
    }
  }
}
