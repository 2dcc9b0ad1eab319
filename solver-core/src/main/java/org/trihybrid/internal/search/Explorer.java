package org.trihybrid.internal.search;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Whitened;

/**
 * The moves and the scorer that one kind of problem plugs into the search. It is a workspace for
 * one thread, and holds one trial. Nobody changes a state that it has returned.
 */
public interface Explorer<S extends State> {
  /**
   * How a problem is best walked. The shares are of one user's part of the best merit.
   *
   * @param kicks the kicks of all stages, as a multiple of 2^effort
   * @param least no stage kicks before there are this many, which fill the lanes
   * @param walks the least number of walks that share a large problem's kicks
   * @param hope a descent is dropped if its first pass ends further than this share below the best
   * @param wander a walk goes on from a trial within this share of the best
   * @param anneals whether a walk spends its kicks as the passes of one annealing
   */
  record Pace(double kicks, int least, int walks, double hope, double wander, boolean anneals) {
    /** Creates the pace of kicks. */
    public Pace(double kicks, int least, int walks, double hope, double wander) {
      this(kicks, least, walks, hope, wander, false);
    }

    /** Returns a copy with this many times the kicks. */
    public Pace times(double factor) {
      return new Pace(factor * kicks, least, walks, hope, wander, anneals);
    }
  }

  /** Returns the end of a descent from another problem's design, or else from scratch. */
  S start(Whitened channel, @Nullable Precoder seed, UniformRandomProvider random);

  /** Returns the pace, given the first state. */
  Pace pace(Whitened channel, S first);

  /** Returns the number of trials that it can pass over at once, each in a lane of its own. */
  default int lanes() {
    return 1;
  }

  /** Begins a walk, whose kicks start from this state. */
  void begin(Whitened channel, S from);

  /** Tries the states that kicks would seldom reach, as a walk begins, and returns the best. */
  default S survey(S from, UniformRandomProvider random) {
    return from;
  }

  /** Makes a lane's trial a disturbed copy of the state that was kept. */
  void kick(int lane, S best, UniformRandomProvider random);

  /** Anneals the first lane's trial, which {@link #begin} has made, and lets it descend. */
  default void anneal(int passes, UniformRandomProvider random) {}

  /** Tries each move once in a set of lanes, a bit each. Returns those that could gain more. */
  int pass(S best, int lanes);

  /** Returns the trial's merit, or minus infinity if it has only repeated an earlier trial. */
  double merit(int lane);

  /** Improves a trial that has beaten the best as far as it goes, and returns it. */
  S settle(int lane);

  /** Lets the next kicks start from the trial. */
  void keep(int lane);

  /** Solves a state to the end. */
  Outcome finish(Whitened channel, S state, UniformRandomProvider random);

  /** Returns the steps of all kinds since this was last called. */
  long takeIterations();
}
