package org.trihybrid.experiments.internal.sweep;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongFunction;

/**
 * Each thread takes the next row as soon as it is free, so there are no batches to wait for. The
 * calling thread does all the writing.
 */
record Threads(int count) implements Runner {
  private static final int MAX_THREADS = 4096;
  private static final long SAVE_MILLIS = 20;

  Threads {
    if (count < 1 || count > MAX_THREADS) {
      throw new IllegalArgumentException(
          "threads must be from 1 to " + MAX_THREADS + ", but is " + count);
    }
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The completion service hands them back.
  public void run(Work work, RowSolver solver) throws IOException {
    Queue<Map.Entry<Long, String>> finished = new ConcurrentLinkedQueue<>();
    ExecutorService pool = Executors.newFixedThreadPool(count);
    try {
      CompletionService<Boolean> ended = new ExecutorCompletionService<>(pool);
      for (int thread = 0; thread < Math.min(count, work.size()); thread++) {
        ended.submit(() -> solve(work, solver.forOneThread(), finished), true);
      }
      while (!work.isDone()) {
        Future<Boolean> thread = ended.poll(SAVE_MILLIS, TimeUnit.MILLISECONDS);
        work.save(drain(finished));
        if (thread != null) {
          thread.get();
        }
      }
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failure);
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the sweep was interrupted; run it again to go on");
    } finally {
      pool.shutdownNow();
    }
  }

  private static void solve(
      Work work, LongFunction<String> solver, Queue<Map.Entry<Long, String>> finished) {
    while (!Thread.currentThread().isInterrupted()) {
      if (!work.hasRoom()) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(SAVE_MILLIS));
        continue;
      }
      long position = work.take();
      if (position < 0) {
        return;
      }
      finished.add(Map.entry(position, solver.apply(position)));
    }
  }

  private static Map<Long, String> drain(Queue<Map.Entry<Long, String>> finished) {
    Map<Long, String> rows = new HashMap<>();
    for (Map.Entry<Long, String> row = finished.poll(); row != null; row = finished.poll()) {
      rows.put(row.getKey(), row.getValue());
    }
    return rows;
  }
}
