package org.trihybrid.internal.paper.penalty;

import static org.trihybrid.internal.model.Rates.LN2;

import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.paper.update.FSystem;
import org.trihybrid.internal.paper.update.FUpdate;

/**
 * Steps 5 to 8 of Algorithm 4. The transforms are those of Dinkelbach (1967), and of Shen and Yu
 * (2018, part II).
 */
record Ldtfp(Problem problem, FSystem system, Reception reception, FUpdate update) implements Step {
  @Override
  public void improve(double pull) {
    reception.measure(1);
    // Step 5, equation (72), with the logarithm that the paper leaves out: omega.
    double omega = reception.rate() / problem.totalPower(system.power);
    for (int k = 0; k < problem.users(); k++) {
      // Step 6, equation (84): t.
      double t = reception.sinr[k];
      // Step 7, equation (87): z.
      double root = Math.sqrt(problem.weights()[k] * (t + 1));
      double factor = root / (LN2 * reception.total(k));
      double zr = factor * reception.gains.real(k, k);
      double zi = factor * reception.gains.imag(k, k);
      system.setUser(k, LN2 * (zr * zr + zi * zi), root * zr, root * zi);
    }
    // Step 8, equations (89) to (91): F.
    system.pull = pull;
    system.shift = omega / problem.efficiency() + pull;
    update.solve(system);
  }
}
