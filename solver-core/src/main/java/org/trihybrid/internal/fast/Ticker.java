package org.trihybrid.internal.fast;

import org.trihybrid.Progress;
import org.trihybrid.internal.model.Parallel;

/** Counts a known number of steps, from any thread, and stops an interrupted one. */
final class Ticker implements Runnable {
  private final Progress progress;
  private final long total;
  private long done;

  Ticker(Progress progress, long total) {
    this.progress = progress;
    this.total = total;
  }

  @Override
  public void run() {
    advance(1);
  }

  synchronized void advance(int steps) {
    Parallel.checkInterrupt();
    done += steps;
    progress.report(done, total);
  }
}
