package org.trihybrid.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Progress;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.Parallel;
import org.trihybrid.internal.model.Pool;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Score;
import org.trihybrid.internal.model.Search;
import org.trihybrid.internal.model.Streams;
import org.trihybrid.internal.model.Whitened;

/**
 * Runs walks in stages, from 0 to the effort. Stage 0 is the first descents, and each later one
 * doubles the kicks so far. A stage depends only on those before it and on its own random streams,
 * and the best finished design of all stages is kept, so more effort is never worse.
 *
 * <p>With a parent, each stage also descends from the design that the parent's search had then.
 */
public final class StagedSearch<S extends State> implements Search {
  /** What a parent's problem is to this one. */
  public enum Kin {
    /** It lacks a constraint. A design that keeps that anyway leaves its stage nothing to find. */
    LOOSER,
    /** It has less to choose from, so each of its designs is one here. */
    POORER,
    /** Its designs are only starts. */
    GUIDE
  }

  /** Marks the streams as the search's, apart from those of generated channels. */
  private static final long STREAMS = -1000;

  /** A state takes about this many kicks' time to solve to the end. */
  private static final int FINISH_STEPS = 4;

  /** Kicks build on each other, so a walk gets at least this many. */
  private static final int KICKS_A_WALK = 64;

  private static final int MAX_WALKS = 16;

  /** Within this share of a looser problem's design, kicks have too little left to gain. */
  private static final double CLOSE = 2e-3;

  /** Below this merit the minimum rates are too far off for kicks to reach them. */
  private static final double HOPELESS = -0.1;

  /** A parent's smaller gain is not worth another descent and finish. */
  private static final double NEWS = 5e-4;

  private final Problem problem;
  private final long seed;
  private final Pool<Explorer<S>> explorers;
  private final Kin kin;
  private final @Nullable Search parent;

  /** Sets the search up. */
  public StagedSearch(
      Problem problem,
      long seed,
      Supplier<Explorer<S>> explorer,
      Kin kin,
      @Nullable Search parent) {
    this.problem = problem;
    this.seed = seed;
    explorers = new Pool<>(explorer);
    this.kin = kin;
    this.parent = parent;
  }

  /** Returns the random stream of one job of a stage. */
  public static UniformRandomProvider stream(long seed, int stage, int job) {
    return Streams.of(seed, STREAMS + stage, job);
  }

  @Override
  public List<Outcome> stages(Whitened channel, int effort, int threads, Progress progress) {
    Ticker ticker = new Ticker(progress, FINISH_STEPS * (effort + 1L));
    List<Outcome> seeds =
        parent == null ? List.of() : parent.stages(channel, effort, threads, ticker);
    return from(seeds, channel, seeds.isEmpty() ? effort : seeds.size() - 1, threads, ticker);
  }

  /** Runs the stages from these designs of the parent. */
  List<Outcome> from(
      List<Outcome> seeds, Whitened channel, int effort, int threads, Ticker ticker) {
    // Waking a thread takes about as long as a small design.
    try (Parallel crew = new Parallel(problem.large() || effort > 6 ? threads : 1)) {
      List<Step> steps = new ArrayList<>();
      double taken = Double.NaN;
      for (int stage = 0; stage <= effort; stage++) {
        double[] history = seeds.isEmpty() ? new double[] {0} : seeds.get(stage).searchHistory();
        double objective = history[history.length - 1];
        boolean news = !(Math.abs(objective - taken) <= NEWS * Math.abs(objective));
        taken = news ? objective : taken;
        steps.add(new Step(channel, stage, news, ticker));
      }
      crew.forEach(Math.max(1, seeds.size()), stage -> steps.get(stage).start(seeds));
      explore(steps, crew, ticker);
      crew.forEach(steps.size(), stage -> steps.get(stage).finish());
      Incumbent best = new Incumbent(problem, channel);
      List<Outcome> outcomes = new ArrayList<>();
      for (Step step : steps) {
        best.take(step.found);
        outcomes.add(best.endStep());
      }
      ticker.end();
      return outcomes;
    }
  }

