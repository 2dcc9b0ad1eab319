package org.trihybrid.internal.fast;

import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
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
import org.trihybrid.internal.model.Streams;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.linalg.Backend;

/**
 * The fast method. It runs in stages, from 0 to the effort. Stage 0 is one descent, and each later
 * one doubles the kicks so far. A stage depends only on those before it and on its own random
 * streams, and the best finished design of all stages is kept, so more effort is never worse.
 */
public final class FastSearch implements Search {
  /** A stage with more kicks than this shares them among walks, which can run in parallel. */
  private static final int KICKS_A_WALK = 32;

  private static final int MAX_WALKS = 16;

  /** Marks the streams as the search's, apart from those of generated channels. */
  private static final long STREAMS = -1000;

  private final Problem problem;
  private final int effort;
  private final long seed;
  private final Pool<Explorer> explorers;
  private final Pool<FixedPoints> solvers;

  /** Sets the search up. */
  public FastSearch(Problem problem, int effort, long seed, Backend backend) {
    this.problem = problem;
    this.effort = effort;
    this.seed = seed;
    explorers = new Pool<>(() -> new Explorer(problem, backend.open()));
    solvers = new Pool<>(() -> new FixedPoints(problem, backend.open()));
  }

  private FastSearch(FastSearch other, int effort) {
    problem = other.problem;
    this.effort = effort;
    seed = other.seed;
    explorers = other.explorers;
    solvers = other.solvers;
  }

  /** Returns the search at another effort, with the same workspaces. */
  public FastSearch withEffort(int level) {
    return new FastSearch(this, level);
  }

  @Override
  public Outcome run(Whitened channel, int threads, Progress progress) {
    Incumbent incumbent = new Incumbent(problem, channel);
    Ticker ticker = new Ticker(progress, effort == 0 ? 1 : 1 + (1L << effort));
    return solvers.use(
        solver -> {
          if (problem.movable()) {
            explore(channel.rounded(), threads, solver, incumbent, ticker);
          } else {
            restart(channel.rounded(), solver, incumbent, ticker);
          }
          return incumbent.outcome();
        });
  }

  private static int kicks(int stage) {
    return stage == 0 ? 1 : Math.max(2, 1 << (stage - 1));
  }

  private UniformRandomProvider stream(int stage, int walk) {
    return Streams.of(seed, STREAMS + stage, walk);
  }

  /** Searches the points, and fully solves each stage's best placement. */
  private void explore(
      Whitened channel, int threads, FixedPoints solver, Incumbent incumbent, Ticker ticker) {
    LongAdder iterations = new LongAdder();
    Placement best =
        explorers.use(
            explorer -> {
              Placement first = explorer.first(channel);
              iterations.add(explorer.takeIterations());
              return first;
            });
    finish(channel, best, solver, incumbent, stream(0, 0));
    incumbent.endStep();
    ticker.run();
    for (int stage = 1; stage <= effort; stage++) {
      for (Placement found : walks(channel, best, stage, threads, ticker, iterations)) {
        if (found.beats(best.value)) {
          best = found;
          finish(channel, best, solver, incumbent, stream(stage, MAX_WALKS));
        }
      }
      incumbent.endStep();
    }
    incumbent.count(iterations.sum());
  }

  private Placement[] walks(
      Whitened channel,
      Placement from,
      int stage,
      int threads,
      Ticker ticker,
      LongAdder iterations) {
    Placement[] found =
        new Placement[Math.min(MAX_WALKS, Math.max(1, kicks(stage) / KICKS_A_WALK))];
    Parallel.forEach(
        found.length,
        threads,
        walk ->
            found[walk] =
                explorers.use(
                    explorer -> {
                      Placement end =
                          explorer.walk(
                              channel,
                              from,
                              kicks(stage) / found.length,
                              stream(stage, walk),
                              ticker);
                      iterations.add(explorer.takeIterations());
                      return end;
                    }));
    return found;
  }

  private void finish(
      Whitened channel,
      Placement at,
      FixedPoints solver,
      Incumbent incumbent,
      UniformRandomProvider random) {
    Wiring wiring = problem.wiring();
    int[] selection = at.points.clone();
    if (wiring.architecture() == Architecture.PC) {
      solver.load(channel, selection);
      for (int chain = 0; chain < wiring.chains(); chain++) {
        for (int port = wiring.firstPort(chain); port < wiring.endPort(chain); port++) {
          solver.setPhase(port, chain, at.turnRe[port], -at.turnIm[port]);
        }
      }
    } else {
      Arrays.sort(selection);
      solver.load(channel, selection);
      solver.matchPhases(random);
    }
    incumbent.solve(solver, selection, at.powers);
  }

  /** With fixed points a kick is a fresh start of the phases and the served users. */
  private void restart(Whitened channel, FixedPoints solver, Incumbent incumbent, Ticker ticker) {
    Restarts restarts = new Restarts(problem, channel, FirstSelection.of(problem, channel), solver);
    for (int stage = 0; stage <= effort; stage++) {
      restarts.run(kicks(stage), stream(stage, 0), incumbent, ticker);
      incumbent.endStep();
    }
  }
}
