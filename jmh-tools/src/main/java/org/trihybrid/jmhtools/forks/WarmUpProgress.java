package org.trihybrid.jmhtools.forks;

import java.util.ArrayDeque;
import java.util.Deque;
import org.trihybrid.jmhtools.forks.child.Turn;

/** Follows one fork until its JIT compiler has gone quiet. */
final class WarmUpProgress {
  /** The processor seconds over which the compiler must have been quiet. */
  private static final double WINDOW = 0.4;

  /** The compiler's share of them. JMH's own code keeps it from ever being zero. */
  private static final double QUIET = 0.25;

  /**
   * HotSpot optimises a method after 5,000 calls. Until then the compiler can be quiet for seconds,
   * and yet change a fork's speed by a tenth afterwards.
   */
  private static final double RIPE_OPERATIONS = 6000;

  /** Slow operations would take too long to get there. */
  private static final double RIPE_SECONDS = 9;

  private final Pace.Least least;
  private final Deque<Turn> recent = new ArrayDeque<>();
  private double recentWork;
  private double seconds;
  private double operations;
  private int turns;

  WarmUpProgress(Pace.Least least) {
    this.least = least;
  }

  void add(Turn turn) {
    turns++;
    seconds += turn.length();
    operations += turn.usage().calls();
    recent.addLast(turn);
    recentWork += turn.usage().working();
    while (recentWork - recent.getFirst().usage().working() >= WINDOW) {
      recentWork -= recent.removeFirst().usage().working();
    }
  }

  /**
   * The first turn holds the JVM's start, so the fork counts as compiling until that has passed.
   */
  boolean isCompiling() {
    return recent.size() == turns || Steadiness.compiles(recent, QUIET);
  }

  /** Tells whether there is no late compilation left to wait for. */
  boolean isRipe() {
    return operations >= RIPE_OPERATIONS || seconds >= RIPE_SECONDS;
  }

  /** Tells whether the fork has had the least turns and time that were asked for. */
  boolean hasHadItsLeast() {
    return turns >= least.turns() && seconds >= least.seconds();
  }
}
