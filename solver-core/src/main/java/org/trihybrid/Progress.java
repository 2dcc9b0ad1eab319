package org.trihybrid;

/** Hears how far a job is. Calls come from any of the job's threads, but never two at once. */
@FunctionalInterface
public interface Progress {
  /** Ignores every report. */
  Progress NONE = (done, total) -> {};

  /**
   * Reports {@code done} steps of {@code total}. The total grows if a search needs more steps.
   *
   * @param done the steps that have ended
   * @param total the steps that are planned
   */
  void report(long done, long total);

  /**
   * Hears how far a long proof of one channel is. By default it does nothing.
   *
   * @param gap the share by which its bound still exceeds the best fully digital design
   * @param spent the share of its effort that it has used
   */
  default void proving(double gap, double spent) {}
}
