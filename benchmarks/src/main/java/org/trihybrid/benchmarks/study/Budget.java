package org.trihybrid.benchmarks.study;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.LongSupplier;

/** The wall-clock time that a study may take, counted from this object's creation. */
final class Budget {
  private static final Duration LEAST_LIMIT = Duration.ofSeconds(40);

  private final Duration total;
  private final LongSupplier nanoseconds;
  private final long start;

  Budget(Duration total, LongSupplier nanoseconds) {
    this.total = total;
    this.nanoseconds = nanoseconds;
    start = nanoseconds.getAsLong();
  }

  Duration total() {
    return total;
  }

  Duration spent() {
    return Duration.ofNanos(nanoseconds.getAsLong() - start);
  }

  boolean isSpent() {
    return spent().compareTo(total) >= 0;
  }

  /** Returns the most that one child may take, so that one slow row cannot use it all. */
  Duration limit() {
    Duration share = Collections.max(List.of(total.dividedBy(6), LEAST_LIMIT));
    return Collections.min(List.of(share, total.minus(spent()).plusMillis(1)));
  }
}
