package org.trihybrid.internal.kernels;

/**
 * The loops in which the solvers spend their time. {@link Simd} provides them, on the Vector API or
 * as its scalar twin, and the two give the same bits: each entry of a result is one lane's work,
 * its terms are added in one order, and no multiplication is fused with an addition.
 *
 * <p>Nothing is checked here. A kernel works on whole vectors, so it may read and overwrite the
 * entries after the last column that it was asked for, up to a multiple of {@link #WIDTH} from the
 * first. Only the products take care that this harms no other row of a matrix without gaps.
 */
public interface Kernels {
  /** The most lanes of a vector: 512 bits. */
  int WIDTH = 8;

  /** No factor of {@link #multiplyFactors} falls below this, whatever rounding does. */
  double FLOOR = 1e-16;

  /** Returns the length of an array with room for whole vectors over this many entries. */
  static int padded(int count) {
    return (count + WIDTH - 1) & -WIDTH;
  }

  /** Returns the width of the vectors in use, which is 64 for the scalar twin. */
  int bits();

  /** Computes the columns of {@code c = a b} from {@code from} to {@code to}. */
  void multiply(Dense a, Dense b, int from, int to, Dense c);

  /**
   * Computes the first columns of {@code c = a^T b}, or of {@code a^H b} for a sign of -1. Where
   * {@link Dense#hasHalf} holds, it computes the lower triangle and mirrors that.
   */
  void multiplyTransposed(Dense a, double sign, Dense b, int columns, Dense c);

  /**
   * Writes the sum of {@code weights[0][k] b[k]}, over the rows k from first to end, into a row of
   * c, in the columns from {@code from} to {@code to}. The matrix c may be b.
   */
  void combine(Dense weights, Dense b, int first, int end, int from, int to, Dense c, int row);

  /** Computes {@code c = a + factor u^H u} for a row u, on padded matrices; c may be a. */
  void addOuter(Dense a, double factor, Dense u, Dense c);

  /**
   * Returns the dot product of the first n entries. Entry i goes into the partial sum {@code i mod
   * WIDTH}, and the sums pass through {@code partial}.
   */
  double dot(int n, double[] a, double[] b, double[] partial);

  /**
   * For each of the first candidates, with the row r and the image v, writes {@code |v_k|^2} and
   * {@code 1 / (1 + v r^H)}.
   */
  void energies(Trials trials, int count);

  /**
   * As {@link #energies}, for the row {@code rest + turn r}, the image {@code restImage + turn v},
   * and the candidate's own noise in the place of 1.
   */
  void joinedEnergies(Trials trials, int count);

  /**
   * For each of the first candidates, writes the product of {@code 1 - |v_k|^2 scale_k inverse}
   * over the users from first to end.
   */
  void multiplyFactors(Trials trials, int first, int end, int count, double[] products);

  /**
   * Computes {@code c = a b} in each block and lane, and nothing beyond them. If c is known to be
   * Hermitian, its upper triangle may be copied from the lower.
   */
  void multiplyEach(Batch a, Batch b, boolean hermitian, Batch c);

  /**
   * Writes the inverse R of the Cholesky factor of {@code a + shift I} in each block and lane, so
   * that the matrix's inverse is {@code R^H R}. Only the lower triangles are read and written. A
   * pivot that rounding takes below the floor is raised to it.
   */
  void whitenEach(Batch a, double shift, double floor, Batch root);

  /** Returns the swarm's kernels, for a job of about this many complex multiplications. */
  SwarmKernels swarm(long terms);

  /** Returns the screen's kernels, likewise. */
  ScreenKernels screen(long terms);

  /** Returns the sieve's kernels, likewise. */
  SieveKernels sieve(long terms);
}
