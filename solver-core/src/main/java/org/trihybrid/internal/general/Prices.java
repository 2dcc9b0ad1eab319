package org.trihybrid.internal.general;

import java.util.Arrays;
import org.trihybrid.Objective;
import org.trihybrid.internal.model.Elementary;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.PortLimits;
import org.trihybrid.internal.model.Problem;

/**
 * The ports' limits as prices (Yu and Lan, 2007). With the prices Lambda, all limits become one on
 * {@code tr(Lambda Q)}, for the transmit covariance Q. That is a relaxation at any prices, and at
 * the right ones its optimum keeps each limit. The total limit has the price 1.
 */
public final class Prices {
  private static final double HIGHEST = 1e6;

  /** A limit that does not bind stops falling at this share of the highest price. */
  private static final double NEGLIGIBLE = 1e-5;

  /** A lone port's power falls with the square of its price, which makes this Newton's step. */
  private static final double FIRST_STEP = 0.5;

  /** Each port's price, at least 1. The ports of a group share theirs. */
  public final double[] ofPort;

  private final Problem problem;
  private final PortLimits limits;
  private final double[] ofGroup;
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
    limits = problem.demands().portLimits();
    ofGroup = new double[limits.groups()];
    logs = new double[limits.groups()];
    steps = new double[limits.groups()];
    mixer = new Anderson(limits.groups());
    reset();
  }

  /** Leaves only the total limit. */
  void reset() {
    Arrays.fill(ofPort, 1);
    Arrays.fill(ofGroup, 1);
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
   * Raises the prices of the groups above their limit, and lowers the others.
   *
   * @param capped whether the design uses the whole budget, so that only the prices' ratios count
   * @param share the share of each limit to aim for
   */
  void adjust(double[] powers, boolean capped, double share) {
    aim = share;
    // If the ports' limits imply the total one, that needs no price of its own.
    boolean free = capped && problem.maxPower() >= limits.total() * (1 - 1e-9);
    double common = capped && !free ? logRatio(Matrices.sum(powers), aim * problem.budget()) : 0;
    double[] watts = limits.watts();
    double top = 1;
    for (double price : ofGroup) {
      top = Math.max(top, price);
    }
    double floor = free ? Elementary.log(top * NEGLIGIBLE) : 0;
    for (int group = 0; group < watts.length; group++) {
      logs[group] = Elementary.log(ofGroup[group]);
      double over = logRatio(limits.power(group, powers), aim * watts[group]);
      double step = FIRST_STEP * (over - common);
      steps[group] = Math.max(step, floor - logs[group]);
      logs[group] -= shift;
    }
    mixer.improve(logs, steps);
    double least = Double.POSITIVE_INFINITY;
    for (int group = 0; group < watts.length; group++) {
      ofGroup[group] *= Elementary.stepFactor(steps[group]);
      least = Math.min(least, ofGroup[group]);
    }
    double divisor = free ? least : 1;
    shift -= Elementary.log(divisor);
    offset = 0;
    for (int group = 0; group < watts.length; group++) {
      ofGroup[group] = Math.max(1, Math.min(HIGHEST, ofGroup[group] / divisor));
      offset += (ofGroup[group] - 1) * (aim * watts[group]);
      Arrays.fill(ofPort, limits.firsts()[group], limits.firsts()[group + 1], ofGroup[group]);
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
