package org.trihybrid.experiments.internal.sweep;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.trihybrid.report.internal.ProgressBar;

/** The rows that a folder still lacks. Any thread may take one; one thread saves them. */
public final class Work {
  /** The most rows that may wait in memory for an earlier one. */
  public static final int WINDOW = 1 << 17;

  private final RowStore store;
  private final InputFiles inputs;
  private final ProgressBar progress;
  private final Set<Long> skipped;
  private final AtomicLong next;
  private final long end;
  private final long missing;
  private volatile long inOrder;
  private long done;

  Work(RowStore store, long end, InputFiles inputs, ProgressBar progress) {
    this.inputs = inputs;
    this.store = store;
    this.end = end;
    this.progress = progress;
    inOrder = store.inOrder();
    skipped = store.ahead();
    next = new AtomicLong(inOrder);
    missing = Math.max(0, end - inOrder) - skipped.stream().filter(row -> row < end).count();
  }

  /** Returns how many rows were missing at the start. */
  public long size() {
    return missing;
  }

  /** Says that solving starts only now, for the estimate of the time left. */
  public void restartClock() {
    progress.restart();
  }

  /** Returns the next missing row's position, or -1 once all are taken. */
  public long take() {
    long position = next.getAndIncrement();
    while (skipped.contains(position)) {
      position = next.getAndIncrement();
    }
    return position < end ? position : -1;
  }

  /** Returns whether more rows may be taken without passing the {@link #WINDOW}. */
  public boolean hasRoom() {
    return next.get() - inOrder < WINDOW;
  }

  /** Saves finished rows, by position. */
  public void save(Map<Long, String> rows) throws IOException {
    inputs.requireUnchanged();
    store.save(rows);
    inOrder = store.inOrder();
    done += rows.size();
    progress.report(done, missing);
  }

  /** Returns whether every row is saved. */
  public boolean isDone() {
    return inOrder >= end;
  }
}
