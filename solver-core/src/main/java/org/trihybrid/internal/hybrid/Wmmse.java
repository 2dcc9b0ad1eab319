package org.trihybrid.internal.hybrid;

import static org.trihybrid.internal.model.Rates.LN2;

import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.update.FSystem;
import org.trihybrid.internal.update.FUpdate;

/** Steps 5 to 7 of Algorithm 1: the receivers u, the weights w, then F. */
record Wmmse(Problem problem, FSystem system, Reception reception, FUpdate update) implements Step {
  @Override
  public void improve(double pull) {
    reception.measure(1);
    for (int k = 0; k < problem.users(); k++) {
      double inverse = 1 / reception.total(k);
      double ur = reception.gains.real(k, k) * inverse;
      double ui = -reception.gains.imag(k, k) * inverse;
      // With the best u, the mean squared error is 1 / (1 + SINR).
      double w = problem.weights()[k] * (1 + reception.sinr[k]) * (1 / LN2);
      system.setUser(k, w * (ur * ur + ui * ui), w * ur, -w * ui);
    }
    system.pull = pull;
    system.shift = pull;
    update.solve(system);
  }
}
