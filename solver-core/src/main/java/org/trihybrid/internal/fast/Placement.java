package org.trihybrid.internal.fast;

import java.util.Arrays;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Wiring;

/** A state of the search: each port's point and, for {@code pc}, phase; and the uplink powers. */
public final class Placement {
  /** Each port's point. */
  public final int[] points;

  /** The factor on each port's row in its subarray's sum: the conjugate of its entry of F_RF. */
  final double[] turnRe;

  final double[] turnIm;

  /** The discrete phases, indexed {@code [chain][port]}. Unwired entries are ignored. */
  final int[][] levels;

  /** Each user's uplink power. */
  public final double[] powers;

  /** The objective, which for {@code fc} is that of {@code fd} on these points. */
  double value = Double.NEGATIVE_INFINITY;

  /** Whether another set of served users came close. */
  boolean contested;

  /** Creates a placement with every phase at 0. */
  public Placement(Problem problem) {
    points = new int[problem.ports()];
    turnRe = new double[problem.ports()];
    turnIm = new double[problem.ports()];
    levels = new int[problem.quantised() ? problem.users() : 0][problem.ports()];
    powers = new double[problem.users()];
    Arrays.fill(turnRe, 1);
  }

  /** Takes over another state, and returns this one. */
  public Placement copyFrom(Placement other) {
    System.arraycopy(other.points, 0, points, 0, points.length);
    System.arraycopy(other.turnRe, 0, turnRe, 0, points.length);
    System.arraycopy(other.turnIm, 0, turnIm, 0, points.length);
    System.arraycopy(other.powers, 0, powers, 0, powers.length);
    for (int chain = 0; chain < levels.length; chain++) {
      System.arraycopy(other.levels[chain], 0, levels[chain], 0, points.length);
    }
    value = other.value;
    contested = other.contested;
    return this;
  }

  /** Sets each port's turn from its level in its subarray. */
  void takeTurns(Wiring wiring, PhaseGrid grid) {
    for (int chain = 0; chain < levels.length; chain++) {
      for (int port = wiring.firstPort(chain); port < wiring.endPort(chain); port++) {
        turnRe[port] = grid.cos(grid.wrap(-levels[chain][port]));
        turnIm[port] = grid.sin(grid.wrap(-levels[chain][port]));
      }
    }
  }

  /** Sets each port's level in its subarray from its turn. */
  void takeLevels(Wiring wiring, PhaseGrid grid) {
    for (int chain = 0; chain < levels.length; chain++) {
      for (int port = wiring.firstPort(chain); port < wiring.endPort(chain); port++) {
        levels[chain][port] = grid.nearest(turnRe[port], -turnIm[port]);
      }
    }
  }

  /** Returns whether this is better by more than rounding. */
  boolean beats(double other) {
    return value > other + 1e-7 * Math.abs(value);
  }
}
