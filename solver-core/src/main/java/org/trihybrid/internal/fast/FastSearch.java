package org.trihybrid.internal.fast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
  /** Marks the streams as the search's, apart from those of generated channels. */
  private static final long STREAMS = -1000;

  /** A stage's placement takes about this many kicks' time to solve in full. */
  private static final int FINISH_STEPS = 4;

  /**
   * Up to this many ports, with two or more a user and no doubt whom to serve, there are few
   * optima. Half the kicks then lose under 0.03 %, and three quarters of them 0.06 % for {@code
   * pc}.
   */
  private static final int FEW_PORTS = 16;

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
    explorers = new Pool<>(() -> new Explorer(problem, backend.open(), null));
    solvers = new Pool<>(() -> new FixedPoints(problem, backend.open()));
  }

  @Override
  public Outcome run(Whitened channel, int threads, Progress progress) {
    return stages(channel, threads, progress).get(effort);
  }

  @Override
  public List<Outcome> stages(Whitened exact, int threads, Progress progress) {
    Whitened channel = exact.rounded();
    Incumbent incumbent = new Incumbent(problem, exact);
    // Waking a thread takes about as long as a small design.
    try (Parallel crew = new Parallel(problem.large() || effort > 6 ? threads : 1)) {
      return problem.movable()
          ? explore(channel, crew, incumbent, progress)
          : new Restarts(problem, channel, FirstSelection.of(problem, channel), solvers)
              .run(effort, this::stream, crew, incumbent, progress);
    }
  }

  /** Returns the kicks of a stage after the first, given the first descent's end. */
  private int kicks(int stage, Placement first) {
    int usual = Math.max(2, 1 << (stage - 1));
    if (first.contested || problem.ports() > FEW_PORTS || problem.ports() < 2 * problem.users()) {
      return usual;
    }
    return problem.wiring().architecture() == Architecture.PC ? usual - usual / 4 : usual / 2;
  }

  private UniformRandomProvider stream(int stage, int walk) {
    return Streams.of(seed, STREAMS + stage, walk);
  }

  /** Searches the points, and then fully solves each stage's best placement that is new. */
  private List<Outcome> explore(
      Whitened channel, Parallel crew, Incumbent incumbent, Progress progress) {
    Placement[] best = new Placement[effort + 1];
    best[0] =
        explorers.use(
            explorer -> {
              Placement first = explorer.first(channel);
              incumbent.count(explorer.takeIterations());
              return first;
            });
    int kicks = IntStream.rangeClosed(1, effort).map(stage -> kicks(stage, best[0])).sum();
    Ticker ticker = new Ticker(progress, 1L + kicks + FINISH_STEPS * (effort + 1L));
    ticker.run();
    Walks walks = new Walks(problem, explorers, channel, crew, ticker);
    for (int stage = 1; stage <= effort; stage++) {
      int number = stage;
      best[stage] = walks.run(best[stage - 1], kicks(stage, best[0]), walk -> stream(number, walk));
    }
    incumbent.count(walks.iterations());
    Incumbent[] finished = new Incumbent[effort + 1];
    crew.forEach(
        effort + 1,
        stage -> {
          finished[stage] = incumbent.fresh();
          if (stage == 0 || best[stage].beats(best[stage - 1].value)) {
            solvers.run(solver -> finish(channel, best[stage], solver, finished[stage], stage));
          }
          ticker.advance(FINISH_STEPS);
        });
    List<Outcome> outcomes = new ArrayList<>();
    for (Incumbent stage : finished) {
      incumbent.take(stage);
      outcomes.add(incumbent.endStep());
    }
    return outcomes;
  }

  private void finish(
      Whitened channel, Placement at, FixedPoints solver, Incumbent incumbent, int stage) {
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
      solver.matchPhases(at.powers, stream(stage, Walks.MOST));
    }
    incumbent.solve(solver, selection, at.powers);
  }
}
