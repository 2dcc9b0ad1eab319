package org.trihybrid.linalg;

/**
 * The operations that the solvers need. An instance owns scratch memory, so it belongs to one
 * thread at a time.
 *
 * <p>Outputs come last. They are overwritten, have the result's shape, and are never also an input.
 * Inputs are not modified. A Hermitian input is read from its lower triangle and the real part of
 * its diagonal alone. Shapes that do not fit raise {@link IllegalArgumentException}. A result
 * depends on the arguments alone, bit for bit, never on earlier calls.
 */
public interface LinearAlgebra {
  /**
   * {@return a matrix of zeros}
   *
   * @param rows the number of rows
   * @param columns the number of columns
   */
  Matrix create(int rows, int columns);

  /**
   * Computes {@code product = a b}.
   *
   * @param a the left factor
   * @param b the right factor
   * @param product receives the result
   */
  void multiply(Matrix a, Matrix b, Matrix product);

  /**
   * Computes {@code product = a^H b}.
   *
   * @param a the left factor
   * @param b the right factor
   * @param product receives the result
   */
  void multiplyAdjointLeft(Matrix a, Matrix b, Matrix product);

  /**
   * Computes {@code product = a b^H}.
   *
   * @param a the left factor
   * @param b the right factor
   * @param product receives the result
   */
  void multiplyAdjointRight(Matrix a, Matrix b, Matrix product);

  /**
   * Solves {@code a x = b} for a Hermitian positive-definite {@code a}.
   *
   * @param a the square matrix
   * @param b the right-hand sides
   * @param x receives the solutions
   * @throws ArithmeticException if factorising {@code a} meets a pivot that is not positive
   */
  void solve(Matrix a, Matrix b, Matrix x);

  /**
   * Decomposes a Hermitian {@code a = vectors diag(values) vectors^H}. The values ascend, and the
   * vectors are orthonormal, also where values repeat.
   *
   * @param a the square matrix
   * @param values receives the eigenvalues
   * @param vectors receives the eigenvectors, as columns
   */
  void eigen(Matrix a, double[] values, Matrix vectors);

  /**
   * Computes {@code unitary = U V^H} from the singular value decomposition {@code a = U D V^H} of a
   * square matrix. For a singular {@code a} it is any one of the nearest unitary matrices.
   *
   * @param a the square matrix
   * @param unitary receives the result
   */
  void polar(Matrix a, Matrix unitary);
}
