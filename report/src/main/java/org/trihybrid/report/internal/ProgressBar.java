package org.trihybrid.report.internal;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** A bar that redraws itself on a terminal, and is a line every ten seconds in a log. */
public final class ProgressBar implements AutoCloseable {
  /** How far some work is, from 0 to 1, and the words beside the bar. */
  public record Status(double share, String text) {}

  private static final int WIDTH = 24;
  private static final long REDRAW_NANOS = 100_000_000L;
  private static final long TICK_NANOS = 1_000_000_000L;
  private static final long LOG_NANOS = 10_000_000_000L;

  private final PrintWriter err;
  private final String unit;
  private final boolean terminal;
  private final LongSupplier clock;
  private Supplier<Status> status = this::count;
  private long done;
  private long total;
  private long started;
  private long shown;
  private int columns;
  private boolean closed;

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
    Thread ticker = new Thread(bar::keepTicking, "progress");
    ticker.setDaemon(true);
    ticker.start();
    return bar;
  }

  /** Counts so many steps as done, of so many. */
  public synchronized void report(long steps, long of) {
    done = steps;
    total = of;
    tick();
  }

  /** Shows the supplier's status from here on, in the place of a count. */
  public synchronized void follow(Supplier<Status> source) {
    status = source;
  }

  /** Shows the status if that is due, and tells whether the bar is still open. */
  synchronized boolean tick() {
    if (!closed && isDue()) {
      show(status.get());
    }
    return !closed;
  }

  /** Keeps the clock moving through long steps. */
  private void keepTicking() {
    do {
      LockSupport.parkNanos(TICK_NANOS);
    } while (tick());
  }

  private synchronized Status count() {
    double elapsed = (shown - started) / 1e9;
    if (done < 1) {
      return new Status(0, "0 " + unit + ", " + time(elapsed) + " gone");
    }
    String text =
        "%s/%s %s, %s gone, about %s left"
            .formatted(done, total, unit, time(elapsed), time(elapsed * (total - done) / done));
    return new Status((double) done / Math.max(done, total), text);
  }

  /** Counts the time from now, so that a slow start does not swell the time left. */
  public synchronized void restart() {
    started = clock.getAsLong();
    shown = started;
  }

  /** Wipes the bar, so that what follows starts on a clean line. */
  @Override
  public synchronized void close() {
    closed = true;
    if (columns > 0) {
      err.print("\r" + " ".repeat(columns) + "\r");
      err.flush();
      columns = 0;
    }
  }

  private synchronized boolean isDue() {
    long now = clock.getAsLong();
    boolean due = now - shown >= (terminal ? REDRAW_NANOS : LOG_NANOS);
    shown = due ? now : shown;
    return due;
  }

  private void show(Status now) {
    if (terminal) {
      int filled = (int) (WIDTH * now.share());
      draw("[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + now.text());
    } else {
      err.println(now.text());
      err.flush();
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
