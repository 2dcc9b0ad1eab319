package org.trihybrid.internal.kernels;

/**
 * The kernels that bound the rates of {@link #LANES} selections at once, with one in each lane. An
 * entry is {@code LANES} numbers. A Hermitian matrix keeps the real part of entry (i, j) of its
 * lower triangle in that place, and the imaginary part in the place (j, i).
 */
public interface SieveKernels {
  /** The selections of one call. */
  int LANES = 64;

  /**
   * A part of a matrix.
   *
   * @param offset the matrix's first entry in its array
   * @param order its number of rows
   * @param first the first row and column of the part
   * @param end the row and column after its last
   */
  record Part(int offset, int order, int first, int end) {}

  /**
   * Writes a part of the Schur complement {@code G - G_:p G_p: / (G_pp + noise)}, for a pivot p
   * outside it. The two arrays may be the same. The scales are one entry of scratch memory.
   */
  void eliminate(double[] from, Part part, int pivot, double noise, double[] scales, double[] to);

  /**
   * One user's term of a bound.
   *
   * @param level its weight over the price
   * @param scale the inverse of a typical {@code 1 + q g}
   */
  record Term(double weight, double low, double high, double price, double level, double scale) {}

  /**
   * Adds at least {@code weight log(scale (1 + q g)) - price q} to the sums, for the gain g at an
   * entry and the best power q from low to high. The logarithm's stand-in is {@code (x - 1)(x + 5)
   * / (4 x + 2)}, which lies above it everywhere and meets it to the fourth order at 1.
   */
  void credit(double[] gains, int entry, Term term, double[] sums);
}
