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
}
