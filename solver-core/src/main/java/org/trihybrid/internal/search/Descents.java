package org.trihybrid.internal.search;

import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.linalg.Matrix;

/**
 * Moves the ports of one or more placements, where each port or subarray is one row of the
 * effective channel. A set of lanes has a bit for each. It is a workspace for one thread.
 */
public interface Descents {
  /** Returns each lane's placement, which a pass changes. */
  Placement[] trials();

  /** Returns how its descents are best spent on the channel in use, given the first one's end. */
  Explorer.Pace pace(Placement first);

  /** Returns whether it ranks the points with care, as the channel in use has optima far apart. */
  default boolean isCareful() {
    return false;
  }

  /** Takes up a channel, and forgets earlier descents. */
  void use(Whitened channel);

  /** Takes up a lane's placement, for a descent that starts at this port. */
  void load(int lane, int port);

  /** Gives placements their merits and better powers, and moves no port. */
  void reckon(int lanes);

  /** Tries each port once, updates the merits, and returns the lanes that could gain more. */
  int pass(int lanes, boolean contested);

  /** Returns whether it does better by annealing than by kicks. */
  default boolean anneals() {
    return false;
  }

  /** Makes passes in the first lane whose moves may lose, by less and less. */
  default void anneal(int passes, boolean contested, UniformRandomProvider random) {}

  /** Writes the Gram matrix of a lane that was in the last pass or reckoning. */
  void writeGram(int lane, Matrix to);
}
