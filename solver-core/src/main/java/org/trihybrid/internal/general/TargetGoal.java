package org.trihybrid.internal.general;

import java.util.Arrays;
import org.trihybrid.Objective;
import org.trihybrid.internal.model.Balancer;
import org.trihybrid.internal.model.Demands;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.PowerSplit;
import org.trihybrid.internal.model.Problem;

/**
 * Floors, max-min and least power. Each evaluation balances the users' scales so that every rate is
 * at its target, so the floors hold exactly at each step of a climb, and no penalty has to be
 * tuned. Under a sum of rates, a user's target is its floor plus the square of a variable. Where
 * the floors are out of reach, the goal is the share of them that all users get.
 */
final class TargetGoal extends Goal {
  /** The values are corrected for errors of this size, which leaves their square. */
  private static final double LOOSE = 2e-4;

  /** The floors are raised by this share, so that rounding leaves no rate below its own. */
  private static final double SAFETY = 1e-10;

  /** A user whose SNR would be lower with all the power has no channel, and is left out. */
  private static final double DEAD = 1e-9;

  private final Demands.Aim aim;
  private final Balancer balancer;
  private final PowerSplit before;
  private final boolean[] alive;
  private final double[] roots;
  private final double[] strides;
  private final double[] turned;
  private boolean nearest;
  private double price;

  TargetGoal(Problem problem, BandUplink uplink, Prices prices) {
    super(problem, uplink, prices);
    aim = problem.demands().aim();
    balancer = new Balancer(uplink, uplink.rates, uplink.shapePowers);
    before = new PowerSplit(problem.users());
    alive = new boolean[problem.users()];
    roots = new double[problem.users()];
    strides = new double[problem.users()];
    turned = new double[problem.users()];
  }

  @Override
  void restart() {
    super.restart();
    split.capped &= aim != Demands.Aim.LEAST_POWER;
    uplink.scale(split.scales);
    uplink.evaluate();
    double[] floors = problem.demands().floors();
    for (int k = 0; k < floors.length; k++) {
      double extra = Math.max(uplink.rates[k] - floors[k], 0.2 * uplink.rates[k]) + 1e-9;
      split.extras[k] = problem.weights()[k] > 0 ? extra : 0;
    }
  }

  @Override
  double merit() {
    findAlive();
    nearest = false;
    double value = value();
    if (value < 0 && problem.objective() == Objective.EE && !split.capped) {
      split.capped = true;
      value = value();
    }
    if (value < 0 && problem.demands().hasFloors()) {
      nearest = true;
      value = value();
    }
    if (value < 0) {
      // Nobody can be served. The uplink still needs a state that keeps the budget.
      Arrays.fill(split.scales, 0);
      Arrays.fill(weights, 0);
      power = uplink.scale(split.scales);
      uplink.evaluate();
      return -1;
    }
    for (int k = 0; k < alive.length; k++) {
      boolean claims = problem.demands().floors()[k] > 0;
      if (!alive[k] && (claims || (aim == Demands.Aim.MAX_MIN && problem.weights()[k] > 0))) {
        return claims || nearest ? -1 : 0;
      }
    }
    return nearest ? Math.min(value - 1, 0) : value;
  }

  private void findAlive() {
    for (int k = 0; k < alive.length; k++) {
      alive[k] = uplink.gain(k) * prices.budget() > DEAD && uplink.shapePowers[k] > 0;
    }
  }

  @Override
  double value() {
    if (!balance(LOOSE)) {
      return Double.NEGATIVE_INFINITY;
    }
    power = balancer.power;
    double value = balancer.level;
    price = 1 / balancer.levelCost;
    if (!nearest && aim == Demands.Aim.LEAST_POWER) {
      value = 1 / power;
      price = value * value;
    } else if (!nearest && aim == Demands.Aim.SUM) {
      double extra = worth(power) * problem.weightedSum(balancer.extras);
      value = worth(power) * problem.weightedSum(balancer.floors) + balancer.level * extra;
      price = split.capped ? extra * price : cost(value);
    }
    for (int k = 0; k < weights.length; k++) {
      weights[k] = price * balancer.costs[k];
    }
    return value;
  }

  /** Sets the targets and meets them. After a failure the split is as it was. */
  private boolean balance(double tolerance) {
    balancer.larger = !nearest && aim == Demands.Aim.MAX_MIN;
    for (int k = 0; k < alive.length; k++) {
      double floor = alive[k] ? problem.demands().floors()[k] * (1 + SAFETY) : 0;
      double extra =
          switch (aim) {
            case SUM -> split.extras[k];
            case MAX_MIN -> problem.weights()[k];
            case LEAST_POWER -> 0;
          };
      balancer.floors[k] = nearest ? 0 : floor;
      balancer.extras[k] = nearest ? floor : alive[k] ? extra : 0;
    }
    before.copyFrom(split);
    // An efficient design may pass the budget on its way, and is then capped.
    double budget = prices.budget() * (!isCapped() && aim == Demands.Aim.SUM ? 4 : 1);
    if (balancer.balance(split, budget, isCapped(), tolerance)) {
      return true;
    }
    split.copyFrom(before);
    return false;
  }

  private boolean isCapped() {
    return nearest || split.capped;
  }

  @Override
  void meetExactly() {
    if (!balance(1e-12) && !balance(1e-9) && !balance(1e-6)) {
      uplink.scale(split.scales);
      uplink.evaluate();
    }
  }

  @Override
  boolean wantsAllPower() {
    return nearest || (split.capped && !problem.demands().hasFloors());
  }

  @Override
  boolean usesBudget() {
    return isCapped();
  }

  @Override
  double price(double marginal) {
    return price;
  }

  @Override
  boolean reconsider(double value, double marginal) {
    if (nearest) {
      return value > 1;
    }
    return aim == Demands.Aim.SUM && super.reconsider(value, price);
  }

  @Override
  int variables() {
    return aim == Demands.Aim.SUM ? alive.length : 0;
  }

  @Override
  void chart() {
    double unit = Math.min(1, Matrices.sum(uplink.rates) / alive.length);
    for (int k = 0; k < variables(); k++) {
      split.extras[k] *= nearest ? 1 : split.level;
      roots[k] = Math.sqrt(split.extras[k]);
      // The slope vanishes with the variable, so a user who would gain is lifted off its floor.
      if (!nearest && weights[k] < 0.98 * worth(power) * problem.weights()[k]) {
        roots[k] =
            Math.max(
                roots[k], Math.min(0.05 * Math.sqrt(unit), 0.05 * Math.sqrt(max(split.extras))));
      }
      strides[k] = nearest ? 0 : Math.sqrt(unit / (1 + 0.5 * split.extras[k]));
    }
    split.level = nearest || aim != Demands.Aim.SUM ? split.level : 1;
  }

  private static double max(double[] values) {
    double max = values[0];
    for (double value : values) {
      max = Math.max(max, value);
    }
    return max;
  }

  @Override
  void take(double[] x, int offset) {
    for (int k = 0; k < variables(); k++) {
      turned[k] = roots[k] + strides[k] * x[offset + k];
      split.extras[k] = problem.weights()[k] > 0 ? turned[k] * turned[k] + 1e-30 : 0;
    }
  }

  @Override
  void derive(double[] gradient, int offset) {
    for (int k = 0; k < variables(); k++) {
      double gain = alive[k] ? worth(power) * problem.weights()[k] - weights[k] : 0;
      gradient[offset + k] = gain * split.level * 2 * turned[k] * strides[k];
    }
  }
}
