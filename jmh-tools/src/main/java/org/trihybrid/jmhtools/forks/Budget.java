package org.trihybrid.jmhtools.forks;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.LongSupplier;

/** The wall-clock time that a run may take, counted from this object's creation. */
public final class Budget {
  private static final Duration LEAST_PATIENCE = Duration.ofSeconds(40);

  private final Duration total;
  private final LongSupplier nanoseconds;
  private final long start;

  /** Starts counting on the clock. */
  public Budget(Duration total, LongSupplier nanoseconds) {
    this.total = total;
    this.nanoseconds = nanoseconds;
    start = nanoseconds.getAsLong();
  }

  /** Returns the whole budget. */
  public Duration total() {
    return total;
  }

  /** Returns the time so far. */
  public Duration spent() {
    return Duration.ofNanos(nanoseconds.getAsLong() - start);
  }

  /** Returns the time that remains, which is negative once it has run out. */
  public Duration left() {
    return total.minus(spent());
  }

  /** Tells whether no time remains. */
  public boolean isSpent() {
    return spent().compareTo(total) >= 0;
  }

  /** Returns the longest wait for one child's answer, so that a stuck one cannot use it all. */
  public Duration patience() {
    return Collections.max(List.of(total.dividedBy(6), LEAST_PATIENCE));
  }
}
