package org.trihybrid;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The channel from every candidate point to every user (the paper's H-bar). A user's antenna with
 * column h receives {@code h^H x}. There is one such matrix for each subcarrier.
 */
public final class Channel {
  private final List<ComplexMatrix> matrices;
  private final int antennas;

  private Channel(List<ComplexMatrix> matrices, int antennas) {
    this.matrices = matrices;
    this.antennas = antennas;
  }

  /**
   * Copies a channel from its real and imaginary parts, each indexed {@code [point][user]}.
   *
   * @param real the real parts
   * @param imag the imaginary parts
   * @return the channel
   */
  public static Channel of(double[][] real, double[][] imag) {
    return new Channel(List.of(ComplexMatrix.copy(real, imag, "channel", "point", "user")), 1);
  }

  /**
   * {@return a channel with any number of subcarriers, and of antennas at each user}
   *
   * @param matrices each subcarrier's, points x (users x antennas), with a user's antennas side by
   *     side
   * @param antennas each user's, R
   */
  public static Channel ofSubcarriers(List<ComplexMatrix> matrices, int antennas) {
    List<ComplexMatrix> copy = List.copyOf(matrices);
    Require.that(!copy.isEmpty(), "a channel needs at least one subcarrier");
    ComplexMatrix first = copy.get(0);
    Require.that(
        antennas > 0 && first.columns() % antennas == 0,
        "the channel's %d columns are not a whole number of users with %d antennas each",
        first.columns(),
        antennas);
    for (ComplexMatrix matrix : copy) {
      Require.that(
          matrix.rows() == first.rows() && matrix.columns() == first.columns(),
          "the subcarriers' matrices differ in size: %s and %s",
          first,
          matrix);
    }
    return new Channel(copy, antennas);
  }

  /** {@return the number of candidate points, N_EM} */
  public int points() {
    return matrices.get(0).rows();
  }

  /** {@return the number of users, K} */
  public int users() {
    return matrices.get(0).columns() / antennas;
  }

  /** {@return the number of subcarriers, S} */
  public int subcarriers() {
    return matrices.size();
  }

  /** {@return the number of each user's antennas, R} */
  public int antennas() {
    return antennas;
  }

  /**
   * {@return the entries, points x users, or points x (users x antennas)}
   *
   * @throws IllegalStateException if there are several subcarriers; see {@link #matrices}
   */
  public ComplexMatrix matrix() {
    return Require.onlySubcarrier(matrices, "matrices");
  }

  /** {@return each subcarrier's entries, points x (users x antennas)} */
  public List<ComplexMatrix> matrices() {
    return matrices;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Channel that
        && antennas == that.antennas
        && matrices.equals(that.matrices);
  }

  @Override
  public int hashCode() {
    return Objects.hash(matrices, antennas);
  }

  @Override
  public String toString() {
    return "Channel["
        + points()
        + " points, "
        + users()
        + " users"
        + (antennas > 1 ? " with " + antennas + " antennas" : "")
        + (subcarriers() > 1 ? ", " + subcarriers() + " subcarriers]" : "]");
  }
}
