package org.trihybrid.internal.kernels;

/**
 * The Hermitian eigendecomposition: Householder reflections to a tridiagonal matrix, phases that
 * make it real, then {@link Tridiagonal}'s shifted QR steps (Golub and Van Loan, section 8.3).
 */
final class HermitianEigen {
  // The working matrix, by columns. Column k ends up holding reflection k's vector.
  private double[] re = new double[0];
  private double[] im = new double[0];
  private double[] pullRe = new double[0];
  private double[] pullIm = new double[0];
  private double[] phaseRe = new double[0];
  private double[] phaseIm = new double[0];
  private double[] strength = new double[0];
  private double[] beside = new double[0];
  private double[] rotations = new double[0];

  void decompose(Dense a, double[] values, Dense vectors) {
    int n = a.rows;
    if (n > beside.length) {
      re = new double[n * n];
      im = new double[n * n];
      rotations = new double[n * n];
      pullRe = new double[n];
      pullIm = new double[n];
      phaseRe = new double[n];
      phaseIm = new double[n];
      strength = new double[n];
      beside = new double[n];
    }
    double scale = load(a, n);
    phaseRe[0] = 1;
    phaseIm[0] = 0;
    for (int k = 0; k < n - 1; k++) {
      eliminate(n, k);
    }
    for (int k = 0; k < n; k++) {
      values[k] = re[k * n + k];
    }
    Tridiagonal.diagonalise(n, values, beside, rotations);
    for (int j = 0; j < n; j++) {
      values[j] *= scale;
      transformBack(n, j, vectors);
    }
  }

  /** Copies the lower triangle, over a power of two that keeps its squares in range. */
  private double load(Dense a, int n) {
    double size = Double.MIN_NORMAL;
    for (int j = 0; j < n; j++) {
      size += Math.abs(a.re[j * n + j]);
      for (int at = j * n; at < j * n + j; at++) {
        size += Math.abs(a.re[at]) + Math.abs(a.im[at]);
      }
    }
    double scale = Double.longBitsToDouble(Double.doubleToRawLongBits(size) & (0x7ffL << 52));
    double inverse = 1 / scale;
    for (int j = 0; j < n; j++) {
      for (int i = j; i < n; i++) {
        re[j * n + i] = a.re[i * n + j] * inverse;
        im[j * n + i] = a.im[i * n + j] * inverse;
      }
    }
    return scale;
  }

  /** Clears column k below its subdiagonal, and finds the phase that makes that entry real. */
  private void eliminate(int n, int k) {
    int head = k * n + k + 1;
    double tail = 0;
    for (int at = head + 1; at < k * n + n; at++) {
      tail += re[at] * re[at] + im[at] * im[at];
    }
    double square = re[head] * re[head] + im[head] * im[head];
    double size = Math.sqrt(square);
    // The head may be ignored only where it is negligible beside the least tail that is reflected.
    boolean vanishes = square < Tridiagonal.NEGLIGIBLE * Tridiagonal.NEGLIGIBLE;
    double ur = vanishes ? 1 : re[head] / size;
    double ui = vanishes ? 0 : im[head] / size;
    strength[k] = 0;
    beside[k] = size;
    if (tail >= Tridiagonal.NEGLIGIBLE) {
      double norm = Math.sqrt(square + tail);
      re[head] += ur * norm;
      im[head] += ui * norm;
      strength[k] = 1 / (norm * (norm + size));
      beside[k] = -norm;
      reflect(n, k);
    }
    phaseRe[k + 1] = phaseRe[k] * ur - phaseIm[k] * ui;
    phaseIm[k + 1] = phaseRe[k] * ui + phaseIm[k] * ur;
  }

  /** Applies {@code I - strength v v^H} to both sides of the block after row and column k. */
  private void reflect(int n, int k) {
    int v = k * n;
    double along = 0;
    for (int i = k + 1; i < n; i++) {
      double pr = re[i * n + i] * re[v + i];
      double pi = re[i * n + i] * im[v + i];
      for (int j = k + 1; j < i; j++) {
        pr += re[j * n + i] * re[v + j] - im[j * n + i] * im[v + j];
        pi += re[j * n + i] * im[v + j] + im[j * n + i] * re[v + j];
      }
      for (int j = i + 1; j < n; j++) {
        pr += re[i * n + j] * re[v + j] + im[i * n + j] * im[v + j];
        pi += re[i * n + j] * im[v + j] - im[i * n + j] * re[v + j];
      }
      pullRe[i] = pr * strength[k];
      pullIm[i] = pi * strength[k];
      along += re[v + i] * pullRe[i] + im[v + i] * pullIm[i];
    }
    along *= 0.5 * strength[k];
    for (int i = k + 1; i < n; i++) {
      double vr = re[v + i];
      double vi = im[v + i];
      double pr = pullRe[i] - along * vr;
      double pi = pullIm[i] - along * vi;
      pullRe[i] = pr;
      pullIm[i] = pi;
      for (int j = k + 1; j <= i; j++) {
        re[j * n + i] -= (vr * pullRe[j] + vi * pullIm[j]) + (pr * re[v + j] + pi * im[v + j]);
        im[j * n + i] -= (vi * pullRe[j] - vr * pullIm[j]) + (pi * re[v + j] - pr * im[v + j]);
      }
    }
  }

  /** Takes one real eigenvector back through the phases and the reflections. */
  private void transformBack(int n, int column, Dense vectors) {
    double[] xr = vectors.re;
    double[] xi = vectors.im;
    for (int i = 0; i < n; i++) {
      xr[i * n + column] = rotations[column * n + i] * phaseRe[i];
      xi[i * n + column] = rotations[column * n + i] * phaseIm[i];
    }
    for (int k = n - 3; k >= 0; k--) {
      int v = k * n;
      double dr = 0;
      double di = 0;
      for (int i = k + 1; i < n; i++) {
        dr += re[v + i] * xr[i * n + column] + im[v + i] * xi[i * n + column];
        di += re[v + i] * xi[i * n + column] - im[v + i] * xr[i * n + column];
      }
      dr *= strength[k];
      di *= strength[k];
      for (int i = k + 1; i < n; i++) {
        xr[i * n + column] -= re[v + i] * dr - im[v + i] * di;
        xi[i * n + column] -= re[v + i] * di + im[v + i] * dr;
      }
    }
  }
}
