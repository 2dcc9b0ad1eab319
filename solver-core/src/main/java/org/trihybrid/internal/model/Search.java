package org.trihybrid.internal.model;

import java.util.List;
import org.trihybrid.Progress;

/** A whole method, set up for one problem. It is thread-safe. */
public interface Search {
  /**
   * Designs for a channel, and returns the best outcome after each stage, of which the last is the
   * result. A stage depends neither on the threads nor on later stages.
   *
   * @param effort the last stage. A method that has only one ignores it
   */
  List<Outcome> stages(Whitened channel, int effort, int threads, Progress progress);

  /** Returns the result alone. */
  default Outcome run(Whitened channel, int effort, int threads, Progress progress) {
    List<Outcome> stages = stages(channel, effort, threads, progress);
    return stages.get(stages.size() - 1);
  }
}
