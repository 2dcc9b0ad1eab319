package org.trihybrid.experiments.internal.sweep;

import java.io.IOException;

/** Gets a sweep's missing rows solved: on threads, or on a cluster. */
public interface Runner {
  /** Returns once the work is done. The solver serves a runner that stays in this process. */
  void run(Work work, RowSolver solver) throws IOException;

  /** Returns a runner that solves this many designs at a time in this process. */
  static Runner threads(int count) {
    return new Threads(count);
  }
}
