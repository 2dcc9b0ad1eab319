package org.trihybrid.internal.model;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Workspaces, each lent to one thread at a time. There are as many as ever ran at once. */
public final class Pool<W> {
  private final Deque<W> idle = new ConcurrentLinkedDeque<>();
  private final Supplier<W> factory;

  /** Creates a pool that makes its workspaces when they are first needed. */
  public Pool(Supplier<W> factory) {
    this.factory = factory;
  }

  /** Runs a job on a workspace. If the job fails, that workspace is dropped. */
  public <R> R use(Function<W, R> job) {
    W workspace = idle.pollFirst();
    if (workspace == null) {
      workspace = factory.get();
    }
    R result = job.apply(workspace);
    idle.addFirst(workspace);
    return result;
  }

  /** As {@link #use}, for a job with no result. */
  public void run(Consumer<W> job) {
    use(
        workspace -> {
          job.accept(workspace);
          return workspace;
        });
  }
}
