package org.trihybrid.internal.fast;

import java.util.List;
import java.util.stream.IntStream;
import org.trihybrid.Architecture;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.Progress;
import org.trihybrid.internal.fast.dual.FixedPoints;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Pool;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Search;
import org.trihybrid.internal.model.Streams;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.linalg.Backend;
import org.trihybrid.linalg.LinearAlgebra;

/**
 * Puts any method's design on a grid of phases. Each stage rounds one continuous search's design,
 * descends over the discrete phases, kicks, and solves the digital precoder for the best. A stage
 * depends only on those before it, so more stages are never worse.
 */
public final class QuantisedSearch implements Search {
  /** Marks the streams as this search's. */
  private static final long STREAMS = -2000;

  private final Problem problem;
  private final List<Search> stages;
  private final long seed;
  private final PhaseGrid grid;
  private final Pool<Workspace> workspaces;

  private record Workspace(DiscreteExplorer explorer, FixedPoints solver, FixedPoints cautious) {}

  /** Sets the search up. Its own moves change points only if the problem's are movable. */
  public QuantisedSearch(Problem problem, List<Search> stages, long seed, Backend backend) {
    this.problem = problem;
    this.stages = stages;
    this.seed = seed;
    grid = new PhaseGrid(problem.phaseBits());
    double step = 2 * Math.PI / grid.levels();
    workspaces =
        new Pool<>(
            () -> {
              LinearAlgebra algebra = backend.open();
              return new Workspace(
                  new DiscreteExplorer(problem, grid, algebra),
                  new FixedPoints(problem, algebra),
                  new FixedPoints(problem, algebra, step * step / 12));
            });
  }

  @Override
  public Outcome run(Whitened channel, int threads, Progress progress) {
    return workspaces.use(workspace -> run(channel, threads, progress, workspace));
  }

  private Outcome run(Whitened exact, int threads, Progress progress, Workspace workspace) {
    Whitened channel = exact.rounded();
    Incumbent incumbent = new Incumbent(problem, exact);
    Ticker ticker =
        new Ticker(
            progress, IntStream.range(0, stages.size()).map(stage -> 1 + kicks(stage)).sum());
    Placement best = new Placement(problem);
    Precoder last = null;
    for (int stage = 0; stage < stages.size(); stage++) {
      double before = best.value;
      // A lone stage is one of the paper's searches, which takes nearly all the time.
      Outcome outcome =
          stages.get(stage).run(exact, threads, stages.size() == 1 ? progress : Progress.NONE);
      incumbent.count(outcome.iterations());
      if (last == null || !last.analog().equals(outcome.precoder().analog())) {
        last = outcome.precoder();
        best = better(best, roundings(channel, last, workspace));
      }
      ticker.run();
      best =
          workspace.explorer.walk(
              channel, best, kicks(stage), Streams.of(seed, STREAMS, stage), ticker);
      if (best.beats(before)) {
        workspace.solver.load(channel, best.points);
        incumbent.hold(workspace.solver, grid, best);
      }
      incumbent.count(workspace.explorer.takeIterations());
      incumbent.endStep();
    }
    return incumbent.outcome();
  }

  /**
   * Descends from the rounded design. For {@code fc} that may lean on nearly parallel columns, so
   * it also descends from phases solved as if the rounding error were noise.
   */
  private Placement roundings(Whitened channel, Precoder precoder, Workspace workspace) {
    Placement plain = rounded(channel, precoder.selection(), precoder.analog(), workspace);
    if (problem.wiring().architecture() != Architecture.FC) {
      return plain;
    }
    FixedPoints cautious = workspace.cautious;
    double[] powers = new double[problem.users()];
    cautious.load(channel, precoder.selection());
    cautious.solveDigital(powers);
    cautious.matchPhases(Streams.of(seed, STREAMS, -1));
    cautious.solve(powers);
    ComplexMatrix analog = cautious.precoder(precoder.selection(), powers).analog();
    return better(plain, rounded(channel, precoder.selection(), analog, workspace));
  }

  private Placement rounded(
      Whitened channel, int[] selection, ComplexMatrix analog, Workspace workspace) {
    Placement at = new Placement(problem);
    System.arraycopy(selection, 0, at.points, 0, selection.length);
    for (int chain = 0; chain < analog.columns(); chain++) {
      for (int port = 0; port < analog.rows(); port++) {
        at.levels[chain][port] = grid.nearest(analog.real(port, chain), analog.imag(port, chain));
      }
    }
    workspace.explorer.start(channel, at);
    return at;
  }

  /** Each bit beyond three quarters what rounding loses, so it halves the kicks. */
  private int kicks(int stage) {
    return stage == 0 ? 0 : (2 << stage) >> Math.max(0, problem.phaseBits() - 3);
  }

  private static Placement better(Placement first, Placement second) {
    return second.beats(first.value) ? second : first;
  }
}
