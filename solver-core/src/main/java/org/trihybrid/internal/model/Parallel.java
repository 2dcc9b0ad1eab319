package org.trihybrid.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Runs independent jobs on a given number of threads, the caller's among them. */
public final class Parallel {
  private static final Executor WORKERS =
      Executors.newCachedThreadPool(
          job -> {
            Thread thread = new Thread(job, "trihybrid-worker");
            thread.setDaemon(true);
            return thread;
          });

  private Parallel() {}

  /**
   * Runs the job for each index below {@code count}. After a failure no further job starts, and the
   * failure is thrown once the running ones end.
   */
  public static void forEach(int count, int threads, IntConsumer job) {
    AtomicInteger next = new AtomicInteger();
    Runnable drain =
        () -> {
          try {
            for (int index = next.getAndIncrement();
                index < count;
                index = next.getAndIncrement()) {
              checkInterrupt();
              job.accept(index);
            }
          } finally {
            next.set(count);
          }
        };
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int thread = 1; thread < Math.min(threads, count); thread++) {
      others.add(CompletableFuture.runAsync(drain, WORKERS));
    }
    try {
      drain.run();
    } finally {
      others.forEach(Parallel::await);
    }
  }

  /** Throws {@link CancellationException} if this thread is interrupted. */
  public static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the design was interrupted");
    }
  }

  private static void await(CompletableFuture<Void> other) {
    try {
      other.join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }
}
