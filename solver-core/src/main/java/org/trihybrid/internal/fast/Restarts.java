package org.trihybrid.internal.fast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Architecture;
import org.trihybrid.Progress;
import org.trihybrid.internal.fast.dual.FixedPoints;
import org.trihybrid.internal.fast.dual.Scheduler;
import org.trihybrid.internal.model.FirstSelection;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.Parallel;
import org.trihybrid.internal.model.Pool;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Search;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.search.Incumbent;
import org.trihybrid.internal.search.StagedSearch;
import org.trihybrid.internal.search.State;
import org.trihybrid.internal.search.Ticker;
import org.trihybrid.linalg.Backend;

/**
 * Solves one selection from one start after another, until the best optimum has come up several
 * times or is about as good as a fully digital array. Threads run the next starts ahead, and those
 * that prove needless are dropped.
 */
public final class Restarts {
  /**
   * Up to the usual stage, optima within this share count as the same, and so many of them end the
   * starts. Each later stage halves the share and doubles the number.
   */
  private static final double CLOSE = 1.8e-3;

  private static final int REPEATS = 3;

  /** The optima of {@code pc} lie far apart, and a poor one can draw many starts. */
  private static final int PC_REPEATS = 8;

  private static final int USUAL_STAGE = 5;

  /** Above this squared correlation, two users can nearly take each other's place. */
  public static final double ALIKE = 0.6;

  /**
   * {@code fc} has costly solves and few optima that matter, so it has one start up to this effort.
   * A large array, whose optima are all alike, has one start up to the usual effort.
   */
  private static final int FC_SINGLE = 3;

  /** What a start found. It has a design only if that may be the best. */
  private record Found(double value, @Nullable Outcome design, long iterations) {}

  private final Architecture architecture;
  private final int single;
  private final Whitened channel;
  private final int[] selection;
  private final Pool<FixedPoints> solvers;
  private final double[] digitalPowers;
  private final double digital;

  /** Whether a set of users that the digital solve has passed over may be the best. */
  private final boolean rivals;

  private long iterations;
  private boolean contested;
  private double best = Double.NEGATIVE_INFINITY;
  private int repeats;

  /** Solves the selection as if it were fully digital. */
  Restarts(Problem problem, Whitened channel, int[] selection, Pool<FixedPoints> solvers) {
    architecture = problem.wiring().architecture();
    single = problem.large() ? USUAL_STAGE : FC_SINGLE;
    this.channel = channel;
    this.selection = selection;
    this.solvers = solvers;
    digitalPowers = new double[problem.users()];
    digital = solvers.use(this::solveDigital);
    rivals = !Scheduler.triesAllSets(digitalPowers) || hasCloseSets();
  }

  /** Returns the fast method on the paper's problem with fixed points. */
  public static Search search(Problem problem, long seed, Backend backend) {
    Pool<FixedPoints> solvers = new Pool<>(() -> new FixedPoints(problem, backend.open()));
    return (channel, effort, threads, progress) ->
        new Restarts(problem, channel.rounded(), FirstSelection.of(problem, channel), solvers)
            .run(
                effort,
                (stage, start) -> StagedSearch.stream(seed, stage, start),
                problem.large() || effort > 6 ? threads : 1,
                new Incumbent(problem, channel),
                progress);
  }

  /** Phases can reorder the sets of users where several are off, or where two are alike. */
  private boolean hasCloseSets() {
    long off = Arrays.stream(digitalPowers).filter(power -> power == 0).count();
    return (off > 1 && architecture != Architecture.FD)
        || ((contested || architecture == Architecture.PC) && channel.hasAlike(ALIKE));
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
      int threads,
      Incumbent incumbent,
      Progress progress) {
    long total = 0;
    for (int stage = 0; stage <= effort; stage++) {
      total += starts(stage);
    }
    Ticker ticker = new Ticker(progress, total);
    incumbent.count(iterations);
    List<Outcome> outcomes = new ArrayList<>();
    try (Parallel crew = new Parallel(threads)) {
      for (int stage = 0; stage <= effort; stage++) {
        int now = stage;
        int next = 0;
        while (next < starts(stage) && isOpen(stage)) {
          int first = next;
          Found[] round = new Found[Math.min(threads, starts(stage) - first)];
          crew.forEach(
              round.length,
              i -> round[i] = solvers.use(each -> solve(each, now, streams.apply(now, first + i))));
          for (int i = 0; i < round.length && isOpen(stage); i++, next++) {
            take(round[i], stage, incumbent);
            ticker.run();
          }
        }
        ticker.advance(starts(stage) - next);
        outcomes.add(incumbent.endStep());
      }
    }
    return outcomes;
  }

  private int starts(int stage) {
    if (architecture != Architecture.FC || stage == 0) {
      return stage == 0 ? 1 : Math.max(2, 1 << (stage - 1));
    }
    return stage <= single ? 0 : 1 << (stage - single - 1);
  }

  private static int strictness(int stage) {
    return 1 << Math.max(0, stage - USUAL_STAGE);
  }

  /** Where sets of users come close, neither repeats nor the digital design prove anything. */
  private boolean isOpen(int stage) {
    int enough = (architecture == Architecture.PC ? PC_REPEATS : REPEATS) * strictness(stage);
    return stage == 0
        || (contested && (rivals || stage > USUAL_STAGE))
        || (repeats < enough && State.beats(digital, best, CLOSE / strictness(stage)));
  }

  private void take(Found found, int stage, Incumbent incumbent) {
    double close = CLOSE / strictness(stage);
    repeats = State.beats(found.value, best, close) ? 0 : repeats;
    repeats += State.beats(best, found.value, close) ? 0 : 1;
    incumbent.count(found.iterations);
    if (found.design != null && isNews(found.value)) {
      incumbent.offer(found.design);
      best = found.value;
    }
  }

  private boolean isNews(double value) {
    return State.beats(value, best, 1e-9);
  }

  private Found solve(FixedPoints solver, int stage, UniformRandomProvider random) {
    double[] powers = digitalPowers.clone();
    solver.load(channel, selection);
    if (stage == 0) {
      solver.matchPhases(powers, random);
    } else {
      if (contested && (architecture == Architecture.FD || random.nextBoolean())) {
        solver.scheduler().shake(powers, random);
      }
      solver.mixPhases(powers, random);
    }
    double value = solver.solve(powers);
    if (stage == 0) {
      contested |= solver.scheduler().contested();
    }
    Outcome design = isNews(value) ? solver.outcome(selection, powers) : null;
    return new Found(value, design, solver.takeIterations());
  }
}
