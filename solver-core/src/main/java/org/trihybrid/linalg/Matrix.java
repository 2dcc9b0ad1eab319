package org.trihybrid.linalg;

/**
 * A backend's own dense complex matrix. It is mutable, and only the {@link LinearAlgebra} that
 * created it can operate on it. Indices start at 0; an implementation need not check them.
 */
public interface Matrix {
  /** {@return the number of rows} */
  int rows();

  /** {@return the number of columns} */
  int columns();

  /**
   * {@return an entry's real part}
   *
   * @param row counted from 0
   * @param column counted from 0
   */
  double real(int row, int column);

  /**
   * {@return an entry's imaginary part}
   *
   * @param row counted from 0
   * @param column counted from 0
   */
  double imag(int row, int column);

  /**
   * Overwrites an entry.
   *
   * @param row counted from 0
   * @param column counted from 0
   * @param real its real part
   * @param imag its imaginary part
   */
  void set(int row, int column, double real, double imag);
}
