package org.trihybrid.backends.internal.openblas;

import java.nio.DoubleBuffer;
import org.bytedeco.javacpp.DoublePointer;
import org.trihybrid.linalg.Matrix;

/** A matrix as LAPACK reads it: column-major, with real and imaginary parts in turn. */
final class OpenBlasMatrix implements Matrix {
  final DoublePointer pointer;
  private final DoubleBuffer data;
  private final int rows;
  private final int columns;

  OpenBlasMatrix(int rows, int columns) {
    this(rows, columns, 0);
  }

  private OpenBlasMatrix(int rows, int columns, int spareColumns) {
    this.rows = rows;
    this.columns = columns;
    data = Memory.doubles(2L * rows * ((long) columns + spareColumns));
    pointer = Memory.pointer(data);
  }

  /**
   * Returns a square matrix for LAPACK to work in. It has a spare column, because a kernel that
   * walks along a row may read one step beyond its end.
   */
  static OpenBlasMatrix scratch(int n) {
    return new OpenBlasMatrix(n, n, 1);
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
    return data.get(2 * (column * rows + row));
  }

  @Override
  public double imag(int row, int column) {
    return data.get(2 * (column * rows + row) + 1);
  }

  @Override
  public void set(int row, int column, double real, double imag) {
    int at = 2 * (column * rows + row);
    data.put(at, real);
    data.put(at + 1, imag);
  }

  /** Copies every entry into a matrix of the same shape. */
  void copy(OpenBlasMatrix target) {
    target.data.put(0, data, 0, 2 * rows * columns);
  }

  /** Copies the lower triangle, scaled and read as Hermitian, into a matrix of the same shape. */
  void copyLower(double scale, OpenBlasMatrix target) {
    for (int j = 0; j < columns; j++) {
      target.set(j, j, scale * real(j, j), 0);
      int end = 2 * (j + 1) * rows;
      for (int at = 2 * (j * rows + j + 1); at < end; at++) {
        target.data.put(at, scale * data.get(at));
      }
    }
  }
}
