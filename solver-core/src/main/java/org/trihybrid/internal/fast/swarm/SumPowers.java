package org.trihybrid.internal.fast.swarm;

import static org.trihybrid.internal.kernels.Kernels.WIDTH;

import org.trihybrid.Objective;
import org.trihybrid.internal.model.Elementary;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Rates;
import org.trihybrid.internal.search.Placement;

/**
 * The weighted sum of the rates, or its ratio to the total power. The powers follow by modified
 * water-filling (Yu, 2007): {@code q = w / (price + tax) - 1 / gain}, where a user's gain is its
 * SINR for each watt, and its tax is what each of its watts takes from the others.
 */
final class SumPowers extends Powers {
  private static final int NEWTON_STEPS = 3;

  /** The merit is found again after a step that shifts more than this share of the power. */
  private static final double SHIFT = 0.08;

  private final boolean equal;
  private final double[] taxes;
  private final double[] bottoms;
  private final double[] wanted;
  private final double[] urgency;
  private final double[] sinr;

  SumPowers(Problem problem) {
    super(problem);
    equal = problem.hasEqualWeights();
    taxes = new double[users * problem.subcarriers()];
    bottoms = new double[taxes.length];
    wanted = new double[taxes.length];
    urgency = new double[users];
    sinr = new double[users];
  }

  @Override
  double loss(int lane) {
    double joint = equal ? 1 : 0;
    for (int at = lane; at != lane + factors.length; at += WIDTH) {
      joint = equal ? joint * factors[at] : joint + weights[at] * Elementary.log(factors[at]);
    }
    return equal ? joint - 1 : joint;
  }

  @Override
  boolean improve(int lane, Placement at) {
    double[] shares = problem.weights();
    double rate = 0;
    double total = 0;
    double radial = 0;
    for (int first = 0; first < taxes.length; first += users) {
      for (int k = 0; k < users; k++) {
        double power = Math.max(at.powers[first + k], floor);
        double inverted = 1 / error(lane, first, k);
        urgency[k] = shares[k] * inverted;
        sinr[k] = Math.max(power * inverted - 1, 1e-100);
        bottoms[first + k] = power / sinr[k];
        total += power;
      }
      for (int j = 0; j < users; j++) {
        double noise = noises[(first + j) * WIDTH + lane];
        double taken = 0;
        for (int k = 0; k < users; k++) {
          taken += k == j ? 0 : urgency[k] * square(lane, first, j, k);
        }
        taxes[first + j] = taken * noise * noise;
        radial += shares[j] * (1 - error(lane, first, j) * noise) - taken * noise;
      }
      rate += Rates.sum(shares, sinr);
    }
    int count = problem.subcarriers();
    at.worth = Math.min(count, rate * Rates.LN2 / problem.ports());
    at.merit = problem.value(rate / count, total / count);
    boolean se = problem.objective() == Objective.SE;
    double budget = count * problem.maxPower();
    double cost = se ? 0 : at.merit * Rates.LN2 / problem.efficiency();
    // Where the budget binds, its price can lie too far above the cost for a few steps to reach.
    double guess = se || total > 0.99 * budget ? Math.max(cost, radial / total) : cost;
    return radial > 0 && fill(at.powers, guess, cost, budget) > SHIFT * total;
  }

  /**
   * Seeks the price at which the budget is spent, but pays no less than what power costs. Returns
   * how much power that shifts.
   */
  private double fill(double[] powers, double guess, double cost, double budget) {
    double price = guess;
    double[] shares = problem.weights();
    double total = 0;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double slope = 0;
      total = 0;
      for (int first = 0; first < taxes.length; first += users) {
        for (int k = 0, i = first; k < users; k++, i++) {
          double inverted = 1 / (price + taxes[i]);
          double power = shares[k] * inverted - bottoms[i];
          slope += power > 0 ? shares[k] * inverted * inverted : 0;
          total += power > 0 ? power : 0;
          wanted[i] = power;
        }
      }
      if (price == cost ? total <= budget : Math.abs(total - budget) < 0.05 * budget) {
        break;
      }
      double next = slope > 0 ? price + (total - budget) / slope : 0;
      price = Math.max(cost, Math.max(0.5 * price, next));
    }
    double scale = cost == 0 || total > budget ? budget / total : 1;
    double shift = 0;
    for (int i = 0; total > 0 && i < powers.length; i++) {
      shift += Math.abs(scale * Math.max(0, wanted[i]) - powers[i]);
      powers[i] = scale * Math.max(0, wanted[i]);
    }
    return shift;
  }
}
