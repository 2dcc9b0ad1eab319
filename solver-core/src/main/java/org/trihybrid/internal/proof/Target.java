package org.trihybrid.internal.proof;

import org.jspecify.annotations.Nullable;
import org.trihybrid.Objective;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Problem;

/**
 * The value that the proof shows no design to exceed, and the best design that it has met. The
 * objective is a rate over {@code base + slope p}, for the share p of the budget that is sent.
 */
final class Target {
  private final double base;
  private final double slope;
  private final double gap;
  private double value;

  private double reached;

  /** The places and powers of the best design, if the proof found it. */
  int @Nullable [] selection;

  double @Nullable [] powers;

  /** Starts at a value within the gap of a design's. */
  Target(Problem problem, double gap, double reached, double least) {
    boolean efficiency = problem.objective() == Objective.EE;
    base = efficiency ? problem.circuitPower() : 1;
    slope = efficiency ? problem.budget() / problem.efficiency() : 0;
    this.gap = gap;
    this.reached = reached;
    value = Math.max(least, raised(reached));
  }

  /** The other half of the gap is left to the step that turns powers into a precoder. */
  private double raised(double objective) {
    return objective * (1 + gap / 2);
  }

  /** Returns the best objective that a design is known to reach. */
  double reached() {
    return reached;
  }

  double value() {
    return value;
  }

  /** Returns the price of power below which a bound would gain from sending more. */
  double leastPrice() {
    return value * slope;
  }

  /** Returns the bound on the objective in a box whose rates are at most {@code sum + price p}. */
  double bound(Box box, double sum, double price) {
    double least = Matrices.sum(box.low);
    double most = Math.min(1, Matrices.sum(box.high));
    return Math.max(objective(sum + price * least, least), objective(sum + price * most, most));
  }

  /** Returns the largest such sum whose bound is no more than a given one. */
  double sum(Box box, double bound, double price) {
    double least = Matrices.sum(box.low);
    double most = Math.min(1, Matrices.sum(box.high));
    double gain = bound * slope - price;
    return bound * base + Math.min(gain * least, gain * most);
  }

  double objective(double rate, double power) {
    return rate / (base + slope * power);
  }

  /** Takes a design if it is the best. */
  void offer(double objective, int[] places, double[] shares) {
    if (objective > reached) {
      reached = objective;
      selection = places;
      powers = shares.clone();
      value = Math.max(value, raised(objective));
    }
  }
}
