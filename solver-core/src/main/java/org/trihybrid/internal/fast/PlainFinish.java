package org.trihybrid.internal.fast;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.internal.fast.dual.FixedPoints;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.search.Finish;
import org.trihybrid.internal.search.Placement;
import org.trihybrid.linalg.LinearAlgebra;

/** Finishes a placement of the paper's problem. The phases of {@code fc} are only now found. */
public final class PlainFinish implements Finish {
  private final Problem problem;
  private final boolean partial;
  private final FixedPoints solver;

  /** Creates the workspace. */
  public PlainFinish(Problem problem, LinearAlgebra algebra) {
    this.problem = problem;
    partial = problem.wiring().subarrays().length <= problem.ports();
    solver = new FixedPoints(problem, algebra);
  }

  @Override
  public Outcome of(Whitened channel, Placement at, UniformRandomProvider random) {
    int[] selection = at.points.clone();
    if (!partial) {
      Arrays.sort(selection);
    }
    solver.load(channel.rounded(), selection);
    double[] powers = at.powers.clone();
    if (problem.quantised()) {
      PhaseGrid grid = new PhaseGrid(problem.phaseBits());
      for (int[] levels : at.levels) {
        Arrays.setAll(levels, port -> grid.nearest(at.turnRe[port], -at.turnIm[port]));
      }
      solver.solveHeld(grid, at.levels, powers);
    } else if (partial) {
      solver.setPhases((port, chain) -> at.turnRe[port], (port, chain) -> -at.turnIm[port]);
      solver.solve(powers);
    } else {
      solver.matchPhases(powers, random);
      solver.solve(powers);
    }
    return solver.outcome(selection, powers).after(solver.takeIterations());
  }
}
