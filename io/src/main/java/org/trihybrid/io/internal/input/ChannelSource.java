package org.trihybrid.io.internal.input;

import org.trihybrid.Channel;

/** Channels of one size, made or read on demand. Any thread may ask for any trial. */
public interface ChannelSource {
  /** Returns the number of channels, at least 1. */
  int trials();

  /** Returns each channel's number of points. */
  int points();

  /** Returns each channel's number of users. */
  int users();

  /** Returns each channel's number of subcarriers. */
  int subcarriers();

  /** Returns the number of each user's antennas. */
  int antennas();

  /**
   * Returns one trial's channel.
   *
   * @throws IllegalArgumentException naming the trial, if an entry is not finite
   */
  Channel channel(int trial);

  /** Returns a trial's users, counted in the file from 0, if they were drawn from more. */
  default int[] drawn(int trial) {
    return new int[0];
  }

  /** Tells whether the channels are made from paths, and so depend on the layout. */
  default boolean isRendered() {
    return false;
  }

  /** Says where the channels come from. */
  String origin();

  /** Returns a bound on each entry's squared magnitude: infinity if only reading can tell. */
  default double gainBound() {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns one line with the origin and the shape. */
  default String description() {
    return origin()
        + ": "
        + trials()
        + (subcarriers() > 1 ? " x " + subcarriers() : "")
        + " x "
        + points()
        + " x "
        + users()
        + (antennas() > 1 ? " x " + antennas() : "")
        + (subcarriers() > 1 ? " (trial x subcarrier" : " (trial")
        + (antennas() > 1 ? " x point x user x antenna)" : " x point x user)");
  }
}
