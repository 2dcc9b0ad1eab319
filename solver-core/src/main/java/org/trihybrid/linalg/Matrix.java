package org.trihybrid.linalg;

/**
 * A backend's own dense complex matrix. It is mutable, and only the {@link LinearAlgebra} that
 * created it can operate on it. Indices start at 0; an implementation need not check them.
 */
public interface Matrix {
  /** Returns the number of rows. */
  int rows();

  /** Returns the number of columns. */
  int columns();

  /** Returns an entry's real part. */
  double real(int row, int column);

  /** Returns an entry's imaginary part. */
  double imag(int row, int column);

  /** Overwrites an entry. */
  void set(int row, int column, double real, double imag);
}
