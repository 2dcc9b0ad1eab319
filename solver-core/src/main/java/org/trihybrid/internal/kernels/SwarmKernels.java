package org.trihybrid.internal.kernels;

/**
 * The kernels that move the ports of {@link Kernels#WIDTH} placements at once, with one placement
 * in each lane. A real entry is {@code WIDTH} numbers, and a complex one its real and then its
 * imaginary lanes. A row holds each subcarrier's entry for each user in turn, and a matrix holds
 * each subcarrier's rows.
 */
public interface SwarmKernels {
  /** The length of a complex entry. */
  int ENTRY = 2 * Kernels.WIDTH;

  /** The sizes, and the number of lanes in use. Further lanes may be computed too. */
  record Shape(int users, int subcarriers, int lanes) {}

  /** Writes {@code row = rest + sign turn part}, for a turn of one entry. */
  void join(Shape shape, double[] rest, double sign, double[] turn, double[] part, double[] row);

  /** Writes the turn of this size that makes {@code turn part image^H} positive. */
  void aim(Shape shape, double[] part, double[] image, double size, double[] turn);

  /** Adds {@code row^H row} to the lower triangle of G. */
  void include(Shape shape, double[] row, double[] gram);

  /** Writes {@code N = (G + diag(noises))^-1}, by Gauss and Jordan's elimination. */
  void invert(Shape shape, double[] gram, double[] noises, double[] inverse);

  /**
   * Prepares to take a row r out of N. It writes {@code v = r N} as the image, and holds N's
   * diagonal and, behind each subcarrier's, {@code 1 / (1 - v r^H)}. So the row then stands as
   * {@link #assess} would find it.
   */
  void hold(Shape shape, double[] row, double[] inverse, double[] image, double[] held);

  /** Takes that row out of N, for a sign of 1. For -1 it puts in a held or an assessed one. */
  void update(Shape shape, double sign, double[] image, double[] held, double[] inverse);

  /**
   * Finds what one more row r would do. With {@code v = r N} and {@code d = 1 + v r^H}, it writes
   * {@code v / d}, and the diagonal of {@code N - v^H v / d} as the errors, with d behind them. A
   * user's factor is the product of its errors over those that are held.
   */
  void assess(
      Shape shape,
      double[] row,
      double[] inverse,
      double[] held,
      double[] image,
      double[] errors,
      double[] factors);

  /** Writes {@code image = scale row matrix}, for a Hermitian matrix. */
  void apply(Shape shape, double[] row, double[] matrix, double scale, double[] image);

  /**
   * Writes the matrix A for which {@code r A r^H} ranks a row r against the one whose errors are
   * held. A row is worth about {@code sum(weight |v_k|^2 / sqrt(N_kk held)) / d}. A gives that
   * numerator, less the denominator times a share of the held row's worth (Dinkelbach, 1967). It
   * also writes the real and imaginary parts of A's lower triangle as a form, which needs room for
   * one more real entry a user.
   */
  void weigh(
      Shape shape,
      double[] inverse,
      double[] held,
      double[] weights,
      double share,
      double[] matrix,
      double[] form);
}
