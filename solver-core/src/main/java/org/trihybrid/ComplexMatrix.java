package org.trihybrid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable complex matrix with finite entries. */
public final class ComplexMatrix {
  private final int rows;
  private final int columns;

  /** Row after row, with each entry's real part before its imaginary one. */
  private final double[] parts;

  private ComplexMatrix(
      int rows, int columns, double[] parts, String name, String row, String column) {
    this.rows = rows;
    this.columns = columns;
    this.parts = parts;
    for (int at = 0; at < parts.length; at++) {
      if (!Double.isFinite(parts[at])) {
        throw Require.refusal(
            "the %s holds %s at %s %d, %s %d",
            name, parts[at], row, at / 2 / columns, column, at / 2 % columns);
      }
    }
  }

  /**
   * Copies a matrix from its real and imaginary parts, each indexed {@code [row][column]}.
   *
   * @param real the real parts
   * @param imag the imaginary parts
   * @return the matrix
   */
  public static ComplexMatrix of(double[][] real, double[][] imag) {
    return copy(real, imag, "matrix", "row", "column");
  }

  /**
   * Copies a matrix from one array, in the order of a complex NumPy array.
   *
   * @param columns the number of columns
   * @param parts row after row, with each entry's real part before its imaginary one
   * @return the matrix
   */
  public static ComplexMatrix ofInterleaved(int columns, double[] parts) {
    if (columns < 1 || parts.length == 0 || parts.length % (2L * columns) != 0) {
      throw Require.refusal(
          "%d numbers do not fill rows of %d complex entries", parts.length, columns);
    }
    return new ComplexMatrix(
        parts.length / 2 / columns, columns, parts.clone(), "matrix", "row", "column");
  }

  static ComplexMatrix copy(double[][] re, double[][] im, String name, String row, String column) {
    Require.that(re.length > 0 && re[0].length > 0, "the %s is empty", name);
    Require.that(
        re.length == im.length,
        "the %s has %d real and %d imaginary %ss",
        name,
        re.length,
        im.length,
        row);
    Require.that(
        2L * re.length * re[0].length < Integer.MAX_VALUE - 8, "the %s has too many entries", name);
    double[] parts = new double[2 * re.length * re[0].length];
    for (int i = 0, at = 0; i < re.length; i++) {
      if (re[i].length != re[0].length || im[i].length != re[0].length) {
        throw Require.refusal(
            "the %s is ragged: %s %d does not have %d %ss", name, row, i, re[0].length, column);
      }
      for (int j = 0; j < re[i].length; j++) {
        parts[at++] = re[i][j];
        parts[at++] = im[i][j];
      }
    }
    return new ComplexMatrix(re.length, re[0].length, parts, name, row, column);
  }

  private double[][] part(int offset) {
    double[][] copy = new double[rows][columns];
    for (int i = 0, at = offset; i < rows; i++) {
      for (int j = 0; j < columns; j++, at += 2) {
        copy[i][j] = parts[at];
      }
    }
    return copy;
  }

  /** A column out of range must not read another row. */
  private int at(int row, int column) {
    if (row < 0 || row >= rows || column < 0 || column >= columns) {
      throw new ArrayIndexOutOfBoundsException("entry (" + row + ", " + column + ") of " + this);
    }
    return 2 * (row * columns + column);
  }

  /** {@return the number of rows} */
  public int rows() {
    return rows;
  }

  /** {@return the number of columns} */
  public int columns() {
    return columns;
  }

  /**
   * {@return an entry's real part}
   *
   * @param row counted from 0
   * @param column counted from 0
   */
  public double real(int row, int column) {
    return parts[at(row, column)];
  }

  /** {@return a copy of the real parts, indexed {@code [row][column]}} */
  public double[][] real() {
    return part(0);
  }

  /**
   * {@return an entry's imaginary part}
   *
   * @param row counted from 0
   * @param column counted from 0
   */
  public double imag(int row, int column) {
    return parts[at(row, column) + 1];
  }

  /** {@return a copy of the imaginary parts, indexed {@code [row][column]}} */
  public double[][] imag() {
    return part(1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ComplexMatrix that
        && columns == that.columns
        && Arrays.equals(parts, that.parts);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(parts) + columns;
  }

  @Override
  public String toString() {
    return "ComplexMatrix[" + rows() + " x " + columns() + "]";
  }
}
