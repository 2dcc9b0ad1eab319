package org.trihybrid.internal.general;

import java.util.Arrays;
import org.trihybrid.Objective;
import org.trihybrid.internal.model.Elementary;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Problem;

/**
 * The ports' limits as prices (Yu and Lan, 2007). With the prices Lambda, all limits become one on
 * {@code tr(Lambda Q)}, for the transmit covariance Q. That is a relaxation at any prices, and at
 * the right ones its optimum keeps each limit. The total limit has the price 1.
 */
public final class Prices {
  private static final double HIGHEST = 1e6;

  /** A lone port's power falls with the square of its price, which makes this Newton's step. */
  private static final double FIRST_STEP = 0.5;

  /** Each port's price, at least 1. */
  public final double[] ofPort;

  private final Problem problem;
  private final double[] logs;
  private final double[] steps;
  private final Anderson mixer;

  /** The logarithm of the common factor that has been put on the prices. */
  private double shift;

  private double allowed;
  private double aim;
  private double offset;

  Prices(Problem problem) {
    this.problem = problem;
    ofPort = new double[problem.ports()];
    logs = new double[problem.ports()];
    steps = new double[problem.ports()];
    mixer = new Anderson(problem.demands().limitsPorts() ? problem.ports() : 0);
    reset();
  }

  /** Leaves only the total limit. */
  void reset() {
    Arrays.fill(ofPort, 1);
    mixer.clear();
    shift = 0;
    allowed = problem.budget();
    aim = 1;
    offset = 0;
  }

  /** Puts another limit in the place of the budget. */
  void limitTo(double power) {
    allowed = power;
  }

  /** Returns the limit on the priced power. */
  double budget() {
    return aim * allowed + offset;
  }

  /** Returns the transmit power that a priced power stands for. */
  double transmitted(double priced) {
    // Far from the right prices the offset could outweigh the circuits, and give EE a pole.
    double most = priced + 0.99 * problem.efficiency() * problem.circuitPower();
    return priced - Math.min(offset, problem.objective() == Objective.EE ? most : 0.99 * priced);
  }

  /**
   * Raises the prices of the ports above their limit, and lowers the others.
   *
   * @param capped whether the design uses the whole budget, so that only the prices' ratios count
   * @param share the share of each limit to aim for
   */
  void adjust(double[] powers, boolean capped, double share) {
    aim = share;
    double limit = aim * problem.demands().portPower();
    // If the ports' limits imply the total one, that needs no price of its own.
    boolean free =
        capped
            && problem.maxPower() >= problem.ports() * problem.demands().portPower() * (1 - 1e-9);
    double common = capped && !free ? logRatio(Matrices.sum(powers), aim * problem.budget()) : 0;
    for (int port = 0; port < powers.length; port++) {
      logs[port] = Elementary.log(ofPort[port]);
      double step = FIRST_STEP * (logRatio(powers[port], limit) - common);
      steps[port] = free ? step : Math.max(step, -logs[port]);
      logs[port] -= shift;
    }
    mixer.improve(logs, steps);
    double least = Double.POSITIVE_INFINITY;
    for (int port = 0; port < powers.length; port++) {
      ofPort[port] *= Elementary.stepFactor(steps[port]);
      least = Math.min(least, ofPort[port]);
    }
    double divisor = free ? least : 1;
    shift -= Elementary.log(divisor);
    offset = 0;
    for (int port = 0; port < powers.length; port++) {
      ofPort[port] = Math.max(1, Math.min(HIGHEST, ofPort[port] / divisor));
      offset += (ofPort[port] - 1) * limit;
    }
  }

  /** Forgets the earlier steps, because the ports will answer the prices in another way. */
  void forget() {
    mixer.clear();
  }

  private static double logRatio(double power, double limit) {
    return Elementary.log(Math.max(0.05, power / limit));
  }
}
