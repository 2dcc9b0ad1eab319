package org.trihybrid.benchmarks.gate;

import java.time.Duration;
import java.util.List;

/**
 * For how long a pair of forks is measured. A cost that comes now and then needs a long window, and
 * any other is known as well after a short one.
 */
enum Window {
  LONG,
  SHORT;

  /** The length of a long window, unless the user sets it. */
  static final Duration USUAL = Duration.ofSeconds(3);

  /** A long window also waits for this many collections in a fork that allocates much. */
  static final int COLLECTIONS = 2;

  private static final int SHORT_IN_LONG = 3;

  /**
   * Returns the window of a row's next pair. The rule looks only back, and treats the builds alike,
   * so it leaves the interval's risks as they are.
   */
  static Window after(List<Pair> pairs) {
    return pairs.isEmpty() || pairs.get(pairs.size() - 1).isUneven() ? LONG : SHORT;
  }

  Duration of(Duration longWindow) {
    return this == LONG ? longWindow : longWindow.dividedBy(SHORT_IN_LONG);
  }
}
