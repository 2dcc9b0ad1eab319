package org.trihybrid.jmhtools.gate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.trihybrid.jmhtools.forks.ForkException;
import org.trihybrid.jmhtools.pairs.Pair;
import org.trihybrid.jmhtools.pairs.PairSource;
import org.trihybrid.jmhtools.pairs.Side;
import org.trihybrid.jmhtools.pairs.Window;
import org.trihybrid.jmhtools.results.RowKey;

/**
 * One gate run's forks, drawn from a recording by a circular block bootstrap. Pairs stay whole and
 * in their order, and all rows draw the same blocks of rounds, so a noisy spell stays one. The
 * gate's own coin says which fork of a pair stands for the current build. A pair that was recorded
 * with another window than the gate asks for keeps its times, but not its duration.
 */
final class Replay implements PairSource {
  private static final int BLOCK = 5;

  /** A recorded pair, reduced once for all runs with its first fork as the baseline. */
  record Played(Recording.Take first, Recording.Take second, Pair pair) {
    Recording.Take take(Side side, Side startedFirst) {
      return side == startedFirst ? first : second;
    }
  }

  /** Makes the current build's times in one row longer by a fraction. */
  record Slowdown(int row, double fraction) {
    static final Slowdown NONE = new Slowdown(0, 0);

    double factor(Side side, int of) {
      return side == Side.CURRENT && of == row ? 1 + fraction : 1;
    }
  }

  private final Recording recording;
  private final List<List<Played>> rounds;
  private final Slowdown slowdown;
  private final Random random;
  private final List<Integer> blocks = new ArrayList<>();
  private final int[] used;
  private Duration spent = Duration.ZERO;

  Replay(Recording recording, List<List<Played>> rounds, Slowdown slowdown, Random random) {
    this.recording = recording;
    this.rounds = rounds;
    this.slowdown = slowdown;
    this.random = random;
    used = new int[recording.rows().size()];
  }

  static List<List<Played>> reduce(Recording recording) {
    List<List<Played>> rounds = new ArrayList<>();
    for (List<Recording.Take> takes : recording.rounds()) {
      List<Played> round = new ArrayList<>();
      for (int i = 0; i < takes.size(); i += 2) {
        Recording.Take first = takes.get(i);
        Recording.Take second = takes.get(i + 1);
        round.add(new Played(first, second, recording.pair(first, second)));
      }
      rounds.add(round);
    }
    return rounds;
  }

  @Override
  public Pair pair(RowKey key, Side first, Window window, Duration limit) throws ForkException {
    int row = recording.rows().indexOf(key);
    Played played = next(row);
    double factor = slowdown.factor(Side.CURRENT, row);
    Duration wall =
        Duration.ofMillis(
                played.take(Side.BASELINE, first).wallMillis()
                    + Math.round(factor * played.take(Side.CURRENT, first).wallMillis()))
            .plus(window.of(recording.window()).multipliedBy(2))
            .minus(played.first().window().of(recording.window()).multipliedBy(2));
    if (wall.compareTo(limit) > 0) {
      spent = spent.plus(limit);
      throw new ForkException(limit);
    }
    spent = spent.plus(wall);
    Pair pair = first == Side.BASELINE ? played.pair() : played.pair().swapped();
    return pair.slowedBy(factor);
  }

  @Override
  public Duration spent() {
    return spent;
  }

  /** Returns the row's next pair. */
  Played next(int row) {
    int pair = used[row]++;
    if (pair / BLOCK == blocks.size()) {
      blocks.add(random.nextInt(rounds.size()));
    }
    return rounds.get((blocks.get(pair / BLOCK) + pair % BLOCK) % rounds.size()).get(row);
  }
}
