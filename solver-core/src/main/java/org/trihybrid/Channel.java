package org.trihybrid;

import org.jspecify.annotations.Nullable;

/**
 * The channel from every candidate point to every user (the paper's H-bar). A user with column h
 * receives {@code h^H x}.
 */
public final class Channel {
  private final ComplexMatrix gains;

  private Channel(ComplexMatrix gains) {
    this.gains = gains;
  }

  /** Copies a channel from its real and imaginary parts, each indexed {@code [point][user]}. */
  public static Channel of(double[][] real, double[][] imag) {
    return new Channel(ComplexMatrix.copy(real, imag, "channel", "point", "user"));
  }

  /** Returns the number of candidate points, N_EM. */
  public int points() {
    return gains.rows();
  }

  /** Returns the number of users, K. */
  public int users() {
    return gains.columns();
  }

  /** Returns the entries, points x users. */
  public ComplexMatrix matrix() {
    return gains;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Channel that && gains.equals(that.gains);
  }

  @Override
  public int hashCode() {
    return gains.hashCode();
  }

  @Override
  public String toString() {
    return "Channel[" + points() + " points, " + users() + " users]";
  }
}
