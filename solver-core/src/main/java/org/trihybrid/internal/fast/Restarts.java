package org.trihybrid.internal.fast;

import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.Architecture;
import org.trihybrid.internal.fast.dual.FixedPoints;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;

/** Solves one selection from many starts. */
final class Restarts {
  /** A design within this share of the fully digital one leaves further starts nothing to find. */
  private static final double CLOSE = 2e-4;

  /**
   * {@code fc} has costly solves and few optima that matter, so it takes one start in this many.
   */
  private static final int FC_THINNING = 8;

  private final Architecture architecture;
  private final FixedPoints solver;
  private final int[] selection;
  private final double[] digitalPowers;
  private final double[] powers;
  private final double digital;
  private boolean contested;
  private int starts;

  /** Loads the selection into the solver, which must serve nothing else from here on. */
  Restarts(Problem problem, Whitened channel, int[] selection, FixedPoints solver) {
    architecture = problem.wiring().architecture();
    this.solver = solver;
    this.selection = selection;
    digitalPowers = new double[problem.users()];
    powers = new double[problem.users()];
    solver.load(channel, selection);
    digital = solver.solveDigital(digitalPowers);
    contested = solver.scheduler().contested();
  }

  /** Returns the fully digital objective on the selection. */
  double digital() {
    return digital;
  }

  void run(int count, UniformRandomProvider random, Incumbent incumbent, Runnable tick) {
    for (int i = 0; i < count; i++, starts++) {
      boolean due = architecture != Architecture.FC || starts % FC_THINNING == 0;
      if (due && (starts == 0 || contested || incumbent.isBelow(digital * (1 - CLOSE)))) {
        start(random, incumbent);
      }
      tick.run();
    }
  }

  private void start(UniformRandomProvider random, Incumbent incumbent) {
    System.arraycopy(digitalPowers, 0, powers, 0, powers.length);
    if (starts == 0) {
      solver.matchPhases(random);
    } else {
      solver.mixPhases(random);
      if (contested && (architecture == Architecture.FD || random.nextBoolean())) {
        solver.scheduler().shake(powers, random);
      }
    }
    incumbent.solve(solver, selection, powers);
    contested |= solver.scheduler().contested();
  }
}
