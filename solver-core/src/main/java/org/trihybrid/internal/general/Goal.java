package org.trihybrid.internal.general;

import java.util.Arrays;
import org.trihybrid.Objective;
import org.trihybrid.internal.model.PowerSplit;
import org.trihybrid.internal.model.Problem;

/**
 * An objective with its constraints, as a smooth function with none. Given G and the shape of T, it
 * chooses the users' scales. To the first order its value then moves as {@code sum(weights o rates)
 * - price power} does, which is all that a climb or a move needs to know of it.
 */
public abstract class Goal {
  /** Its state, from which the next evaluation starts. */
  public final PowerSplit split;

  /** What a unit of each user's rate is worth, as last evaluated. */
  public final double[] weights;

  final Problem problem;
  final BandUplink uplink;
  final Prices prices;

  /** The priced power, as last evaluated. */
  double power;

  Goal(Problem problem, BandUplink uplink, Prices prices) {
    this.problem = problem;
    this.uplink = uplink;
    this.prices = prices;
    split = new PowerSplit(problem.users());
    weights = new double[problem.users()];
  }

  static Goal of(Problem problem, BandUplink uplink, Prices prices) {
    return problem.demands().hasTargets()
        ? new TargetGoal(problem, uplink, prices)
        : new SumGoal(problem, uplink, prices);
  }

  /** Forgets its state, for a new shape. */
  void restart() {
    Arrays.fill(split.scales, 1);
    split.level = 1;
    split.capped = problem.objective() == Objective.SE;
  }

  /** Evaluates the uplink, and returns a value above 0, or minus infinity if there is no way. */
  abstract double value();

  /** Evaluates a state that may have changed in any way, and returns its {@link Problem#merit}. */
  double merit() {
    return value();
  }

  /** Leaves the uplink evaluated, with the constraints met to the last digits. */
  void meetExactly() {}

  /** Returns whether the last evaluation used the whole budget. */
  boolean usesBudget() {
    return split.capped;
  }

  /** Returns whether a design may be scaled up until it reaches a limit. */
  boolean wantsAllPower() {
    return split.capped;
  }

  /** Returns what a unit of power costs, given what one brings when all users share it. */
  abstract double price(double marginal);

  /** After a climb, changes whether the budget binds if that was wrong, and says whether it did. */
  boolean reconsider(double value, double marginal) {
    boolean capped =
        split.capped
            ? problem.objective() == Objective.SE || marginal >= cost(value) * (1 - 1e-6)
            : power > prices.budget();
    boolean changed = capped != split.capped;
    split.capped = capped;
    return changed;
  }

  /** Returns what one more watt takes from an energy efficiency. */
  final double cost(double efficiency) {
    return efficiency * worth(power) / problem.efficiency();
  }

  /** Returns the objective of one bit at a priced power. */
  final double worth(double priced) {
    return problem.value(1, prices.transmitted(priced));
  }

  /** Returns the number of its own variables. */
  int variables() {
    return 0;
  }

  /** Makes the present state that at which its variables are 0. */
  void chart() {}

  /** Takes its variables from an offset on. */
  void take(double[] x, int offset) {}

  /** Writes the last value's derivatives by them. */
  void derive(double[] gradient, int offset) {}
}
