package org.trihybrid.internal.general;

/** How a {@link Goal} has split the power among the users. */
final class PowerSplit {
  /** The factor on each user's power. */
  final double[] scales;

  /** Each user's rate above its floor, at a level of 1. */
  final double[] extras;

  /** The factor on the targets of all users. */
  double level = 1;

  /** Whether the whole budget is used. */
  boolean capped = true;

  PowerSplit(int users) {
    scales = new double[users];
    extras = new double[users];
  }

  void copyFrom(PowerSplit other) {
    System.arraycopy(other.scales, 0, scales, 0, scales.length);
    System.arraycopy(other.extras, 0, extras, 0, scales.length);
    level = other.level;
    capped = other.capped;
  }
}
