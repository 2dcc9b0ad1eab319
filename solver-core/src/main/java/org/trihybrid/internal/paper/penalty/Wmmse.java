package org.trihybrid.internal.paper.penalty;

import static org.trihybrid.internal.model.Rates.LN2;

import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.paper.update.FSystem;
import org.trihybrid.internal.paper.update.FUpdate;

/**
 * Steps 5 to 7 of Algorithm 1. The weighted mean squared error is that of Shi, Razaviyayn, Luo and
 * He (2011).
 */
record Wmmse(Problem problem, FSystem system, Reception reception, FUpdate update) implements Step {
  @Override
  public void improve(double pull) {
    reception.measure(1);
    for (int k = 0; k < problem.users(); k++) {
      // Step 5, equation (33): the receiver u.
      double inverse = 1 / reception.total(k);
      double ur = reception.gains.real(k, k) * inverse;
      double ui = -reception.gains.imag(k, k) * inverse;
      // Step 6, equation (35): the weight w. With the best u, the error e is 1 / (1 + SINR).
      double w = problem.weights()[k] * (1 + reception.sinr[k]) * (1 / LN2);
      system.setUser(k, w * (ur * ur + ui * ui), w * ur, -w * ui);
    }
    // Step 7, equation (41): F.
    system.pull = pull;
    system.shift = pull;
    update.solve(system);
  }
}
