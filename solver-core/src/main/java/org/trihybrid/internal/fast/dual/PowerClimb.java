package org.trihybrid.internal.fast.dual;

import java.util.Arrays;
import org.trihybrid.Objective;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Trace;

/**
 * Maximises SE or EE over the uplink powers and a rate's further variables, with no constraints to
 * keep. The variables are amplitudes: {@code q = reference x^2}, scaled down to the power limit
 * where they exceed it, and always scaled to it for SE. So a user can fade out smoothly.
 */
final class PowerClimb implements Ascent.Smooth {
  private final Problem problem;
  private final int users;
  private final Ascent ascent;
  private final double[] x;
  private final double[] gradient;
  private final double[] powers;
  private final double[] slopes;
  private final double meanWeight;
  private RateFunction function;
  private double reference;
  private double unit;
  private boolean pressedInwards;
  private boolean flat;

  PowerClimb(Problem problem, RateFunction widest) {
    this.problem = problem;
    function = widest;
    users = problem.users();
    x = new double[users + widest.variables()];
    gradient = new double[x.length];
    ascent = new Ascent(x.length);
    powers = new double[users];
    slopes = new double[users];
    meanWeight = Matrices.sum(problem.weights()) / users;
  }

  /**
   * Improves the powers in place, and returns the objective. The rate is last evaluated at the
   * result. A user with no power stays off.
   */
  double climb(RateFunction rate, double[] start, double tolerance, Trace trace) {
    function = rate;
    int n = users + rate.variables();
    Arrays.fill(x, 0, n, 0);
    chart(start, 1);
    unit = 1;
    double value = evaluate(x, gradient);
    flat = !(value > 1e-14 * meanWeight * problem.value(1, reference * users));
    if (!flat) {
      // A rate's curvature in the amplitudes grows with it, up to about one bit a user.
      unit = Math.min(value / users, problem.value(meanWeight, reference * users));
      ascent.climb(this, x, n, tolerance, trace, unit);
      if (pressedInwards) {
        // A long step can land beyond the limit, where the objective is flat in the total power.
        chart(powers, 1 - 1e-7);
        ascent.climb(this, x, n, tolerance, trace, unit);
      }
      value = trace.last();
    } else {
      trace.add(value);
    }
    System.arraycopy(powers, 0, start, 0, users);
    return value;
  }

  boolean converged() {
    return flat || ascent.converged();
  }

  private void chart(double[] from, double share) {
    double total = 0;
    for (double power : from) {
      total += power;
    }
    reference = share * total / users;
    for (int k = 0; k < users; k++) {
      x[k] = Math.sqrt(users * from[k] / total);
    }
  }

  @Override
  public double evaluate(double[] at, double[] result) {
    double norm = 0;
    for (int k = 0; k < users; k++) {
      norm += at[k] * at[k];
    }
    if (norm == 0) {
      // A step can land exactly on a lone user's amplitude of 0.
      return Double.NEGATIVE_INFINITY;
    }
    boolean se = problem.objective() == Objective.SE;
    boolean limited = se || reference * norm >= problem.maxPower() * (1 - 1e-12);
    double total = limited ? problem.maxPower() : reference * norm;
    double each = total / norm;
    for (int k = 0; k < users; k++) {
      powers[k] = each * at[k] * at[k];
    }
    double rate = function.rate(powers, slopes, at, result);
    double radial = 0;
    for (double slope : slopes) {
      radial += slope;
    }
    // The rate that a unit of ln(total power) must bring to pay for itself.
    double cost = se ? 0 : rate * total / (problem.efficiency() * problem.totalPower(total));
    pressedInwards = limited && radial < cost;
    double factor = problem.value(1, total) / unit;
    double common = (limited ? radial : cost) / norm;
    for (int k = 0; k < users; k++) {
      // Below this amplitude the slope is rounding noise.
      result[k] = Math.abs(at[k]) < 1e-6 ? 0 : 2 * factor * (slopes[k] / at[k] - common * at[k]);
    }
    for (int i = users, end = users + function.variables(); i < end; i++) {
      result[i] *= factor;
    }
    return rate * factor;
  }
}
