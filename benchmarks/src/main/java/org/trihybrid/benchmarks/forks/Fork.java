package org.trihybrid.benchmarks.forks;

import java.time.Duration;
import java.util.Optional;
import org.trihybrid.benchmarks.forks.child.Turn;

/** A live fork that runs only when it is given a turn. Any thread may close it. */
interface Fork extends AutoCloseable {
  /**
   * Runs one turn, which is at least one call. The first also starts the JVM and the benchmark.
   *
   * @throws ForkException if the fork fails, dies, is closed or takes longer than the limit
   */
  Turn turn(int number, Duration limit) throws ForkException, InterruptedException;

  /** Returns the thread that runs the benchmark, if there is just one and it can be found. */
  default Optional<NativeThread> worker() {
    return Optional.empty();
  }

  /** Runs the benchmark's tear-down, after which the fork takes no more turns. */
  void finish(Duration limit) throws ForkException, InterruptedException;

  @Override
  void close();
}
