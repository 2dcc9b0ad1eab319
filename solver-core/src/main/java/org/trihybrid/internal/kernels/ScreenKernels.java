package org.trihybrid.internal.kernels;

import org.jspecify.annotations.Nullable;

/**
 * The kernels that rank all points in single precision, with one point in each lane. They only
 * choose what is then scored exactly. A count of points is a multiple of {@link #LANES}.
 */
public interface ScreenKernels {
  /** The most lanes of a vector. */
  int LANES = 16;

  /** Returns room for the forms of this many features, which ends in zeros. */
  static float[] newForms(int features) {
    return new float[(features + 3) * LANES];
  }

  /** The most points of one pick. A key's low bits hold the point's place among them. */
  int CHUNK = 256;

  /**
   * Writes the first rows of {@code scores = forms^T features}. A feature's forms lie side by side,
   * with {@link #LANES} places for them. Up to three further rows may be written.
   */
  void multiply(float[] forms, int rows, float[][] features, int count, float[][] scores);

  /**
   * Replaces x by {@code x^2 + y^2}, or else adds its root to the sums. With 1 or 2 bits a point
   * can turn only onto an axis, and only its part along that counts.
   */
  void magnitudes(float[] x, float[] y, int bits, int count, float @Nullable [] sums);

  /**
   * Returns the key of the highest score in a chunk, among the points whose owner is 0 or the code.
   * A key is the score's bits, with the point's place in the chunk below them. It is under {@link
   * #CHUNK} if no such score is positive.
   */
  int pick(float[] scores, int[] owners, int code, int from, int to);

  /**
   * Adds a change to the owners within runs, each given by its start and its end, and once more to
   * that of a point in them. The owners have room for {@link #LANES} entries after the count.
   */
  void block(int[] owners, int[] runs, int point, int change);
}
