package org.trihybrid.cli.internal.output;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.trihybrid.Progress;

/** A bar that redraws itself on a terminal, and is a line every ten seconds in a log. */
public final class ProgressBar implements Progress, AutoCloseable {
  private static final int WIDTH = 24;
  private static final long REDRAW_NANOS = 100_000_000L;
  private static final long LOG_NANOS = 10_000_000_000L;

  private final PrintWriter err;
  private final String unit;
  private final boolean terminal;
  private final LongSupplier clock;
  private long started;
  private long shown;
  private int columns;

  ProgressBar(PrintWriter err, String unit, boolean terminal, LongSupplier clock) {
    this.err = err;
    this.unit = unit;
    this.terminal = terminal;
    this.clock = clock;
    started = clock.getAsLong();
    shown = started;
  }

  /** Starts a bar on standard error that counts in a unit, such as "trials". */
  public static ProgressBar start(PrintWriter err, String unit) {
    ProgressBar bar = new ProgressBar(err, unit, Terminal.showsStandardError(), System::nanoTime);
    if (bar.terminal) {
      bar.draw("[" + "-".repeat(WIDTH) + "] 0 " + unit);
    }
    return bar;
  }

  @Override
  public synchronized void report(long done, long total) {
    long now = clock.getAsLong();
    if (done < 1 || now - shown < (terminal ? REDRAW_NANOS : LOG_NANOS)) {
      return;
    }
    shown = now;
    double elapsed = (now - started) / 1e9;
    String status =
        done
            + "/"
            + total
            + " "
            + unit
            + ", "
            + time(elapsed)
            + " gone, about "
            + time(elapsed * (total - done) / done)
            + " left";
    if (terminal) {
      int filled = (int) (WIDTH * done / Math.max(done, total));
      draw("[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + status);
    } else {
      err.println(status);
      err.flush();
    }
  }

  /** Counts the time from now, so that a slow start does not swell the time left. */
  public synchronized void restart() {
    started = clock.getAsLong();
    shown = started;
  }

  /** Wipes the bar, so that what follows starts on a clean line. */
  @Override
  public synchronized void close() {
    if (columns > 0) {
      err.print("\r" + " ".repeat(columns) + "\r");
      err.flush();
      columns = 0;
    }
  }

  private synchronized void draw(String line) {
    columns = Math.max(columns, line.length());
    err.print("\r" + line + " ".repeat(columns - line.length()));
    err.flush();
  }

  private static String time(double seconds) {
    long whole = Math.round(seconds);
    return String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
  }
}
