package org.trihybrid.internal.search;

import java.util.Arrays;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Problem;

/** A state of the search: each port's point and, for {@code pc}, phase; and the uplink powers. */
public final class Placement extends State {
  /** Each port's point. */
  public final int[] points;

  /** The factor on each port's row in its subarray's sum: the conjugate of its entry of F_RF. */
  public final double[] turnRe;

  public final double[] turnIm;

  /** The discrete phases, indexed {@code [chain][port]}. Unwired entries are ignored. */
  public final int[][] levels;

  /** Each user's uplink power, for one subcarrier after another. */
  public final double[] powers;

  /** What each user's rate is worth, with a mean of 1. */
  public final double[] weights;

  /** What one port is worth, in nats and up to one a subcarrier. */
  public double worth;

  /** Creates a placement with every phase at 0. */
  public Placement(Problem problem) {
    points = new int[problem.ports()];
    turnRe = new double[problem.ports()];
    turnIm = new double[problem.ports()];
    levels = new int[problem.quantised() ? problem.chains() : 0][problem.ports()];
    powers = new double[problem.users() * problem.subcarriers()];
    weights = problem.weights().clone();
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
    System.arraycopy(other.weights, 0, weights, 0, weights.length);
    worth = other.worth;
    merit = other.merit;
    contested = other.contested;
    return this;
  }

  /** Returns how many of the powers are 0. */
  public int unserved() {
    int count = 0;
    for (double power : powers) {
      count += power == 0 ? 1 : 0;
    }
    return count;
  }

  /** Returns F_RF, given each subarray's first port and then the number of ports. */
  public ComplexMatrix analog(int[] firsts) {
    Dense analog = new Dense(points.length, firsts.length - 1);
    for (int chain = 0; chain < analog.columns(); chain++) {
      for (int port = firsts[chain]; port < firsts[chain + 1]; port++) {
        analog.set(port, chain, turnRe[port], -turnIm[port]);
      }
    }
    return Matrices.freeze(analog, 1);
  }
}
