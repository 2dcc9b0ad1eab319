package org.trihybrid.backends.internal;

/** Gram-Schmidt steps on complex vectors, stored as alternating real and imaginary parts. */
final class Vectors {
  private Vectors() {}

  static double squaredNorm(double[] v) {
    double sum = 0;
    for (double part : v) {
      sum += part * part;
    }
    return sum;
  }

  static void normalise(double[] v) {
    double factor = 1 / Math.sqrt(squaredNorm(v));
    for (int i = 0; i < v.length; i++) {
      v[i] *= factor;
    }
  }

  /** Computes {@code v -= unit (unit^H v)}, and returns the squared length of what it removed. */
  static double projectOut(double[] unit, double[] v) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < v.length; i += 2) {
      re += unit[i] * v[i] + unit[i + 1] * v[i + 1];
      im += unit[i] * v[i + 1] - unit[i + 1] * v[i];
    }
    for (int i = 0; i < v.length; i += 2) {
      v[i] -= re * unit[i] - im * unit[i + 1];
      v[i + 1] -= re * unit[i + 1] + im * unit[i];
    }
    return re * re + im * im;
  }
}
