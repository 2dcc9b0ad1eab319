package org.trihybrid.internal.model;

/**
 * Finds the users' scales at which each rate equals its target, by Newton's method on the
 * logarithms of both. A target is {@code floor + level extra}, or the larger of those two terms.
 * Either the power is given and the level is sought, or the other way round.
 */
public final class Balancer {
  /** The users' rates, as a function of the scales on their powers. */
  public interface Rated {
    /** Brings the rates up to date for these scales, and returns the power. */
    double evaluate(double[] scales);

    /** Writes the derivative of each user's rate, a row, by the logarithm of each user's scale. */
    void couplings(double[][] jacobian);
  }

  /** No smaller rate can be told from rounding. */
  private static final double LEAST_RATE = 1e-11;

  private static final int MAX_STEPS = 60;

  /** The search gives up after this many steps towards a level or a power that is not allowed. */
  private static final int PATIENCE = 8;

  /** The inputs. A user with neither a floor nor an extra is off. */
  public final double[] floors;

  public final double[] extras;

  /** Whether a target is the larger of its two terms. */
  public boolean larger;

  /** The power that one more unit of each user's rate would take. */
  public final double[] costs;

  /** The power that one more unit of the level would take. */
  public double levelCost;

  /** The level and the power, corrected for the last errors in the rates. */
  public double level;

  public double power;

  private final Rated uplink;
  private final double[] rates;
  private final double[] shapePowers;
  private final Dominant jacobian;
  private final double[] errors;
  private final double[] slopes;

  /** Takes the arrays in which the uplink keeps its rates, and its powers at a scale of 1. */
  public Balancer(Rated uplink, double[] rates, double[] shapePowers) {
    this.uplink = uplink;
    this.rates = rates;
    this.shapePowers = shapePowers;
    int users = rates.length;
    floors = new double[users];
    extras = new double[users];
    costs = new double[users];
    errors = new double[users];
    slopes = new double[users];
    jacobian = new Dominant(users);
  }

  /**
   * Starts from a split, and leaves the result in it and in the uplink. Returns whether each rate
   * came within a share of its target.
   *
   * @param budget the power if it is {@code given}, and otherwise a limit on it
   */
  public boolean balance(PowerSplit split, double budget, boolean given, double tolerance) {
    double lowest = lowestLevel();
    split.level = Math.max(split.level, lowest);
    for (int k = 0; k < costs.length; k++) {
      split.scales[k] = isOn(k) ? (split.scales[k] > 0 ? split.scales[k] : 1) : 0;
    }
    for (int step = 0, pressed = 0; step < MAX_STEPS && pressed < PATIENCE; step++) {
      rescale(split.scales, budget, given);
      double total = uplink.evaluate(split.scales);
      if (linearise(split, total, given) <= tolerance || !Double.isFinite(level + power)) {
        return Double.isFinite(level + power) && level > 0 && power > 0;
      }
      pressed += (given ? level < lowest : total >= budget * (1 - 1e-9) && power > total) ? 1 : 0;
      advance(split, lowest);
    }
    return false;
  }

  /** Takes one step from rates that are up to date, and returns their largest relative error. */
  public double step(PowerSplit split, double budget, boolean given) {
    double miss = linearise(split, uplink.evaluate(split.scales), given);
    advance(split, lowestLevel());
    rescale(split.scales, budget, given);
    return miss;
  }

  private void advance(PowerSplit split, double lowest) {
    double rise = level - split.level;
    double next = Math.max(lowest, split.level * Elementary.stepFactor(rise / split.level));
    double taken = next == lowest ? next - split.level : rise;
    split.level = next;
    for (int k = 0; k < costs.length; k++) {
      errors[k] += slopes[k] * Math.max(-2.5 * next, taken);
    }
    jacobian.solve(errors);
    for (int k = 0; k < costs.length; k++) {
      split.scales[k] *= isOn(k) ? Elementary.stepFactor(errors[k]) : 0;
    }
  }

  private boolean isOn(int k) {
    return floors[k] > 0 || extras[k] > 0;
  }

  /** Below this level no target depends on it. */
  private double lowestLevel() {
    double lowest = Double.POSITIVE_INFINITY;
    for (int k = 0; larger && k < floors.length; k++) {
      lowest = extras[k] > 0 ? Math.min(lowest, floors[k] / extras[k] * (1 + 1e-13)) : lowest;
    }
    return lowest < Double.POSITIVE_INFINITY ? Math.max(lowest, 1e-100) : 1e-100;
  }

  private void rescale(double[] scales, double budget, boolean given) {
    double total = Matrices.dot(scales, shapePowers);
    for (int k = 0; (given || total > budget) && k < scales.length; k++) {
      scales[k] *= budget / total;
    }
  }

  /** Sets up Newton's equations, finds the costs, and returns the largest relative error. */
  private double linearise(PowerSplit split, double total, boolean given) {
    uplink.couplings(jacobian.entries);
    double mean = 0;
    for (double rate : rates) {
      mean += rate / costs.length;
    }
    double miss = 0;
    for (int k = 0; k < costs.length; k++) {
      double extra = split.level * extras[k];
      double target = Math.max(LEAST_RATE, larger ? Math.max(floors[k], extra) : floors[k] + extra);
      double rate = Math.max(rates[k], 0.01 * LEAST_RATE);
      double[] row = jacobian.entries[k];
      double others = 0;
      for (int j = 0; j < row.length; j++) {
        others -= j == k ? 0 : row[j];
      }
      // The noise keeps the diagonal dominant, and rounding must not undo that.
      row[k] = isOn(k) ? Math.max(row[k], Math.max(others * (1 + 1e-13), 0.01 * LEAST_RATE)) : 1;
      errors[k] = isOn(k) ? rate * Elementary.log(target / rate) : 0;
      slopes[k] = larger && extra < floors[k] ? 0 : rate / target * extras[k];
      costs[k] = split.scales[k] * shapePowers[k];
      double error =
          (Math.abs(target - rate) - 1e-14) / (target + (floors[k] > 0 ? 0 : 0.01 * mean));
      miss = isOn(k) ? Math.max(miss, error) : miss;
    }
    jacobian.factorise();
    jacobian.solveTransposed(costs);
    levelCost = Matrices.dot(costs, slopes);
    double shortfall = Matrices.dot(costs, errors);
    level = given ? split.level - shortfall / levelCost : split.level;
    power = given ? total : total + shortfall;
    return miss;
  }
}
