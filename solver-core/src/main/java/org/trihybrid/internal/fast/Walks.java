package org.trihybrid.internal.fast;

import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.Architecture;
import org.trihybrid.internal.model.Parallel;
import org.trihybrid.internal.model.Pool;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;

/**
 * Shares one design's kicks among walks, which can run in parallel. Their number depends on the
 * problem alone, never on the threads.
 */
final class Walks {
  static final int MOST = 16;

  /** Kicks build on each other, so a walk gets at least this many where they gain much. */
  private static final int KICKS_A_WALK = 32;

  /** The least number of walks for a large array, unless it is partially connected. */
  private static final int LARGE_WALKS = 8;

  private final Problem problem;
  private final Pool<? extends Walker> walkers;
  private final Whitened channel;
  private final Parallel crew;
  private final Ticker ticker;
  private final LongAdder iterations = new LongAdder();

  Walks(
      Problem problem,
      Pool<? extends Walker> walkers,
      Whitened channel,
      Parallel crew,
      Ticker ticker) {
    this.problem = problem;
    this.walkers = walkers;
    this.channel = channel;
    this.crew = crew;
    this.ticker = ticker;
  }

  /** Returns the best end of the walks, or the very start if none beat it. */
  Placement run(Placement from, int kicks, IntFunction<UniformRandomProvider> streams) {
    boolean split = problem.large() && problem.wiring().architecture() != Architecture.PC;
    int count = Math.min(MOST, Math.max(split ? LARGE_WALKS : 1, kicks / KICKS_A_WALK));
    Placement[] ends = new Placement[Math.min(kicks, count)];
    crew.forEach(
        ends.length,
        walk ->
            ends[walk] =
                walkers.use(
                    walker -> {
                      Placement end =
                          walker.walk(
                              channel,
                              from,
                              (kicks + walk) / ends.length,
                              streams.apply(walk),
                              ticker);
                      iterations.add(walker.takeIterations());
                      return end;
                    }));
    Placement best = from;
    for (Placement end : ends) {
      best = end.beats(best.value) ? end : best;
    }
    return best;
  }

  /** Returns the iterations of all walks so far. */
  long iterations() {
    return iterations.sum();
  }
}
