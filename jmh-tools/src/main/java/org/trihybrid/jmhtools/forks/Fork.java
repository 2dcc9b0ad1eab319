package org.trihybrid.jmhtools.forks;

import java.time.Duration;
import java.util.Optional;
import org.trihybrid.jmhtools.forks.child.Greeting;
import org.trihybrid.jmhtools.forks.child.Turn;

/** A live fork that runs only when it is given a turn. Any thread may close it. */
interface Fork extends AutoCloseable {
  /**
   * Waits until the fork's JVM has started, but not yet its benchmark.
   *
   * @throws ForkException if the fork fails, dies, is closed or takes longer than the limit
   */
  Greeting greeting(Duration limit) throws ForkException, InterruptedException;

  /**
   * Runs one turn, which is at least one call. The first also sets the benchmark up.
   *
   * @throws ForkException as {@link #greeting} does
   */
  Turn turn(int number, Duration limit) throws ForkException, InterruptedException;

  /** Makes the next turn a long one, in which JMH's own work between turns costs less. */
  default void stretch() {}

  /** Stops all the fork's threads until it next has to run, and tells whether that was possible. */
  boolean pause();

  /** Tells whether its JIT compiler is known to be at work just now. */
  default boolean isCompiling() {
    return false;
  }

  /** Returns the thread that runs the benchmark, if there is just one and it can be found. */
  default Optional<NativeThread> worker() {
    return Optional.empty();
  }

  /** Runs the benchmark's tear-down, after which the fork takes no more turns. */
  void finish(Duration limit) throws ForkException, InterruptedException;

  @Override
  void close();
}
