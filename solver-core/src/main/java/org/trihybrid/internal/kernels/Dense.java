package org.trihybrid.internal.kernels;

import java.util.Arrays;
import org.trihybrid.linalg.Matrix;

/**
 * A row-major matrix with its real and imaginary parts in separate arrays. The arrays are {@link
 * Kernels#WIDTH} entries longer than the rows need, so that a vector can start at any entry.
 */
public final class Dense implements Matrix {
  /** The real parts, with entry (i, j) at {@code i stride + j}. */
  public final double[] re;

  /** The imaginary parts. */
  public final double[] im;

  /** The distance between the starts of two rows. */
  public final int stride;

  final int rows;
  final int columns;

  /** Creates a matrix of zeros, with no gaps between its rows. */
  public Dense(int rows, int columns) {
    this(rows, columns, columns);
  }

  Dense(int rows, int columns, int stride) {
    this.rows = rows;
    this.columns = columns;
    this.stride = stride;
    re = new double[Math.addExact(Math.multiplyExact(rows, stride), Kernels.WIDTH)];
    im = new double[re.length];
  }

  private Dense(int rows, int columns, Dense memory) {
    this.rows = rows;
    this.columns = columns;
    stride = columns;
    re = memory.re;
    im = memory.im;
  }

  /** Returns a matrix of another shape, no larger, in the same memory. */
  Dense reshaped(int newRows, int newColumns) {
    return new Dense(newRows, newColumns, this);
  }

  /** Returns a view of the first rows of a matrix without gaps. */
  public Dense top(int count) {
    return reshaped(count, columns);
  }

  /** Returns a matrix of zeros whose rows each hold a whole number of the widest vectors. */
  public static Dense padded(int rows, int columns) {
    return new Dense(rows, columns, Kernels.padded(columns));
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
    return re[row * stride + column];
  }

  @Override
  public double imag(int row, int column) {
    return im[row * stride + column];
  }

  @Override
  public void set(int row, int column, double real, double imag) {
    int at = row * stride + column;
    re[at] = real;
    im[at] = imag;
  }

  /** Sets every entry to 0. */
  public void clear() {
    Arrays.fill(re, 0);
    Arrays.fill(im, 0);
  }

  /** Sets a row to 0. */
  public void clearRow(int row) {
    Arrays.fill(re, row * stride, (row + 1) * stride, 0);
    Arrays.fill(im, row * stride, (row + 1) * stride, 0);
  }

  /** Takes the entries of a matrix with the same shape and stride. */
  public void copyFrom(Dense other) {
    System.arraycopy(other.re, 0, re, 0, rows * stride);
    System.arraycopy(other.im, 0, im, 0, rows * stride);
  }

  /** Overwrites a row with one of a matrix that has as many columns. */
  public void copyRow(int row, Dense other, int otherRow) {
    int to = row * stride;
    int from = otherRow * other.stride;
    if (columns > Kernels.WIDTH) {
      System.arraycopy(other.re, from, re, to, columns);
      System.arraycopy(other.im, from, im, to, columns);
      return;
    }
    for (int j = 0; j < columns; j++) {
      re[to + j] = other.re[from + j];
      im[to + j] = other.im[from + j];
    }
  }

  /** Returns whether {@code a^H b}, in this matrix, is Hermitian and large enough to skip half. */
  @SuppressWarnings("ReferenceEquality")
  boolean hasHalf(Dense a, double sign, Dense b, int count) {
    return a == b && sign < 0 && count == rows && rows > Kernels.WIDTH;
  }

  /** Sets the upper triangle to the adjoint of the lower. */
  void mirror() {
    for (int i = 1; i < rows; i++) {
      for (int from = i * stride, to = i; to != from; from++, to += stride) {
        re[to] = re[from];
        im[to] = -im[from];
      }
    }
  }

  /** Returns the largest magnitude among the real and imaginary parts. */
  double largest() {
    double largest = 0;
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        largest = Math.max(largest, Math.max(Math.abs(real(i, j)), Math.abs(imag(i, j))));
      }
    }
    return largest;
  }

  @Override
  public String toString() {
    return rows + " x " + columns;
  }
}
