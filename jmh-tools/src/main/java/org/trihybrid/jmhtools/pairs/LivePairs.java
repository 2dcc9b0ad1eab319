package org.trihybrid.jmhtools.pairs;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import org.trihybrid.jmhtools.forks.Budget;
import org.trihybrid.jmhtools.forks.ForkException;
import org.trihybrid.jmhtools.forks.Heats;
import org.trihybrid.jmhtools.forks.Pace;
import org.trihybrid.jmhtools.forks.Run;
import org.trihybrid.jmhtools.projects.BenchmarkJar;
import org.trihybrid.jmhtools.results.RowKey;

/**
 * Pairs of real forks, each pair in a heat of its own.
 *
 * @param iterations the least turns of a fork, of which a third are warm-up; 0 to go by time
 * @param lengths of each row's windows; zero to go by turns alone
 */
public record LivePairs(
    Heats heats,
    BenchmarkJar base,
    BenchmarkJar current,
    int iterations,
    BiFunction<RowKey, Window, Duration> lengths,
    Budget budget)
    implements PairSource {
  private static final Pace.Least WARM_UP = new Pace.Least(2, Duration.ZERO);
  private static final int LEAST_TURNS = 8;

  /** Returns pairs as long as the flags ask, for rows that share a budget. */
  public static LivePairs of(
      Heats heats,
      BenchmarkJar base,
      BenchmarkJar current,
      ForkLength length,
      int rows,
      Budget budget) {
    Duration share = budget.total().dividedBy(rows);
    return new LivePairs(
        heats,
        base,
        current,
        length.iterations(),
        (key, kind) -> length.length(kind, current.catalogue().measurement(key), share),
        budget);
  }

  @Override
  public Pair pair(RowKey key, Side first, Window window, Duration limit)
      throws IOException, InterruptedException, ForkException {
    List<Run> runs = runs(key, first, window, limit);
    Pair pair = Pair.of(runs.get(0), runs.get(1));
    return first == Side.BASELINE ? pair : pair.swapped();
  }

  /** Returns the runs of one heat, in the order in which the forks started. */
  public List<Run> runs(RowKey key, Side first, Window window, Duration limit)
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
        throw new SideFailure(sides.get(i), runs.get(i).fault());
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
