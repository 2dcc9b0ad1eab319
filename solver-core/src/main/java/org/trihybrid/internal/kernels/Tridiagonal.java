package org.trihybrid.internal.kernels;

import java.util.Arrays;

/** Diagonalises a real symmetric tridiagonal matrix of norm near 1, by implicit QR steps. */
final class Tridiagonal {
  /** A square below this is dropped: it is far under the rounding of a matrix of norm 1. */
  static final double NEGLIGIBLE = 1e-120;

  private static final double EPSILON = 0x1p-53;
  private static final int STEPS_PER_VALUE = 60;

  private Tridiagonal() {}

  /**
   * Leaves the ascending eigenvalues in {@code diagonal} and the eigenvectors in the columns of
   * {@code vectors}. {@code beside[k]} joins k and k + 1, and is destroyed.
   */
  static void diagonalise(int n, double[] diagonal, double[] beside, double[] vectors) {
    Arrays.fill(vectors, 0, n * n, 0);
    for (int k = 0; k < n; k++) {
      vectors[k * n + k] = 1;
    }
    int steps = 0;
    int last = n - 1;
    while (last > 0) {
      int first = last;
      while (first > 0 && joined(diagonal, beside, first - 1)) {
        first--;
      }
      if (first == last) {
        last--;
      } else if (steps++ > STEPS_PER_VALUE * n) {
        throw new ArithmeticException("the eigenvalues did not converge");
      } else {
        step(n, first, last, diagonal, beside, vectors);
        if (last - first == 1) {
          // The shift is an eigenvalue of a 2 x 2 block, so one rotation finishes it.
          beside[first] = 0;
        }
      }
    }
    sort(n, diagonal, vectors);
  }

  private static boolean joined(double[] diagonal, double[] beside, int k) {
    return Math.abs(beside[k])
        > EPSILON * (Math.abs(diagonal[k]) + Math.abs(diagonal[k + 1])) + 1e-40;
  }

  /** Chases the bulge of Wilkinson's shift from row first down to row last. */
  private static void step(int n, int first, int last, double[] d, double[] e, double[] vectors) {
    double half = 0.5 * (d[last - 1] - d[last]);
    double square = e[last - 1] * e[last - 1];
    double offset = square / (half + Math.copySign(Math.sqrt(half * half + square), half));
    double x = (d[first] - d[last]) + offset;
    double bulge = e[first];
    for (int k = first; k < last; k++) {
      double lengthSquared = x * x + bulge * bulge;
      if (lengthSquared < Double.MIN_NORMAL) {
        e[k - 1] = x;
        return;
      }
      // The root and the quotient do not wait for each other.
      double length = Math.sqrt(lengthSquared);
      double inverse = length * (1 / lengthSquared);
      double cos = x * inverse;
      double sin = bulge * inverse;
      if (k > first) {
        e[k - 1] = length;
      }
      double mix = (d[k + 1] - d[k]) * sin + 2 * e[k] * cos;
      d[k] += sin * mix;
      d[k + 1] -= sin * mix;
      x = cos * mix - e[k];
      e[k] = x;
      if (k + 1 < last) {
        bulge = sin * e[k + 1];
        e[k + 1] *= cos;
      }
      for (int at = k * n; at < k * n + n; at++) {
        double left = vectors[at];
        double right = vectors[at + n];
        vectors[at] = cos * left + sin * right;
        vectors[at + n] = cos * right - sin * left;
      }
    }
  }

  private static void sort(int n, double[] values, double[] vectors) {
    for (int j = 0; j < n - 1; j++) {
      int least = j;
      for (int k = j + 1; k < n; k++) {
        least = values[k] < values[least] ? k : least;
      }
      if (least != j) {
        swap(values, j, least);
        for (int i = 0; i < n; i++) {
          swap(vectors, j * n + i, least * n + i);
        }
      }
    }
  }

  private static void swap(double[] array, int i, int j) {
    double held = array[i];
    array[i] = array[j];
    array[j] = held;
  }
}
