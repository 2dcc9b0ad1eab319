package org.trihybrid.internal.kernels;

/** Solves Hermitian positive-definite systems as {@code L D L^H}, which needs no square root. */
final class Cholesky {
  private final FourSolver four = new FourSolver();

  // The strict lower triangle of L, by rows, and the row in hand times D.
  private double[] lowerRe = new double[0];
  private double[] lowerIm = new double[0];
  private double[] rowRe = new double[0];
  private double[] rowIm = new double[0];
  private double[] inversePivot = new double[0];

  void solve(Dense a, Dense b, Dense x) {
    int n = a.rows;
    if (n == 4 && four.factorise(a) >= 0) {
      four.substitute(b, x);
      return;
    }
    if (n > rowRe.length) {
      lowerRe = new double[n * n];
      lowerIm = new double[n * n];
      rowRe = new double[n];
      rowIm = new double[n];
      inversePivot = new double[n];
    }
    factorise(a, n);
    for (int j = 0; j < b.columns; j += 2) {
      substitute(n, b, j, Math.min(j + 1, b.columns - 1), x);
    }
  }

  private void factorise(Dense a, int n) {
    for (int i = 0; i < n; i++) {
      double pivot = a.re[i * n + i];
      for (int j = 0; j < i; j++) {
        double re = a.re[i * n + j];
        double im = a.im[i * n + j];
        for (int k = 0; k < j; k++) {
          re -= rowRe[k] * lowerRe[j * n + k] + rowIm[k] * lowerIm[j * n + k];
          im -= rowIm[k] * lowerRe[j * n + k] - rowRe[k] * lowerIm[j * n + k];
        }
        rowRe[j] = re;
        rowIm[j] = im;
        double lr = re * inversePivot[j];
        double li = im * inversePivot[j];
        lowerRe[i * n + j] = lr;
        lowerIm[i * n + j] = li;
        pivot -= re * lr + im * li;
      }
      inversePivot[i] = invert(pivot);
    }
  }

  private static double invert(double pivot) {
    if (!(pivot > 0)) {
      throw new ArithmeticException("the matrix is not positive definite: a pivot is " + pivot);
    }
    return 1 / pivot;
  }

  /** Solves for columns p and q, which may be the same one. */
  private void substitute(int n, Dense b, int p, int q, Dense x) {
    int m = b.columns;
    double[] xr = x.re;
    double[] xi = x.im;
    for (int i = 0; i < n; i++) {
      double pr = b.re[i * m + p];
      double pi = b.im[i * m + p];
      double qr = b.re[i * m + q];
      double qi = b.im[i * m + q];
      for (int k = 0; k < i; k++) {
        double lr = lowerRe[i * n + k];
        double li = lowerIm[i * n + k];
        pr -= lr * xr[k * m + p] - li * xi[k * m + p];
        pi -= lr * xi[k * m + p] + li * xr[k * m + p];
        qr -= lr * xr[k * m + q] - li * xi[k * m + q];
        qi -= lr * xi[k * m + q] + li * xr[k * m + q];
      }
      xr[i * m + p] = pr;
      xi[i * m + p] = pi;
      xr[i * m + q] = qr;
      xi[i * m + q] = qi;
    }
    for (int i = n - 1; i >= 0; i--) {
      double pr = xr[i * m + p] * inversePivot[i];
      double pi = xi[i * m + p] * inversePivot[i];
      double qr = xr[i * m + q] * inversePivot[i];
      double qi = xi[i * m + q] * inversePivot[i];
      for (int k = i + 1; k < n; k++) {
        double lr = lowerRe[k * n + i];
        double li = lowerIm[k * n + i];
        pr -= lr * xr[k * m + p] + li * xi[k * m + p];
        pi -= lr * xi[k * m + p] - li * xr[k * m + p];
        qr -= lr * xr[k * m + q] + li * xi[k * m + q];
        qi -= lr * xi[k * m + q] - li * xr[k * m + q];
      }
      xr[i * m + p] = pr;
      xi[i * m + p] = pi;
      xr[i * m + q] = qr;
      xi[i * m + q] = qi;
    }
  }
}
