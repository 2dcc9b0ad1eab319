package org.trihybrid.internal.kernels;

/**
 * Solves Hermitian positive-definite systems as {@code U^H D^-1 U}, which needs no square root. The
 * right side stands beside the matrix, so each step is one combination of long rows.
 */
public final class Cholesky {
  private final Kernels kernels;
  private final FourSolver four = new FourSolver();
  private Dense work = new Dense(0, 0);
  private Dense weights = new Dense(0, 0);
  private double[] inversePivot = new double[0];

  /** Creates the workspace. */
  public Cholesky(Kernels kernels) {
    this.kernels = kernels;
  }

  /** Solves {@code a x = b}, reading the lower triangle of a. */
  public void solve(Dense a, Dense b, Dense x) {
    int n = a.rows;
    if (n == 4 && four.factorise(a) >= 0) {
      four.substitute(b, x);
      return;
    }
    int end = n + b.columns;
    reserve(n, end);
    for (int i = 0; i < n; i++) {
      work.set(i, i, a.real(i, i), 0);
      for (int j = i + 1; j < n; j++) {
        work.set(i, j, a.real(j, i), -a.imag(j, i));
      }
      for (int j = 0; j < b.columns; j++) {
        work.set(i, n + j, b.real(i, j), b.imag(i, j));
      }
    }
    eliminate(n, end);
    substitute(n, end);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < b.columns; j++) {
        x.set(i, j, work.real(i, n + j), work.imag(i, n + j));
      }
    }
  }

  private void reserve(int n, int end) {
    if (n > work.rows || end + Kernels.WIDTH > work.columns) {
      int rows = Math.max(n, work.rows);
      work = Dense.padded(rows, Math.max(end + Kernels.WIDTH, work.columns));
      weights = new Dense(1, rows);
      inversePivot = new double[rows];
    }
  }

  private void eliminate(int n, int end) {
    inversePivot[0] = invert(work.re[0]);
    for (int i = 1; i < n; i++) {
      for (int k = 0; k < i; k++) {
        weights.set(0, k, -work.real(k, i) * inversePivot[k], work.imag(k, i) * inversePivot[k]);
      }
      weights.set(0, i, 1, 0);
      kernels.combine(weights, work, 0, i + 1, i, end, work, i);
      inversePivot[i] = invert(work.real(i, i));
    }
  }

  private void substitute(int n, int end) {
    for (int i = n - 1; i >= 0; i--) {
      double inverse = inversePivot[i];
      weights.set(0, i, inverse, 0);
      for (int k = i + 1; k < n; k++) {
        weights.set(0, k, -work.real(i, k) * inverse, -work.imag(i, k) * inverse);
      }
      kernels.combine(weights, work, i, n, n, end, work, i);
    }
  }

  private static double invert(double pivot) {
    if (!(pivot > 0)) {
      throw new ArithmeticException("the matrix is not positive definite: a pivot is " + pivot);
    }
    return 1 / pivot;
  }
}
