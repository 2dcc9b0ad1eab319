package org.trihybrid.internal.model;

import java.util.List;
import org.trihybrid.Progress;

/** A whole method, set up for one problem. It is thread-safe. */
public interface Search {
  /** Designs for a channel. The outcome does not depend on the number of threads. */
  Outcome run(Whitened channel, int threads, Progress progress);

  /** Returns the best outcome after each stage of the search, of which the last is its result. */
  default List<Outcome> stages(Whitened channel, int threads, Progress progress) {
    return List.of(run(channel, threads, progress));
  }
}
