package org.trihybrid.internal.model;

/** How the power is split among the users. */
public final class PowerSplit {
  /** The factor on each user's power. */
  public final double[] scales;

  /** Each user's rate above its floor, at a level of 1. */
  public final double[] extras;

  /** The factor on the targets of all users. */
  public double level = 1;

  /** Whether the whole budget is used. */
  public boolean capped = true;

  /** Creates a split in which all are off. */
  public PowerSplit(int users) {
    scales = new double[users];
    extras = new double[users];
  }

  /** Takes over another split. */
  public void copyFrom(PowerSplit other) {
    System.arraycopy(other.scales, 0, scales, 0, scales.length);
    System.arraycopy(other.extras, 0, extras, 0, scales.length);
    level = other.level;
    capped = other.capped;
  }
}
