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
  /** Returns a matrix of zeros. */
  Matrix create(int rows, int columns);

  /** Computes {@code product = a b}. */
  void multiply(Matrix a, Matrix b, Matrix product);

  /** Computes {@code product = a^H b}. */
  void multiplyAdjointLeft(Matrix a, Matrix b, Matrix product);

  /** Computes {@code product = a b^H}. */
  void multiplyAdjointRight(Matrix a, Matrix b, Matrix product);

  /**
   * Solves {@code a x = b} for a Hermitian positive-definite {@code a}.
   *
   * @throws ArithmeticException if factorising {@code a} meets a pivot that is not positive
   */
  void solve(Matrix a, Matrix b, Matrix x);

  /**
   * Decomposes a Hermitian {@code a = vectors diag(values) vectors^H}. The values ascend, and the
   * vectors are orthonormal, also where values repeat.
   */
  void eigen(Matrix a, double[] values, Matrix vectors);

  /**
   * Computes {@code unitary = U V^H} from the singular value decomposition {@code a = U D V^H} of a
   * square matrix. For a singular {@code a} it is any one of the nearest unitary matrices.
   */
  void polar(Matrix a, Matrix unitary);
}
