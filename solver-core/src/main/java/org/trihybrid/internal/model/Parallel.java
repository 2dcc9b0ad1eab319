package org.trihybrid.internal.model;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs rounds of independent jobs on a number of threads, the caller's among them. A round of COD
 * lasts a millisecond or two, and waking a sleeping thread would cost a tenth of that, so between
 * rounds the threads poll until this is closed.
 */
public final class Parallel implements AutoCloseable {
  private static final long POLL_NANOS = 1_000_000;

  private static final Executor WORKERS = Executors.newCachedThreadPool(Worker::new);

  private final Thread caller = caller();
  private final int threads;
  private int helpers;
  private volatile Round round = new Round(0, index -> {});
  private volatile boolean closed;

  /** Creates a crew. Its threads start when a round first has work for them. */
  public Parallel(int threads) {
    this.threads = threads;
  }

  /** Runs a single round. */
  public static void forEach(int count, int threads, IntConsumer job) {
    try (Parallel crew = new Parallel(threads)) {
      crew.forEach(count, job);
    }
  }

  /**
   * Runs the job for each index below {@code count}. After a failure no further job starts, and the
   * failure is thrown once the running ones end.
   */
  public void forEach(int count, IntConsumer job) {
    Round started = new Round(count, job);
    round = started;
    for (; helpers < Math.min(threads, count) - 1; helpers++) {
      WORKERS.execute(this::help);
    }
    started.drain();
    for (long since = System.nanoTime(); started.unfinished.get() > 0; ) {
      pause(since);
    }
    Throwable failure = started.failure.get();
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  @Override
  public void close() {
    closed = true;
  }

  /** Throws {@link CancellationException} if the thread that asked for this work is interrupted. */
  public static void checkInterrupt() {
    if (caller().isInterrupted()) {
      throw new CancellationException("the design was interrupted");
    }
  }

  private static Thread caller() {
    Thread current = Thread.currentThread();
    return current instanceof Worker worker ? worker.caller : current;
  }

  private void help() {
    ((Worker) Thread.currentThread()).caller = caller;
    for (long since = System.nanoTime(); !closed; pause(since)) {
      if (round.drain()) {
        since = System.nanoTime();
      }
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // Yielding keeps polling cheap when cores are short.
  private static void pause(long since) {
    if (System.nanoTime() - since < POLL_NANOS) {
      Thread.yield();
    } else {
      LockSupport.parkNanos(POLL_NANOS / 4);
    }
  }

  /** A helper. It knows whom it works for, so that it stops when that thread is interrupted. */
  private static final class Worker extends Thread {
    Thread caller = this;

    Worker(Runnable job) {
      super(job, "trihybrid-worker");
      setDaemon(true);
    }
  }

  private static final class Round {
    final AtomicInteger unfinished;
    final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final AtomicInteger unclaimed;
    private final int count;
    private final IntConsumer job;

    Round(int count, IntConsumer job) {
      this.count = count;
      this.job = job;
      unfinished = new AtomicInteger(count);
      unclaimed = new AtomicInteger(count);
    }

    /** Runs jobs until none is left, and returns whether there was any. */
    boolean drain() {
      boolean worked = false;
      while (unclaimed.get() > 0) {
        int left = unclaimed.getAndDecrement();
        if (left > 0) {
          worked = true;
          run(count - left);
        }
      }
      return worked;
    }

    private void run(int index) {
      try {
        if (failure.get() == null) {
          checkInterrupt();
          job.accept(index);
        }
      } catch (RuntimeException | Error thrown) {
        failure.compareAndSet(null, thrown);
      } finally {
        unfinished.decrementAndGet();
      }
    }
  }
}
