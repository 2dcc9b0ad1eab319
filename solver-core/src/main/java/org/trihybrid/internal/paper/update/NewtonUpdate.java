package org.trihybrid.internal.paper.update;

import org.trihybrid.internal.model.Matrices;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/**
 * {@code newton}: the users x users form, started from the last multiplier. If that was 0, one
 * Cholesky solve usually confirms it. Otherwise Newton's method runs on 1 / |F|, which is concave
 * and nearly linear in nu. That is the trust-region step of More and Sorensen (1983).
 */
final class NewtonUpdate implements FUpdate {
  private final LinearAlgebra algebra;
  private final Spectrum spectrum;
  private final Matrix matrix;
  private final Matrix right;
  private final Matrix solution;

  NewtonUpdate(LinearAlgebra algebra, int users) {
    this.algebra = algebra;
    spectrum = new Spectrum(algebra, users);
    matrix = algebra.create(users, users);
    right = algebra.create(users, users);
    solution = algebra.create(users, users);
  }

  @Override
  public void solve(FSystem system) {
    if (system.multiplier > 0 || system.shift < system.safeShift() || !fitsUnbound(system)) {
      spectrum.decompose(system);
      spectrum.finish(system, root(system.multiplier, system.maxPower));
    }
  }

  /** Solves at nu = 0, and returns whether that keeps the limit. */
  private boolean fitsUnbound(FSystem system) {
    double share = system.pull / system.shift;
    Matrices.weigh(system.gram, system.root, system.shift, matrix);
    system.reducedRightSide(share, right);
    algebra.solve(matrix, right, solution);
    system.expand(algebra, solution, share);
    return system.power <= system.maxPower;
  }

  private double root(double last, double limit) {
    double low = 0;
    double high = spectrum.bracket(limit);
    double nu = Math.min(last, high);
    for (int step = 0; step < Bisection.MAX_STEPS; step++) {
      double power = spectrum.power(nu);
      if (Math.abs(power - limit) <= FSystem.POWER_TOLERANCE * limit
          || (nu == 0 && power < limit)
          || high - low <= 1e-15 * high) {
        break;
      }
      if (power > limit) {
        low = nu;
      } else {
        high = nu;
      }
      double next = Math.max(0, nu - 2 * power * (Math.sqrt(power / limit) - 1) / spectrum.slope());
      nu = next >= low && next <= high && next != nu ? next : 0.5 * (low + high);
    }
    return nu;
  }
}
