package org.trihybrid.internal.search;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Iterated local search (Lourenco, Martin and Stuetzle, 2003). */
final class Walk {
  /** Each further pass of a descent shrinks its hope by this factor. */
  private static final double DECAY = 0.2;

  private static final int MAX_PASSES = 12;

  /** A smaller share of a merit may be rounding, or the tolerance of a climb. */
  static final double GAIN = 1e-6;

  /** A trial that gains this share as it settles has changed enough to descend further. */
  private static final double RESUMES = 1e-3;

  private Walk() {}

  /** Kicks and descends a number of times, and returns the best state met. */
  static <S extends State> S run(
      Explorer<S> explorer,
      Explorer.Pace pace,
      int users,
      S from,
      int kicks,
      UniformRandomProvider random,
      Runnable tick) {
    if (pace.anneals()) {
      explorer.anneal(kicks, random);
      for (int pass = 0; pass < kicks; pass++) {
        tick.run();
      }
      return better(from, explorer.settle(0));
    }
    S best = explorer.survey(from, random);
    int[] passes = new int[explorer.lanes()];
    double[] hopes = new double[passes.length];
    int busy = 0;
    for (int left = kicks; left > 0 || busy != 0; ) {
      for (int lane = 0; lane < passes.length && left > 0; lane++) {
        if ((busy >> lane & 1) == 0) {
          explorer.kick(lane, best, random);
          passes[lane] = 0;
          hopes[lane] = pace.hope() / users;
          busy |= 1 << lane;
          left--;
        }
      }
      int moving = explorer.pass(best, busy);
      for (int lanes = busy; lanes != 0; lanes &= lanes - 1) {
        int lane = Integer.numberOfTrailingZeros(lanes);
        // The last few descents would leave most lanes idle.
        double hope = left == 0 && passes[lane] >= 1 && passes.length > 1 ? 0 : hopes[lane];
        if ((moving >> lane & 1) != 0
            && ++passes[lane] < MAX_PASSES
            && !State.beats(best.merit, explorer.merit(lane), hope)) {
          hopes[lane] *= DECAY;
          continue;
        }
        double held = explorer.merit(lane);
        if (State.beats(held, best.merit, GAIN)) {
          best = better(best, explorer.settle(lane));
          if (State.beats(explorer.merit(lane), held, RESUMES) && passes[lane]++ < MAX_PASSES) {
            continue;
          }
        }
        if (!State.beats(best.merit, explorer.merit(lane), pace.wander() / users)) {
          explorer.keep(lane);
        }
        busy &= ~(1 << lane);
        tick.run();
      }
    }
    return best;
  }

  /** Returns the second state only if it gains. */
  static <S extends State> S better(@Nullable S first, S second) {
    return first == null || State.beats(second.merit, first.merit, GAIN) ? second : first;
  }
}
