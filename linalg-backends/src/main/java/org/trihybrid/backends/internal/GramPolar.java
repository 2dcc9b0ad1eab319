package org.trihybrid.backends.internal;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/**
 * The polar factor for a library whose complex SVD is missing or slow. V comes from the library's
 * eigendecomposition of A^H A where that is accurate, and else from its SVD. U is A V,
 * orthonormalised.
 */
public final class GramPolar {
  // The Gram route errs by about epsilon times the largest eigenvalue over the second smallest.
  private static final double LEAST_RATIO = 1e-5;
  // With A scaled to 1, a column of A V with this squared length is rounding error.
  private static final double NEGLIGIBLE = 1e-30;

  private final int n;
  private final LinearAlgebra algebra;
  private final BiConsumer<Matrix, Matrix> svd;
  private final Matrix scaled;
  private final Matrix left;
  private final Matrix right;
  private final double[] values;
  private final double[][] columns;

  /**
   * Creates the workspace for n x n matrices.
   *
   * @param svd writes a matrix's right singular vectors into another, in ascending order of value
   */
  public GramPolar(int n, LinearAlgebra algebra, BiConsumer<Matrix, Matrix> svd) {
    this.n = n;
    this.algebra = algebra;
    this.svd = svd;
    scaled = algebra.create(n, n);
    left = algebra.create(n, n);
    right = algebra.create(n, n);
    values = new double[n];
    columns = new double[n][2 * n];
  }

  /**
   * Creates the workspace for a library that has only a real SVD.
   *
   * @param realSvd gives a pairing the right singular vectors of a matrix's real embedding
   */
  public static GramPolar onEmbedding(
      int n, LinearAlgebra algebra, BiConsumer<Matrix, Pairing> realSvd) {
    Pairing pairing = new Pairing(n);
    return new GramPolar(
        n,
        algebra,
        (a, vectors) -> {
          realSvd.accept(a, pairing);
          pairing.extract(vectors);
        });
  }

  /** Computes {@code unitary = U V^H}. */
  public void factor(Matrix a, Matrix unitary) {
    double scale = Scale.of(a);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        scaled.set(i, j, scale * a.real(i, j), scale * a.imag(i, j));
      }
    }
    algebra.multiplyAdjointLeft(scaled, scaled, left);
    algebra.eigen(left, values, right);
    if (n > 1 && values[1] < LEAST_RATIO * values[n - 1]) {
      svd.accept(scaled, right);
    }
    algebra.multiply(scaled, right, left);
    for (int j = n - 1; j >= 0; j--) {
      orthonormalise(j);
    }
    algebra.multiplyAdjointRight(left, right, unitary);
  }

  /** Makes column j of U a unit vector orthogonal to the later, stronger columns. */
  private void orthonormalise(int j) {
    double[] column = columns[j];
    for (int i = 0; i < n; i++) {
      column[2 * i] = left.real(i, j);
      column[2 * i + 1] = left.imag(i, j);
    }
    if (remainder(j) < NEGLIGIBLE) {
      complete(j);
    }
    Vectors.normalise(column);
    for (int i = 0; i < n; i++) {
      left.set(i, j, column[2 * i], column[2 * i + 1]);
    }
  }

  /** Takes an axis in place of a null column. One of them keeps a squared length of 1/n. */
  private void complete(int j) {
    for (int axis = 0; axis < n; axis++) {
      Arrays.fill(columns[j], 0);
      columns[j][2 * axis] = 1;
      if (remainder(j) > 0.5 / n) {
        return;
      }
    }
  }

  /** Projects out the later columns, again after cancellation, and returns the squared length. */
  private double remainder(int j) {
    double removed;
    double kept;
    do {
      removed = 0;
      for (int k = j + 1; k < n; k++) {
        removed += Vectors.projectOut(columns[k], columns[j]);
      }
      kept = Vectors.squaredNorm(columns[j]);
    } while (removed > kept && kept >= NEGLIGIBLE);
    return kept;
  }
}
