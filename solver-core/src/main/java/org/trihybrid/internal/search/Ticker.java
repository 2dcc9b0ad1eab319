package org.trihybrid.internal.search;

import org.trihybrid.Progress;
import org.trihybrid.internal.model.Parallel;

/**
 * Counts a search's steps, from any thread, and stops an interrupted one. It also hears of the
 * searches that run first, and adds their steps to its own.
 */
public final class Ticker implements Runnable, Progress {
  private final Progress progress;
  private long total;
  private long done;

  /** What the running inner search last reported. */
  private long inner;

  /** Starts at none of the total. */
  public Ticker(Progress progress, long total) {
    this.progress = progress;
    this.total = total;
  }

  @Override
  public void run() {
    advance(1);
  }

  @Override
  public synchronized void report(long innerDone, long innerTotal) {
    inner = innerDone;
    progress.report(done + innerDone, total + innerTotal);
  }

  /** Adds steps to the total, and ends any inner search. */
  synchronized void plan(long steps) {
    total += inner + steps;
    done += inner;
    inner = 0;
  }

  /** Counts several steps. */
  public synchronized void advance(long steps) {
    Parallel.checkInterrupt();
    plan(0);
    done += steps;
    progress.report(done, total);
  }

  /** Counts the steps that proved needless. */
  synchronized void end() {
    advance(total - done);
  }
}
