package org.trihybrid.internal.search;

import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.Whitened;

/** Solves a placement to the end. It is a workspace for one thread. */
public interface Finish {
  /** Returns the design, with the iterations that it took. */
  Outcome of(Whitened channel, Placement at, UniformRandomProvider random);
}
