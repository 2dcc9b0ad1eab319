package org.trihybrid.benchmarks.gate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.trihybrid.benchmarks.forks.ForkException;
import org.trihybrid.benchmarks.results.RowKey;

/**
 * One gate run's forks, drawn from a recording by a circular block bootstrap. Pairs stay whole and
 * in their order, and all rows draw the same blocks of rounds, so a noisy spell stays one. The
 * gate's own coin says which fork of a pair stands for the current build.
 */
final class Replay implements Forks {
  private static final int BLOCK = 5;

  /** A recorded fork, reduced once for all runs. */
  record Played(Recording.Take take, Fork fork) {}

  /** Makes the current build's times in one row longer by a fraction. */
  record Slowdown(int row, double fraction) {
    static final Slowdown NONE = new Slowdown(0, 0);

    double factor(Side side, int of) {
      return side == Side.CURRENT && of == row ? 1 + fraction : 1;
    }
  }

  private final List<RowKey> rows;
  private final List<List<Played>> rounds;
  private final Slowdown slowdown;
  private final Random random;
  private final List<Integer> blocks = new ArrayList<>();
  private final int[] used;
  private Duration spent = Duration.ZERO;

  Replay(List<RowKey> rows, List<List<Played>> rounds, Slowdown slowdown, Random random) {
    this.rows = rows;
    this.rounds = rounds;
    this.slowdown = slowdown;
    this.random = random;
    used = new int[rows.size()];
  }

  static List<List<Played>> reduce(Recording recording) {
    return recording.rounds().stream()
        .map(round -> round.stream().map(take -> new Played(take, take.fork())).toList())
        .toList();
  }

  @Override
  public Fork run(Side side, RowKey key, Duration limit) throws ForkException {
    int row = rows.indexOf(key);
    Played played = next(row);
    double factor = slowdown.factor(side, row);
    Duration wall = Duration.ofMillis(Math.round(factor * played.take().wallMillis()));
    if (wall.compareTo(limit) > 0) {
      spent = spent.plus(limit);
      throw new ForkException("stopped at the time limit");
    }
    spent = spent.plus(wall);
    return played.fork().slowedBy(factor);
  }

  @Override
  public Duration spent() {
    return spent;
  }

  /** Returns the row's next fork. */
  Played next(int row) {
    int count = used[row]++;
    int pair = count / 2;
    if (pair / BLOCK == blocks.size()) {
      blocks.add(random.nextInt(rounds.size()));
    }
    int round = (blocks.get(pair / BLOCK) + pair % BLOCK) % rounds.size();
    return rounds.get(round).get(2 * row + count % 2);
  }
}
