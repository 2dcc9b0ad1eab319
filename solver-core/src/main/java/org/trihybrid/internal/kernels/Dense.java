package org.trihybrid.internal.kernels;

import org.trihybrid.linalg.Matrix;

/** A row-major matrix with its real and imaginary parts in separate arrays. */
final class Dense implements Matrix {
  final int rows;
  final int columns;
  final double[] re;
  final double[] im;

  Dense(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    re = new double[Math.multiplyExact(rows, columns)];
    im = new double[re.length];
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public double real(int row, int column) {
    return re[row * columns + column];
  }

  @Override
  public double imag(int row, int column) {
    return im[row * columns + column];
  }

  @Override
  public void set(int row, int column, double real, double imag) {
    int at = row * columns + column;
    re[at] = real;
    im[at] = imag;
  }

  /** Returns the largest magnitude among the real and imaginary parts. */
  double largest() {
    double largest = 0;
    for (int i = 0; i < re.length; i++) {
      largest = Math.max(largest, Math.max(Math.abs(re[i]), Math.abs(im[i])));
    }
    return largest;
  }

  @Override
  public String toString() {
    return rows + " x " + columns;
  }
}
