package org.trihybrid.internal.model;

/**
 * What a design must give beyond the paper's problem.
 *
 * @param floors each user's least rate, which may be 0
 */
@SuppressWarnings("ArrayRecordComponent")
public record Demands(Aim aim, double[] floors, PortLimits portLimits) {
  /** A rate within this share of its floor meets it. That is wide enough for single precision. */
  private static final double TOLERANCE = 1e-6;

  /** What is made as large as it can be. */
  public enum Aim {
    /** The weighted sum of the rates, or its ratio to the total power. */
    SUM,
    /** The least ratio of a user's rate to its weight. */
    MAX_MIN,
    /** Minus the transmit power. */
    LEAST_POWER
  }

  /** Returns the demands of the paper's problem. */
  public static Demands none(int users) {
    return new Demands(Aim.SUM, new double[users], PortLimits.NONE);
  }

  /** Returns whether any user has a floor. */
  public boolean hasFloors() {
    for (double floor : floors) {
      if (floor > 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether each user's rate is tied to a target, and not just added to the others. */
  public boolean hasTargets() {
    return aim != Aim.SUM || hasFloors();
  }

  /** Returns whether the ports have a limit of their own. */
  public boolean limitsPorts() {
    return portLimits.groups() > 0;
  }

  /** Returns the least ratio of a rate to its floor, which is infinite without floors. */
  public double reach(double[] rates) {
    return leastRatio(rates, floors);
  }

  /** Returns whether a user's rate is below its floor. */
  public boolean misses(int user, double rate) {
    return !(rate >= floors[user] * (1 - TOLERANCE));
  }

  /** Returns the least ratio of a rate to its share, over the users that have one. */
  static double leastRatio(double[] rates, double[] shares) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < rates.length; k++) {
      least = shares[k] > 0 ? Math.min(least, rates[k] / shares[k]) : least;
    }
    return least;
  }
}