  private void explore(List<Step> steps, Parallel crew, Ticker ticker) {
    S best = null;
    Explorer.Pace pace = null;
    double looser = Double.POSITIVE_INFINITY;
    boolean solved = false;
    for (Step step : steps) {
      looser = Double.isNaN(step.looser) ? looser : step.looser;
      solved = Double.isNaN(step.looser) ? solved : step.kept;
      S from = step.state == null ? best : Walk.better(best, step.state);
      if (from == null || solved) {
        continue;
      }
      if (pace == null) {
        pace = explorers.use(explorer -> explorer.pace(step.channel, from));
        ticker.plan(kicksUpTo(pace, steps.size() - 1));
      }
      int kicks = kicksUpTo(pace, step.stage) - kicksUpTo(pace, step.stage - 1);
      boolean open = from.merit > HOPELESS && from.merit < looser * (1 - CLOSE);
      S found = open ? step.walk(from, pace, kicks, crew) : from;
      step.state = found.equals(best) ? null : found;
      best = found;
    }
  }

  private static int kicksUpTo(Explorer.Pace pace, int stage) {
    int all = stage <= 0 ? 0 : (int) (pace.kicks() * (1 << stage));
    return all < pace.least() ? 0 : all;
  }

  /** One stage of one channel's search. */
  private final class Step {
    final int stage;
    final Incumbent found;

    /** Its start, and later its best state. It is null where that is an earlier stage's. */
    @Nullable S state;

    /** The merit of a looser parent's design without its constraint, if that design is new. */
    double looser = Double.NaN;

    /** Whether that design keeps the constraint anyway. */
    boolean kept;

    final Whitened channel;
    private final Ticker ticker;

    /** Whether the parent has gained enough to descend from its design again. */
    private final boolean news;

    Step(Whitened channel, int stage, boolean news, Ticker ticker) {
      this.news = news;
      this.channel = channel;
      this.stage = stage;
      this.ticker = ticker;
      found = new Incumbent(problem, channel);
    }

    void start(List<Outcome> seeds) {
      if (stage == 0 && (seeds.isEmpty() || kin == Kin.POORER)) {
        state = counted(explorer -> explorer.start(channel, null, stream(seed, 0, -1)));
      }
      if (seeds.isEmpty()) {
        return;
      }
      Outcome given = seeds.get(stage);
      found.count(given.iterations() - (stage == 0 ? 0 : seeds.get(stage - 1).iterations()));
      if (stage > 0
          && given.precoder().digitals().equals(seeds.get(stage - 1).precoder().digitals())) {
        return;
      }
      if (kin != Kin.GUIDE) {
        Score score = new Score(problem, channel, given.precoder());
        boolean valid = score.room() >= 1 - 1e-12;
        looser = kin == Kin.LOOSER ? Math.max(score.merit(), score.objective()) : Double.NaN;
        if (valid && (kin == Kin.POORER || score.merit() > 0)) {
          found.offer(given);
          if (kin == Kin.LOOSER) {
            kept = true;
            return;
          }
        }
      }
      if (news) {
        state =
            Walk.better(
                state,
                counted(
                    explorer ->
                        explorer.start(channel, given.precoder(), stream(seed, stage, -2))));
      }
    }

    /** Shares the kicks among walks. Their number depends on the problem, never on the threads. */
    S walk(S from, Explorer.Pace pace, int kicks, Parallel crew) {
      int least = problem.large() ? pace.walks() : 1;
      int walks =
          Math.min(
              Math.min(kicks, MAX_WALKS),
              Math.max(least, kicks / Math.max(KICKS_A_WALK, 8 * pace.least())));
      List<S> ends = new ArrayList<>(Collections.nCopies(walks, from));
      crew.forEach(
          walks,
          walk ->
              ends.set(
                  walk,
                  counted(
                      explorer -> {
                        explorer.begin(channel, from);
                        return Walk.run(
                            explorer,
                            pace,
                            problem.users(),
                            from,
                            (kicks + walk) / walks,
                            stream(seed, stage, walk),
                            ticker);
                      })));
      S best = from;
      for (S end : ends) {
        best = Walk.better(best, end);
      }
      return best;
    }

    void finish() {
      S last = state;
      if (last != null) {
        Outcome outcome =
            counted(explorer -> explorer.finish(channel, last, stream(seed, stage, MAX_WALKS)));
        found.count(outcome.iterations());
        found.offer(outcome);
      }
      ticker.advance(FINISH_STEPS);
    }

    private <T> T counted(Function<Explorer<S>, T> job) {
      return explorers.use(
          explorer -> {
            T result = job.apply(explorer);
            found.count(explorer.takeIterations());
            return result;
          });
    }
  }
}
