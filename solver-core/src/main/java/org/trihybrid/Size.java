package org.trihybrid;

/** The shape of a channel. */
record Size(int points, int users, int subcarriers, int antennas) {
  static final int MAX_USERS = 256;
  static final int MAX_PORTS = 4096;
  static final int MAX_ANTENNAS = 64;
  static final int MAX_SUBCARRIERS = 1 << 16;

  static Size of(Channel channel) {
    return new Size(channel.points(), channel.users(), channel.subcarriers(), channel.antennas());
  }
}
