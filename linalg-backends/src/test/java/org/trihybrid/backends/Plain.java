package org.trihybrid.backends;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/** Textbook complex matrices, which share no code with any backend. */
final class Plain {
  private final double[][] re;
  private final double[][] im;

  private Plain(double[][] re, double[][] im) {
    this.re = re;
    this.im = im;
  }

  static Plain zeros(int rows, int columns) {
    return new Plain(new double[rows][columns], new double[rows][columns]);
  }

  static Plain random(int rows, int columns, Random random) {
    Plain m = zeros(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        m.re[i][j] = random.nextGaussian();
        m.im[i][j] = random.nextGaussian();
      }
    }
    return m;
  }

  static Plain diagonal(double... values) {
    Plain m = zeros(values.length, values.length);
    for (int i = 0; i < values.length; i++) {
      m.re[i][i] = values[i];
    }
    return m;
  }

  static Plain ones(int n) {
    Plain m = zeros(n, n);
    Arrays.stream(m.re).forEach(row -> Arrays.fill(row, 1));
    return m;
  }

  static Plain identity(int n) {
    return diagonal(DoubleStream.generate(() -> 1).limit(n).toArray());
  }

  /** Returns a product of three random reflections. */
  static Plain unitary(int n, Random random) {
    Plain q = identity(n);
    for (int k = 0; k < 3; k++) {
      Plain v = random(n, 1, random);
      q = q.minus(q.times(v).times(v.adjoint()).scaled(2 / v.adjoint().times(v).re[0][0]));
    }
    return q;
  }

  static Plain hermitian(double[] spectrum, Random random) {
    Plain q = unitary(spectrum.length, random);
    return q.times(diagonal(spectrum)).times(q.adjoint());
  }

  static Plain of(Matrix matrix) {
    Plain m = zeros(matrix.rows(), matrix.columns());
    for (int i = 0; i < m.rows(); i++) {
      for (int j = 0; j < m.columns(); j++) {
        m.re[i][j] = matrix.real(i, j);
        m.im[i][j] = matrix.imag(i, j);
      }
    }
    return m;
  }

  int rows() {
    return re.length;
  }

  int columns() {
    return re[0].length;
  }

  Matrix on(LinearAlgebra algebra) {
    Matrix matrix = algebra.create(rows(), columns());
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < columns(); j++) {
        matrix.set(i, j, re[i][j], im[i][j]);
      }
    }
    return matrix;
  }

  Plain times(Plain b) {
    Plain m = zeros(rows(), b.columns());
    for (int i = 0; i < rows(); i++) {
      for (int k = 0; k < columns(); k++) {
        for (int j = 0; j < b.columns(); j++) {
          m.re[i][j] += re[i][k] * b.re[k][j] - im[i][k] * b.im[k][j];
          m.im[i][j] += re[i][k] * b.im[k][j] + im[i][k] * b.re[k][j];
        }
      }
    }
    return m;
  }

  Plain adjoint() {
    Plain m = zeros(/* rows= */ columns(), /* columns= */ rows());
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < columns(); j++) {
        m.re[j][i] = re[i][j];
        m.im[j][i] = -im[i][j];
      }
    }
    return m;
  }

  Plain scaled(double factor) {
    return zeros(rows(), columns()).plus(factor, this);
  }

  Plain minus(Plain b) {
    return plus(-1, b);
  }

  private Plain plus(double factor, Plain b) {
    Plain m = zeros(rows(), columns());
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < columns(); j++) {
        m.re[i][j] = re[i][j] + factor * b.re[i][j];
        m.im[i][j] = im[i][j] + factor * b.im[i][j];
      }
    }
    return m;
  }

  /** Returns a copy with NaN wherever a Hermitian input must not be read. */
  Plain withJunk() {
    Plain m = scaled(1);
    for (int i = 0; i < rows(); i++) {
      Arrays.fill(m.re[i], i + 1, columns(), Double.NaN);
      Arrays.fill(m.im[i], i, columns(), Double.NaN);
    }
    return m;
  }

  /** Returns the largest difference of any part, or NaN if there is one. */
  double distance(Plain b) {
    double largest = 0;
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < columns(); j++) {
        largest = Math.max(largest, Math.abs(re[i][j] - b.re[i][j]));
        largest = Math.max(largest, Math.abs(im[i][j] - b.im[i][j]));
      }
    }
    return largest;
  }

  boolean sameBits(Plain b) {
    return Arrays.deepEquals(re, b.re) && Arrays.deepEquals(im, b.im);
  }
}
