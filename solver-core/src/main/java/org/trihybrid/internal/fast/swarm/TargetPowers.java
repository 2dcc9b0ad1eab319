package org.trihybrid.internal.fast.swarm;

import static org.trihybrid.internal.kernels.Kernels.WIDTH;

import java.util.Arrays;
import org.trihybrid.internal.model.Balancer;
import org.trihybrid.internal.model.Demands;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.PowerSplit;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Rates;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.search.Placement;

/**
 * Max-min or least power, on one subcarrier. Each improvement is one of Newton's steps towards the
 * powers at which every rate is on its target. A user's weight is the power that its rate costs.
 */
final class TargetPowers extends Powers implements Balancer.Rated {
  /** The merit is corrected for errors in the rates up to this share. */
  private static final double TRUSTED = 0.05;

  private final boolean least;
  private final Balancer balancer;
  private final PowerSplit split;
  private final double[] rates;
  private double budget;
  private int lane;

  TargetPowers(Problem problem) {
    super(problem);
    least = problem.demands().aim() == Demands.Aim.LEAST_POWER;
    rates = new double[users];
    double[] ones = new double[users];
    Arrays.fill(ones, 1);
    balancer = new Balancer(this, rates, ones);
    split = new PowerSplit(users);
    double[] targets = least ? problem.demands().floors() : problem.weights();
    System.arraycopy(targets, 0, least ? balancer.floors : balancer.extras, 0, users);
  }

  @Override
  void use(Whitened channel) {
    budget = problem.searchBudget(channel);
    floor = 1e-12 * Math.min(budget, 1 / channel.peakGain());
  }

  /** One user's gain does not make up for another's loss, so each term is a change of 1 / SINR. */
  @Override
  double loss(int of) {
    double sum = 0;
    for (int at = of; at < factors.length; at += WIDTH) {
      double error = held[at] * noises[at];
      sum +=
          weights[at] * (1 - error) * (factors[at] - 1) / Math.max(1 - factors[at] * error, 1e-14);
    }
    return sum;
  }

  @Override
  boolean improve(int of, Placement at) {
    lane = of;
    double sum = 0;
    for (int k = 0; k < users; k++) {
      split.scales[k] = Math.max(at.powers[k], floor);
      rates[k] = Rates.of(Math.max(0, split.scales[k] / error(lane, 0, k) - 1));
      sum += rates[k];
    }
    split.level = sum / users;
    double miss = balancer.step(split, budget, !least);
    double mean = Matrices.sum(balancer.costs) / users;
    // Where nobody can be heard, the step is not a number.
    boolean sound =
        mean > 0
            && Double.isFinite(mean + balancer.level + balancer.power + evaluate(split.scales));
    at.worth = Math.min(1, sum * Rates.LN2 / problem.ports());
    at.merit = !sound || miss > TRUSTED ? 0 : least ? 1 / balancer.power : balancer.level;
    for (int k = 0; sound && k < users; k++) {
      at.powers[k] = split.scales[k];
      at.weights[k] = balancer.costs[k] / mean;
    }
    return sound && miss > TRUSTED;
  }

  @Override
  public double evaluate(double[] scales) {
    double total = 0;
    for (double scale : scales) {
      total += scale;
    }
    return total;
  }

  @Override
  public void couplings(double[][] jacobian) {
    for (int k = 0; k < users; k++) {
      double scale = 1 / (Rates.LN2 * error(lane, 0, k));
      for (int j = 0; j < users; j++) {
        double taken = square(lane, 0, k, j) * noises[j * WIDTH + lane] * scale;
        jacobian[k][j] = j == k ? 1 / Rates.LN2 - taken : -taken;
      }
    }
  }
}
