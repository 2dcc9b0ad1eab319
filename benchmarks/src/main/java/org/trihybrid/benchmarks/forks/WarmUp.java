package org.trihybrid.benchmarks.forks;

import java.util.ArrayDeque;
import java.util.Deque;
import org.trihybrid.benchmarks.forks.child.Turn;

/** Follows one fork until its JIT compiler has gone quiet. */
final class WarmUp {
  /** The processor seconds over which the compiler must have been quiet. */
  private static final double WINDOW = 0.4;

  /** The compiler's share of them. JMH's own code keeps it from ever being zero. */
  private static final double QUIET = 0.25;

  private final Pace.Least least;
  private final Deque<Turn> recent = new ArrayDeque<>();
  private double recentWork;
  private double seconds;
  private int turns;

  WarmUp(Pace.Least least) {
    this.least = least;
  }

  void add(Turn turn) {
    turns++;
    seconds += turn.length();
    recent.addLast(turn);
    recentWork += turn.working();
    while (recentWork - recent.getFirst().working() >= WINDOW) {
      recentWork -= recent.removeFirst().working();
    }
  }

  /**
   * The first turn holds the JVM's start, so the fork counts as compiling until that has passed.
   */
  boolean isCompiling() {
    return recent.size() == turns || Steadiness.compiles(recent, QUIET);
  }

  /** Tells whether the fork has had the least turns and time that were asked for. */
  boolean hasHadItsLeast() {
    return turns >= least.turns() && seconds >= least.seconds();
  }
}
