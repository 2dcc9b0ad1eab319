package org.trihybrid.jmhtools.text;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Consumer;
import org.trihybrid.report.internal.Escape;

/** Says what a long command is doing, a line at a time, with the time since it began. */
public final class ProgressLog implements Consumer<String> {
  private final long start = System.nanoTime();
  private final PrintWriter err;

  /** Starts the clock. */
  public ProgressLog(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void accept(String line) {
    err.println(Numbers.clock(spent()) + " " + Escape.terminal(line));
  }

  /** Returns the time so far. */
  public Duration spent() {
    return Duration.ofNanos(System.nanoTime() - start);
  }
}
