package org.trihybrid.benchmarks.suites;

import java.util.Arrays;
import org.trihybrid.internal.fast.Descent;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.search.Placement;
import org.trihybrid.linalg.LinearAlgebra;

/** One pass of the descent over the ports, from the fixed array: the search's unit of work. */
final class SinglePass {
  private final Descent descent;
  private final Placement start;
  private final Placement at;

  SinglePass(Problem problem, LinearAlgebra algebra) {
    descent = new Descent(problem, problem.wiring().subarrays(), algebra);
    start = new Placement(problem);
    at = descent.trials()[0];
    System.arraycopy(problem.geometry().lattice(), 0, start.points, 0, problem.ports());
    Arrays.fill(start.powers, problem.maxPower() / problem.users());
  }

  /** Runs the pass, and returns the first port's point. */
  int run(Whitened channel) {
    at.copyFrom(start);
    descent.use(channel);
    descent.load(0, 0);
    descent.pass(1, false);
    return at.points[0];
  }
}
