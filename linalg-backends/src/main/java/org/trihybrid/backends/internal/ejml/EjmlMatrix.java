package org.trihybrid.backends.internal.ejml;

import org.ejml.data.ZMatrixRMaj;
import org.trihybrid.linalg.Matrix;

/** EJML's row-major complex matrix. */
final class EjmlMatrix implements Matrix {
  final ZMatrixRMaj storage;

  EjmlMatrix(int rows, int columns) {
    storage = new ZMatrixRMaj(rows, columns);
  }

  @Override
  public int rows() {
    return storage.numRows;
  }

  @Override
  public int columns() {
    return storage.numCols;
  }

  @Override
  public double real(int row, int column) {
    return storage.getReal(row, column);
  }

  @Override
  public double imag(int row, int column) {
    return storage.getImag(row, column);
  }

  @Override
  public void set(int row, int column, double real, double imag) {
    storage.set(row, column, real, imag);
  }

  /** Writes both triangles of the scaled Hermitian matrix that the lower triangle stands for. */
  void copyHermitian(double scale, ZMatrixRMaj target) {
    int n = rows();
    target.reshape(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        double re = scale * real(i, j);
        double im = scale * imag(i, j);
        target.set(i, j, re, im);
        target.set(j, i, re, -im);
      }
      target.set(i, i, scale * real(i, i), 0);
    }
  }
}
