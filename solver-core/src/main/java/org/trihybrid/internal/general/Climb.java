package org.trihybrid.internal.general;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.fast.dual.Ascent;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Trace;

/**
 * Climbs a goal over the shape of T, the goal's own variables and any phases. Users with one
 * antenna need no imaginary parts.
 */
final class Climb implements Ascent.Smooth {
  /** Two climbs follow a change of the goal's form, and a third mends a wrong guess. */
  private static final int MAX_FORMS = 4;

  /** The goal's value after each step of the last climb, in the last form that it took. */
  final Trace history = new Trace();

  /** What a unit of power cost, as last evaluated. */
  double price;

  private final Problem problem;
  private final BandUplink uplink;
  private final Goal goal;

  private final int entries;
  private final int shapeVariables;
  private Network.@Nullable Stage phases;
  private Ascent ascent = new Ascent(0);
  private double[] x = {};
  private double reference;
  private double unit;
  private double marginal;
  private long iterations;
  private boolean converged;

  Climb(Problem problem, BandUplink uplink, Goal goal) {
    this.problem = problem;
    this.uplink = uplink;
    this.goal = goal;
    entries = problem.users() * uplink.entries();
    shapeVariables = problem.links().antennas() > 1 ? 2 * entries : entries;
  }

  /**
   * Climbs from the present state, whose G the uplink must hold, and returns the merit. The uplink
   * is left evaluated at the result.
   *
   * @param turned the stage whose phases climb too, if any
   */
  double climb(Network.@Nullable Stage turned, double tolerance) {
    double merit = goal.merit();
    history.clear();
    converged = true;
    price = 0;
    for (int form = 1; chart(turned); form++) {
      history.clear();
      ascent.climb(this, x, variables(), tolerance, history, unit);
      converged = ascent.converged();
      iterations += history.size();
      boolean wasCapped = goal.split.capped;
      boolean changed = goal.reconsider(history.last(), marginal);
      goal.split.capped |= wasCapped && form == MAX_FORMS;
      merit = changed || problem.demands().hasTargets() ? goal.merit() : history.last();
      if (!changed || form == MAX_FORMS) {
        break;
      }
    }
    return merit;
  }

  /** Returns the number of variables of the last chart. */
  int variables() {
    return shapeVariables + goal.variables() + (phases == null ? 0 : phases.variables());
  }

  /** Returns the variables at the last chart's origin, or where the last climb ended. */
  double[] place() {
    return Arrays.copyOf(x, variables());
  }

  /**
   * Scales the variables and the value of an evaluated state to a curvature of a few units, and
   * returns whether there is anything to climb.
   */
  boolean chart(Network.@Nullable Stage turned) {
    phases = turned;
    if (x.length < variables()) {
      x = new double[variables()];
      ascent = new Ascent(x.length);
    }
    int streams = problem.links().streams();
    double bits = 0;
    unit = 0;
    for (int k = 0; k < problem.users(); k++) {
      // A rate's curvature grows with it, up to about one bit a stream.
      unit += goal.weights[k] * uplink.rates[k] / (streams + uplink.rates[k]) / problem.users();
      bits += uplink.rates[k];
    }
    if (!(bits > 1e-13 && unit > 0 && goal.power > 0)) {
      return false;
    }
    reference = Math.sqrt(problem.subcarriers() * goal.power / problem.streams());
    Arrays.fill(x, 0);
    double[] scales = goal.split.scales;
    for (int k = 0, at = 0; k < scales.length; k++) {
      double factor = (scales[k] > 0 ? Math.sqrt(scales[k]) : 1) / reference;
      scales[k] = scales[k] > 0 ? 1 : 0;
      for (int end = at + uplink.entries(); at < end; at++) {
        x[at] = factor * uplink.shape.re[at];
        x[shapeVariables - entries + at] += factor * uplink.shape.im[at];
      }
    }
    goal.chart();
    if (turned != null) {
      turned.chart();
    }
    return true;
  }

  @Override
  public double evaluate(double[] at, double[] result) {
    Dense shape = uplink.shape;
    for (int i = 0; i < entries; i++) {
      shape.re[i] = reference * at[i];
    }
    for (int i = entries; i < shapeVariables; i++) {
      shape.im[i - entries] = reference * at[i];
    }
    uplink.reshaped();
    goal.take(at, shapeVariables);
    Network.Stage turned = phases;
    if (turned != null) {
      turned.turn(at, shapeVariables + goal.variables());
      turned.project();
    }
    double value = goal.value();
    if (!(value >= 0)) {
      Arrays.fill(result, 0);
      return Double.NEGATIVE_INFINITY;
    }
    uplink.differentiate(goal.weights);
    deriveShape(result);
    goal.derive(result, shapeVariables);
    if (turned != null) {
      turned.derive(uplink.sensitivity(), result, shapeVariables + goal.variables());
    }
    double inverse = 1 / unit;
    for (int i = variables() - 1; i >= 0; i--) {
      result[i] *= inverse;
    }
    return value * inverse;
  }

  private void deriveShape(double[] result) {
    Dense sent = uplink.sent;
    Dense slopes = uplink.slopes();
    double radial = 0;
    for (int i = 0; i < entries; i++) {
      radial += slopes.re[i] * sent.re[i] + slopes.im[i] * sent.im[i];
    }
    marginal = radial / goal.power;
    price = goal.price(marginal);
    double each = price / problem.subcarriers();
    for (int k = 0, first = 0; k < problem.users(); k++, first += uplink.entries()) {
      double factor = 2 * reference * Math.sqrt(goal.split.scales[k]);
      int end = first + uplink.entries();
      for (int i = first; i < end; i++) {
        result[i] = factor * (slopes.re[i] - each * sent.re[i]);
      }
      for (int i = first; entries < shapeVariables && i < end; i++) {
        result[entries + i] = factor * (slopes.im[i] - each * sent.im[i]);
      }
    }
  }

  boolean converged() {
    return converged;
  }

  /** Returns the steps since this was last called. */
  long takeIterations() {
    long taken = iterations;
    iterations = 0;
    return taken;
  }
}
