package org.trihybrid.internal.fast;

import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.internal.model.Whitened;

/** An iterated local search, and its workspace for one thread. */
interface Walker {
  /** Kicks and descends a number of times from a placement, and returns the best one met. */
  Placement walk(
      Whitened channel, Placement from, int kicks, UniformRandomProvider random, Runnable tick);

  /** Returns the steps and the climbs' iterations since this was last called. */
  long takeIterations();
}
