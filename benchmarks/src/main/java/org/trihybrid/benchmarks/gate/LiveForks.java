package org.trihybrid.benchmarks.gate;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import org.trihybrid.benchmarks.forks.Budget;
import org.trihybrid.benchmarks.forks.ForkException;
import org.trihybrid.benchmarks.forks.Heats;
import org.trihybrid.benchmarks.forks.Pace;
import org.trihybrid.benchmarks.forks.Run;
import org.trihybrid.benchmarks.results.RowKey;

/**
 * Pairs of real forks, each pair in a heat of its own.
 *
 * @param iterations the least turns of a fork, of which a third are warm-up; 0 to go by time
 * @param lengths of each row's windows; zero to go by turns alone
 */
record LiveForks(
    Heats heats,
    Build base,
    Build current,
    int iterations,
    BiFunction<RowKey, Window, Duration> lengths,
    Budget budget)
    implements Forks {
  private static final Pace.Least WARM_UP = new Pace.Least(2, Duration.ZERO);
  private static final int LEAST_TURNS = 8;

  @Override
  public Pair pair(RowKey key, Side first, Window window, Duration limit)
      throws IOException, InterruptedException, ForkException {
    List<Run> runs = runs(key, first, window, limit);
    Pair pair = Pair.of(runs.get(0), runs.get(1));
    return first == Side.BASELINE ? pair : pair.swapped();
  }

  /** Returns the runs of one heat, in the order in which the forks started. */
  List<Run> runs(RowKey key, Side first, Window window, Duration limit)
      throws IOException, InterruptedException, ForkException {
    List<Side> sides = List.of(first, first.other());
    int warmUp = iterations / 3;
    Pace pace =
        new Pace(
            iterations == 0 ? WARM_UP : new Pace.Least(warmUp, Duration.ZERO),
            new Pace.Least(
                iterations == 0 ? LEAST_TURNS : iterations - warmUp,
                lengths.apply(key, window),
                window == Window.LONG ? Window.COLLECTIONS : 0),
            budget.patience(),
            limit,
            true);
    List<Run> runs =
        heats.run(
            sides.stream()
                .map(side -> (side == Side.BASELINE ? base : current).entrant(key))
                .toList(),
            pace);
    for (int i = 0; i < runs.size(); i++) {
      if (!runs.get(i).fault().isEmpty()) {
        throw new ForkException("The " + sides.get(i).title() + " failed: " + runs.get(i).fault());
      }
    }
    if (!runs.stream().allMatch(Run::isMeasured)) {
      throw new ForkException(limit);
    }
    return runs;
  }

  @Override
  public Duration spent() {
    return budget.spent();
  }
}
