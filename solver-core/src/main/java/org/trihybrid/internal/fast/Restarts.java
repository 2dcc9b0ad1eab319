package org.trihybrid.internal.fast;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.Architecture;
import org.trihybrid.Progress;
import org.trihybrid.internal.fast.dual.FixedPoints;
import org.trihybrid.internal.model.FirstSelection;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.Parallel;
import org.trihybrid.internal.model.Pool;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Search;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.search.Incumbent;
import org.trihybrid.internal.search.StagedSearch;
import org.trihybrid.internal.search.Ticker;
import org.trihybrid.linalg.Backend;

/**
 * Solves one selection from many starts. They run in rounds, within which none depends on another,
 * so a round can be shared among threads.
 */
public final class Restarts {
  /** A design within this share of the fully digital one leaves further starts nothing to find. */
  private static final double CLOSE = 2e-4;

  /**
   * {@code fc} has costly solves and few optima that matter, so it has one start up to this effort.
   * A large array, whose optima are all alike, has one start up to the next.
   */
  private static final int FC_SINGLE = 3;

  private static final int MOST_A_ROUND = 64;

  /** One start, and what it found. */
  private static final class Start {
    final int stage;
    final UniformRandomProvider random;
    final Incumbent found;
    boolean contested;

    Start(int stage, UniformRandomProvider random, Incumbent found) {
      this.stage = stage;
      this.random = random;
      this.found = found;
    }
  }

  private final Architecture architecture;
  private final int single;
  private final Whitened channel;
  private final int[] selection;
  private final Pool<FixedPoints> solvers;
  private final double[] digitalPowers;
  private final double digital;
  private long iterations;
  private boolean contested;

  /** Whether the very first start leaves the others nothing to find. */
  private volatile boolean settled;

  /** Solves the selection as if it were fully digital. */
  Restarts(Problem problem, Whitened channel, int[] selection, Pool<FixedPoints> solvers) {
    architecture = problem.wiring().architecture();
    single = problem.large() ? FC_SINGLE + 1 : FC_SINGLE;
    this.channel = channel;
    this.selection = selection;
    this.solvers = solvers;
    digitalPowers = new double[problem.users()];
    digital = solvers.use(this::solveDigital);
  }

  /** Returns the fast method on the paper's problem with fixed points. */
  public static Search search(Problem problem, long seed, Backend backend) {
    Pool<FixedPoints> solvers = new Pool<>(() -> new FixedPoints(problem, backend.open()));
    return (channel, effort, threads, progress) -> {
      try (Parallel crew = new Parallel(problem.large() || effort > 6 ? threads : 1)) {
        return new Restarts(
                problem, channel.rounded(), FirstSelection.of(problem, channel), solvers)
            .run(
                effort,
                (stage, start) -> StagedSearch.stream(seed, stage, start),
                crew,
                new Incumbent(problem, channel),
                progress);
      }
    };
  }

  private double solveDigital(FixedPoints solver) {
    solver.load(channel, selection);
    double value = solver.solveDigital(digitalPowers);
    contested = solver.scheduler().contested();
    iterations = solver.takeIterations();
    return value;
  }

  /** Returns the fully digital objective on the selection. */
  double digital() {
    return digital;
  }

  /**
   * Runs the stages up to an effort, and returns the best design after each. The streams are named
   * by a stage and a start within it.
   */
  List<Outcome> run(
      int effort,
      BiFunction<Integer, Integer, UniformRandomProvider> streams,
      Parallel crew,
      Incumbent incumbent,
      Progress progress) {
    long total = 0;
    for (int stage = 0; stage <= effort; stage++) {
      total += starts(stage);
    }
    Ticker ticker = new Ticker(progress, total);
    incumbent.count(iterations);
    List<Outcome> outcomes = new ArrayList<>();
    List<Start> round = new ArrayList<>();
    for (int stage = 0; stage <= effort; stage++) {
      for (int i = 0; i < starts(stage); i++) {
        round.add(new Start(stage, streams.apply(stage, i), incumbent.fresh()));
        // With fc the early stages have too few starts to share, so they form one round.
        boolean ends = i + 1 == starts(stage) && architecture != Architecture.FC;
        if (ends || round.size() == MOST_A_ROUND) {
          solve(round, crew, incumbent, ticker, outcomes);
        }
      }
    }
    solve(round, crew, incumbent, ticker, outcomes);
    while (outcomes.size() <= effort) {
      outcomes.add(incumbent.endStep());
    }
    return outcomes;
  }

  private int starts(int stage) {
    if (architecture != Architecture.FC || stage == 0) {
      return stage == 0 ? 1 : Math.max(2, 1 << (stage - 1));
    }
    return stage <= single ? 0 : 1 << (stage - single - 1);
  }

  /**
   * Runs a round, and empties it. Threads may run starts that prove needless; those are dropped.
   */
  private void solve(
      List<Start> round, Parallel crew, Incumbent incumbent, Ticker ticker, List<Outcome> stages) {
    boolean open = contested || incumbent.isBelow(digital * (1 - CLOSE));
    crew.forEach(
        round.size(),
        index -> {
          Start start = round.get(index);
          if (start.stage == 0 || (open && !settled)) {
            solvers.run(solver -> solve(start, solver));
          }
          ticker.run();
        });
    for (Start start : round) {
      while (stages.size() < start.stage) {
        stages.add(incumbent.endStep());
      }
      if (start.stage == 0 || !settled) {
        incumbent.take(start.found);
        contested |= start.contested;
      }
    }
    round.clear();
  }

  private void solve(Start start, FixedPoints solver) {
    double[] powers = digitalPowers.clone();
    solver.load(channel, selection);
    if (start.stage == 0) {
      solver.matchPhases(powers, start.random);
    } else {
      if (contested && (architecture == Architecture.FD || start.random.nextBoolean())) {
        solver.scheduler().shake(powers, start.random);
      }
      solver.mixPhases(powers, start.random);
    }
    solver.solve(powers);
    start.found.offer(solver.outcome(selection, powers));
    start.found.count(solver.takeIterations());
    start.contested = solver.scheduler().contested();
    if (start.stage == 0) {
      settled = !contested && !start.contested && !start.found.isBelow(digital * (1 - CLOSE));
    }
  }
}
