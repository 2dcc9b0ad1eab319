package org.trihybrid.internal.kernels;

/**
 * The unitary polar factor. A well-conditioned matrix takes {@code A (A^H A)^(-1/2)}. That squares
 * the condition number, so any other takes {@link JacobiSvd}.
 */
final class Polar {
  /** The least ratio of the Gram matrix's eigenvalues that keeps twelve digits. */
  private static final double CONDITIONED = 3e-4;

  private final Products products;
  private final HermitianEigen eigen;
  private final QuarticPolar quartic;
  private Dense gram = new Dense(0, 0);
  private Dense left = gram;
  private Dense right = gram;
  private double[] values = new double[0];

  Polar(Products products, HermitianEigen eigen) {
    this.products = products;
    this.eigen = eigen;
    quartic = new QuarticPolar(products);
  }

  void factor(Dense a, Dense unitary) {
    int n = a.rows;
    if (n == 4 && quartic.factor(a, unitary)) {
      return;
    }
    if (n != values.length) {
      gram = new Dense(n, n);
      left = new Dense(n, n);
      right = new Dense(n, n);
      values = new double[n];
    }
    products.adjointLeft(a, a, gram);
    eigen.decompose(gram, values, right);
    if (values[0] > CONDITIONED * values[n - 1] && values[0] > 1e-280) {
      products.multiply(a, right, left);
      for (int j = 0; j < n; j++) {
        double inverse = 1 / Math.sqrt(values[j]);
        for (int at = j; at < n * n; at += n) {
          left.re[at] *= inverse;
          left.im[at] *= inverse;
        }
      }
    } else {
      JacobiSvd.singularVectors(a, left, right);
    }
    products.adjointRight(left, right, unitary);
  }
}
