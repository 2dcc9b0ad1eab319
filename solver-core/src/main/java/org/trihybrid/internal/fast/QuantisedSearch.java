package org.trihybrid.internal.fast;

import java.util.List;
import java.util.stream.IntStream;
import org.trihybrid.Architecture;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.Progress;
import org.trihybrid.internal.fast.dual.FixedPoints;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.Parallel;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Pool;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Search;
import org.trihybrid.internal.model.Streams;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.linalg.Backend;

/**
 * Puts any method's design on a grid of phases. For each stage of the continuous search it rounds
 * that design, descends over the discrete phases, kicks, and solves the digital precoder for the
 * best. A stage depends only on those before it, so more stages are never worse.
 */
public final class QuantisedSearch implements Search {
  /** Marks the streams as this search's. */
  private static final long STREAMS = -2000;

  private final Problem problem;
  private final Search continuous;
  private final long seed;
  private final PhaseGrid grid;
  private final Pool<DiscreteExplorer> explorers;
  private final Pool<FixedPoints> solvers;
  private final Pool<FixedPoints> cautious;

  /** Sets the search up. Its own moves change points only if the problem's are movable. */
  public QuantisedSearch(Problem problem, Search continuous, long seed, Backend backend) {
    this.problem = problem;
    this.continuous = continuous;
    this.seed = seed;
    grid = new PhaseGrid(problem.phaseBits());
    double step = 2 * Math.PI / grid.levels();
    explorers = new Pool<>(() -> new DiscreteExplorer(problem, grid, backend.open()));
    solvers = new Pool<>(() -> new FixedPoints(problem, backend.open()));
    cautious = new Pool<>(() -> new FixedPoints(problem, backend.open(), step * step / 12));
  }

  @Override
  public Outcome run(Whitened exact, int threads, Progress progress) {
    long[] earlier = {0};
    List<Outcome> stages =
        continuous.stages(
            exact,
            threads,
            (done, total) -> {
              earlier[0] = done;
              progress.report(done, total + 1);
            });
    Whitened channel = exact.rounded();
    Incumbent incumbent = new Incumbent(problem, exact);
    incumbent.count(stages.get(stages.size() - 1).iterations());
    Ticker ticker =
        new Ticker(
            (done, total) -> progress.report(earlier[0] + done, earlier[0] + total),
            IntStream.range(0, stages.size()).map(stage -> 1 + kicks(stage)).sum());
    try (Parallel crew = new Parallel(problem.large() ? threads : 1)) {
      Placement[] rounded = new Placement[stages.size()];
      long[] iterations = new long[stages.size()];
      crew.forEach(
          stages.size(),
          stage -> {
            explorers.run(
                explorer -> {
                  rounded[stage] = roundings(channel, stages, stage, explorer);
                  iterations[stage] = explorer.takeIterations();
                });
            ticker.run();
          });
      Walks walks = new Walks(problem, explorers, channel, crew, ticker);
      Placement best = new Placement(problem);
      for (int stage = 0; stage < rounded.length; stage++) {
        long stream = STREAMS - stage;
        Placement found =
            walks.run(
                better(best, rounded[stage]), kicks(stage), walk -> Streams.of(seed, stream, walk));
        if (found.beats(best.value)) {
          best = found;
          solvers.run(
              solver -> {
                solver.load(channel, found.points);
                incumbent.hold(solver, grid, found);
              });
        }
        incumbent.count(iterations[stage]);
        incumbent.endStep();
      }
      incumbent.count(walks.iterations());
    }
    return incumbent.outcome();
  }

  /**
   * Descends from a stage's rounded design, if that is new. For {@code fc} that may lean on nearly
   * parallel columns, so it also descends from phases solved as if the rounding error were noise.
   */
  private Placement roundings(
      Whitened channel, List<Outcome> stages, int stage, DiscreteExplorer explorer) {
    Precoder precoder = stages.get(stage).precoder();
    if (stage > 0 && precoder.analog().equals(stages.get(stage - 1).precoder().analog())) {
      return new Placement(problem);
    }
    int[] selection = precoder.selection();
    Placement plain = rounded(channel, selection, precoder.analog(), explorer);
    if (problem.wiring().architecture() != Architecture.FC) {
      return plain;
    }
    ComplexMatrix analog =
        cautious.use(
            solver -> {
              double[] powers = new double[problem.users()];
              solver.load(channel, selection);
              solver.solveDigital(powers);
              solver.matchPhases(powers, Streams.of(seed, STREAMS - stage, -1));
              solver.solve(powers);
              return solver.precoder(selection, powers).analog();
            });
    return better(plain, rounded(channel, selection, analog, explorer));
  }

  private Placement rounded(
      Whitened channel, int[] selection, ComplexMatrix analog, DiscreteExplorer explorer) {
    Placement at = new Placement(problem);
    System.arraycopy(selection, 0, at.points, 0, selection.length);
    for (int chain = 0; chain < analog.columns(); chain++) {
      for (int port = 0; port < analog.rows(); port++) {
        at.levels[chain][port] = grid.nearest(analog.real(port, chain), analog.imag(port, chain));
      }
    }
    explorer.start(channel, at);
    return at;
  }

  /**
   * Returns a stage's kicks. A large {@code fc} array gains little from them, and a coarse one
   * much. Each bit beyond three quarters what rounding loses, so it halves the kicks, unless they
   * also search the points of {@code pc}.
   */
  private int kicks(int stage) {
    boolean partial = problem.wiring().architecture() == Architecture.PC;
    int quarters = DiscreteExplorer.isCoarse(problem) ? 8 : partial ? 6 : problem.large() ? 2 : 4;
    int halvings = partial && problem.movable() ? 0 : Math.max(0, problem.phaseBits() - 3);
    return stage == 0 ? 0 : (quarters << stage) >> (2 + halvings);
  }

  private static Placement better(Placement first, Placement second) {
    return second.beats(first.value) ? second : first;
  }
}
