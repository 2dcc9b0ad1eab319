package org.trihybrid.jmhtools.gate;

import java.util.Random;
import org.openjdk.jmh.util.ListStatistics;
import org.trihybrid.jmhtools.pairs.Side;

/** The usual ways to gate, for comparison. Each pools the iterations of a fixed number of forks. */
enum PlainRule {
  /** Fails when the mean is past the threshold. */
  THRESHOLD("plain threshold on the mean"),

  /** Fails when JMH's 99.9 % interval lies wholly above the baseline's. */
  ERROR_BARS("JMH's error bars apart");

  private static final double CONFIDENCE = 0.999;

  private final String title;

  PlainRule(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  /** Judges one row from its next pairs, ordered by a coin as the gate's are. */
  boolean fails(
      Replay replay, int row, int pairs, Replay.Slowdown slowdown, double threshold, Random coin) {
    ListStatistics base = new ListStatistics();
    ListStatistics current = new ListStatistics();
    for (int pair = 0; pair < pairs; pair++) {
      Side first = coin.nextBoolean() ? Side.BASELINE : Side.CURRENT;
      Replay.Played played = replay.next(row);
      for (Side side : Side.values()) {
        ListStatistics pool = side == Side.BASELINE ? base : current;
        double factor = slowdown.factor(side, row);
        played.take(side, first).micros().forEach(time -> pool.addValue(factor * time));
      }
    }
    return this == THRESHOLD
        ? current.getMean() > (1 + threshold) * base.getMean()
        : current.getConfidenceIntervalAt(CONFIDENCE)[0]
            > base.getConfidenceIntervalAt(CONFIDENCE)[1];
  }
}
