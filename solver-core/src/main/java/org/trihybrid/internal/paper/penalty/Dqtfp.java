package org.trihybrid.internal.paper.penalty;

import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.paper.update.ConvexSubproblem;
import org.trihybrid.internal.paper.update.FSystem;
import org.trihybrid.linalg.LinearAlgebra;

/** Steps 5 to 7 of Algorithm 3. The quadratic transform is that of Shen and Yu (2018, part I). */
final class Dqtfp implements Step {
  /** Below this sum of rates the subproblem's logarithms are rounding noise, and F stays. */
  private static final double SILENT = 1e-12;

  private final Problem problem;
  private final FSystem system;
  private final Reception reception;
  private final ConvexSubproblem subproblem;

  Dqtfp(Problem problem, FSystem system, Reception reception, LinearAlgebra algebra) {
    this.problem = problem;
    this.system = system;
    this.reception = reception;
    subproblem = new ConvexSubproblem(algebra, problem);
  }

  @Override
  public void improve(double pull) {
    reception.measure(1);
    for (int k = 0; k < problem.users(); k++) {
      // Step 5, equation (67): tau.
      double taur = reception.gains.real(k, k) / reception.disturbance[k];
      double taui = reception.gains.imag(k, k) / reception.disturbance[k];
      subproblem.setUser(k, taur, taui, reception.sinr[k]);
    }
    // Step 6, equation (63): rho.
    double rate = reception.rate();
    double rho = Math.sqrt(rate) / problem.totalPower(system.power);
    // Step 7, problem (68): F.
    system.pull = pull;
    system.shift = rho * rho / problem.efficiency() + pull;
    if (rate > SILENT) {
      subproblem.solve(system, rho, rate);
    }
  }
}
