package org.trihybrid.internal.proof;

/**
 * Counts a proof's work from the sizes of what it does, so that it ends at the same place on any
 * machine. A step is about as much as sifting one selection for four users.
 */
final class Steps {
  /** The operations of a step. */
  private static final int STEP = 40;

  private final long limit;
  private long operations;

  Steps(long most) {
    limit = STEP * most;
  }

  void add(long count) {
    operations += count;
  }

  boolean areSpent() {
    return operations >= limit;
  }

  /** Returns the steps so far. */
  long count() {
    return operations / STEP;
  }

  /** Returns the share of the limit that they are. */
  double share() {
    return Math.min(1, (double) operations / (double) limit);
  }
}
