package org.trihybrid.internal.model;

import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.linalg.Matrix;

/** Entry-by-entry operations on any backend's matrices. */
public final class Matrices {
  private Matrices() {}

  /** Returns the sum of the entries. A stream would allocate in a hot loop. */
  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  /** Returns rows of zeros. The JVM would make both dimensions at once in a slow call. */
  public static double[][] rows(int count, int length) {
    double[][] rows = new double[count][];
    for (int i = 0; i < count; i++) {
      rows[i] = new double[length];
    }
    return rows;
  }

  /** Returns the inner product of two real vectors, summed in order. */
  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Returns an entry's squared magnitude. */
  public static double square(Matrix m, int row, int column) {
    double re = m.real(row, column);
    double im = m.imag(row, column);
    return re * re + im * im;
  }

  /** Returns the squared Frobenius norm. */
  public static double squaredNorm(Matrix m) {
    double even = 0;
    double odd = 0;
    for (int i = 0; i < m.rows(); i++) {
      for (int j = 0; j < m.columns(); j++) {
        even += m.real(i, j) * m.real(i, j);
        odd += m.imag(i, j) * m.imag(i, j);
      }
    }
    return even + odd;
  }

  /** Computes {@code to = factor from}; the two may be one matrix. */
  public static void scale(Matrix from, double factor, Matrix to) {
    for (int i = 0; i < from.rows(); i++) {
      for (int j = 0; j < from.columns(); j++) {
        to.set(i, j, factor * from.real(i, j), factor * from.imag(i, j));
      }
    }
  }

  /** Multiplies one column by a factor. */
  public static void scaleColumn(Matrix m, int column, double factor) {
    for (int i = 0; i < m.rows(); i++) {
      m.set(i, column, factor * m.real(i, column), factor * m.imag(i, column));
    }
  }

  /** Computes {@code to = factor diag(sides) from}; the two may be one matrix. */
  public static void scaleRows(Matrix from, double factor, double[] sides, Matrix to) {
    for (int i = 0; i < sides.length; i++) {
      double side = factor * sides[i];
      for (int j = 0; j < to.columns(); j++) {
        to.set(i, j, side * from.real(i, j), side * from.imag(i, j));
      }
    }
  }

  /** Computes {@code to += factor from}, and returns the sum's squared norm. */
  public static double add(Matrix from, double factor, Matrix to) {
    double norm = 0;
    for (int i = 0; i < to.rows(); i++) {
      // A sum for each row, so that the rows need not wait for each other.
      double row = 0;
      for (int j = 0; j < to.columns(); j++) {
        double re = to.real(i, j) + factor * from.real(i, j);
        double im = to.imag(i, j) + factor * from.imag(i, j);
        to.set(i, j, re, im);
        row += re * re + im * im;
      }
      norm += row;
    }
    return norm;
  }

  /** Overwrites a matrix with a multiple of the identity, and returns it. */
  public static Matrix identity(double diagonal, Matrix m) {
    for (int i = 0; i < m.rows(); i++) {
      for (int j = 0; j < m.columns(); j++) {
        m.set(i, j, i == j ? diagonal : 0, 0);
      }
    }
    return m;
  }

  /** Writes the lower triangle of {@code S gram S + shift I}, where {@code S = diag(sides)}. */
  public static void weigh(Matrix gram, double[] sides, double shift, Matrix to) {
    for (int j = 0; j < sides.length; j++) {
      to.set(j, j, sides[j] * sides[j] * gram.real(j, j) + shift, 0);
      for (int i = j + 1; i < sides.length; i++) {
        double both = sides[i] * sides[j];
        to.set(i, j, both * gram.real(i, j), both * gram.imag(i, j));
      }
    }
  }

  /** Sets an entry to the phase of {@code re + j im}, or to 1 if that has none. */
  public static void setPhase(Matrix m, int row, int column, double re, double im) {
    double square = re * re + im * im;
    if (square < Double.MIN_NORMAL) {
      m.set(row, column, 1, 0);
    } else {
      double inverse = 1 / Math.sqrt(square);
      m.set(row, column, re * inverse, im * inverse);
    }
  }

  /** Sets every entry to the phase of another matrix's; the two may be one matrix. */
  public static void takePhases(Matrix from, Matrix to) {
    for (int i = 0; i < to.rows(); i++) {
      for (int j = 0; j < to.columns(); j++) {
        setPhase(to, i, j, from.real(i, j), from.imag(i, j));
      }
    }
  }

  /** Draws each entry from a square around 0. */
  public static void randomise(UniformRandomProvider random, Matrix m) {
    for (int i = 0; i < m.rows(); i++) {
      for (int j = 0; j < m.columns(); j++) {
        m.set(i, j, random.nextDouble() - 0.5, random.nextDouble() - 0.5);
      }
    }
  }

  /** Returns an immutable copy, times a factor. */
  public static ComplexMatrix freeze(Matrix m, double factor) {
    double[] parts = new double[2 * m.rows() * m.columns()];
    for (int i = 0, at = 0; i < m.rows(); i++) {
      for (int j = 0; j < m.columns(); j++) {
        parts[at++] = factor * m.real(i, j);
        parts[at++] = factor * m.imag(i, j);
      }
    }
    return ComplexMatrix.ofInterleaved(m.columns(), parts);
  }

  /** Returns a copy that can be changed. */
  public static Dense thaw(ComplexMatrix m) {
    Dense copy = new Dense(m.rows(), m.columns());
    for (int i = 0; i < m.rows(); i++) {
      for (int j = 0; j < m.columns(); j++) {
        copy.set(i, j, m.real(i, j), m.imag(i, j));
      }
    }
    return copy;
  }

  /** Returns the immutable identity. */
  public static ComplexMatrix frozenIdentity(int size) {
    double[] parts = new double[2 * size * size];
    for (int i = 0; i < size; i++) {
      parts[2 * i * (size + 1)] = 1;
    }
    return ComplexMatrix.ofInterleaved(size, parts);
  }
}
