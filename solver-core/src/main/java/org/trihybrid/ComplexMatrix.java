package org.trihybrid;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable complex matrix with finite entries. */
public final class ComplexMatrix {
  private final double[][] re;
  private final double[][] im;

  private ComplexMatrix(double[][] re, double[][] im) {
    this.re = re;
    this.im = im;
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

  static ComplexMatrix copy(double[][] re, double[][] im, String name, String row, String column) {
    Require.that(re.length > 0 && re[0].length > 0, "the %s is empty", name);
    Require.that(
        re.length == im.length,
        "the %s has %d real and %d imaginary %ss",
        name,
        re.length,
        im.length,
        row);
    for (int i = 0; i < re.length; i++) {
      if (re[i].length != re[0].length || im[i].length != re[0].length) {
        throw Require.refusal(
            "the %s is ragged: %s %d does not have %d %ss", name, row, i, re[0].length, column);
      }
      for (int j = 0; j < re[i].length; j++) {
        double part = Double.isFinite(re[i][j]) ? im[i][j] : re[i][j];
        if (!Double.isFinite(part)) {
          throw Require.refusal("the %s holds %s at %s %d, %s %d", name, part, row, i, column, j);
        }
      }
    }
    return new ComplexMatrix(copy(re), copy(im));
  }

  private static double[][] copy(double[][] parts) {
    double[][] copy = new double[parts.length][];
    for (int i = 0; i < parts.length; i++) {
      copy[i] = parts[i].clone();
    }
    return copy;
  }

  /** {@return the number of rows} */
  public int rows() {
    return re.length;
  }

  /** {@return the number of columns} */
  public int columns() {
    return re[0].length;
  }

  /**
   * {@return an entry's real part}
   *
   * @param row counted from 0
   * @param column counted from 0
   */
  public double real(int row, int column) {
    return re[row][column];
  }

  /** {@return a copy of the real parts, indexed {@code [row][column]}} */
  public double[][] real() {
    return copy(re);
  }

  /**
   * {@return an entry's imaginary part}
   *
   * @param row counted from 0
   * @param column counted from 0
   */
  public double imag(int row, int column) {
    return im[row][column];
  }

  /** {@return a copy of the imaginary parts, indexed {@code [row][column]}} */
  public double[][] imag() {
    return copy(im);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ComplexMatrix that
        && Arrays.deepEquals(re, that.re)
        && Arrays.deepEquals(im, that.im);
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.deepHashCode(re), Arrays.deepHashCode(im));
  }

  @Override
  public String toString() {
    return "ComplexMatrix[" + rows() + " x " + columns() + "]";
  }
}
