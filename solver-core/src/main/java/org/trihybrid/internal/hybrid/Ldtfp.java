package org.trihybrid.internal.hybrid;

import static org.trihybrid.internal.model.Rates.LN2;

import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.update.FSystem;
import org.trihybrid.internal.update.FUpdate;

/** Steps 5 to 8 of Algorithm 4: Dinkelbach's omega, t, z, then F. */
record Ldtfp(Problem problem, FSystem system, Reception reception, FUpdate update) implements Step {
  @Override
  public void improve(double pull) {
    reception.measure(1);
    double omega = reception.rate() / problem.totalPower(system.power);
    for (int k = 0; k < problem.users(); k++) {
      double t = reception.sinr[k];
      double root = Math.sqrt(problem.weights()[k] * (t + 1));
      double factor = root / (LN2 * reception.total(k));
      double zr = factor * reception.gains.real(k, k);
      double zi = factor * reception.gains.imag(k, k);
      system.setUser(k, LN2 * (zr * zr + zi * zi), root * zr, root * zi);
    }
    system.pull = pull;
    system.shift = omega / problem.efficiency() + pull;
    update.solve(system);
  }
}
