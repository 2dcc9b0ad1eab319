package org.trihybrid.jmhtools.pairs;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/**
 * For how long a pair of forks is measured. A cost that comes now and then needs a long window, and
 * any other is known as well after a short one.
 */
public enum Window {
  LONG,
  SHORT;

  /** The length of a long window, unless the user sets it. */
  static final Duration USUAL = Duration.ofSeconds(3);

  /** A long window also waits for this many collections in a fork that allocates much. */
  static final int COLLECTIONS = 2;

  private static final int SHORT_IN_LONG = 3;

  /** A long window follows a benchmark's own measurement time up to here. */
  private static final Duration LONGEST = Duration.ofSeconds(12);

  /** It then takes a quarter of the row's share of the budget at most, with its two forks. */
  private static final int LONG_IN_SHARE = 8;

  /**
   * Returns the window of a row's next pair. The rule looks only back, and treats the builds alike,
   * so it leaves the interval's risks as they are.
   */
  public static Window after(List<Pair> pairs) {
    return pairs.isEmpty() || pairs.get(pairs.size() - 1).isUneven() ? LONG : SHORT;
  }

  /**
   * Returns the length that the user has not set. A benchmark that asks JMH for a long measurement
   * may do so because of a rare cost.
   *
   * @param asked what its annotations ask for
   * @param share the row's part of the budget
   */
  Duration usual(Duration asked, Duration share) {
    Duration most = Collections.min(List.of(asked, LONGEST, share.dividedBy(LONG_IN_SHARE)));
    return this == LONG && most.compareTo(USUAL) > 0 ? most : of(USUAL);
  }

  /** Returns its length, from that of a long window. */
  public Duration of(Duration longWindow) {
    return this == LONG ? longWindow : longWindow.dividedBy(SHORT_IN_LONG);
  }
}
