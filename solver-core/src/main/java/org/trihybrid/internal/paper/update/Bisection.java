package org.trihybrid.internal.paper.update;

import java.util.function.DoubleUnaryOperator;

/** Finds the multiplier at which a falling power meets its limit. */
final class Bisection {
  /** Enough halvings to cross any bracket that a safe shift leaves. */
  static final int MAX_STEPS = 200;

  private Bisection() {}

  /** Returns the root inside a bracket. The power is last evaluated at the returned value. */
  static double root(DoubleUnaryOperator power, double limit, double from, double to) {
    double low = from;
    double high = to;
    double middle = to;
    for (int step = 0; step < MAX_STEPS; step++) {
      middle = 0.5 * (low + high);
      double excess = power.applyAsDouble(middle) - limit;
      if (Math.abs(excess) <= FSystem.POWER_TOLERANCE * limit || high - low <= 1e-15 * high) {
        break;
      }
      if (excess > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return middle;
  }
}
