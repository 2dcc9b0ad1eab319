package org.trihybrid.internal.model;

import org.trihybrid.Progress;

/** A whole method, set up for one problem. It is thread-safe. */
public interface Search {
  /** Designs for a channel. The outcome does not depend on the number of threads. */
  Outcome run(Whitened channel, int threads, Progress progress);
}
