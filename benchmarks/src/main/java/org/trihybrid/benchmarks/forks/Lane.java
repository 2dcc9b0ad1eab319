package org.trihybrid.benchmarks.forks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.trihybrid.benchmarks.forks.child.Turn;

/** One fork in a heat, with the turns that it took among the others. Times are in seconds. */
final class Lane {
  final List<Turn> turns = new ArrayList<>();

  private final Fork fork;
  private final AtomicReference<@Nullable Run> ended = new AtomicReference<>();
  private double lastLength;
  private boolean alone;

  Lane(Fork fork) {
    this.fork = fork;
  }

  /** Returns how the fork ended, if it is out of the heat. */
  Optional<Run> ended() {
    return Optional.ofNullable(ended.get());
  }

  boolean isIn() {
    return ended.get() == null;
  }

  /** Returns the thread that did all the work of the fork's last turn, if one did. */
  Optional<NativeThread> soleWorker() {
    return alone ? fork.worker() : Optional.empty();
  }

  double lastLength() {
    return lastLength;
  }

  /**
   * Runs a turn, or ends the fork and returns nothing.
   *
   * @param patience after which the fork is at fault
   * @param left of the heat's time, after which the fork is only stopped
   */
  Optional<Turn> turn(int number, double patience, double left) throws InterruptedException {
    try {
      Turn turn = fork.turn(number, Pace.duration(Math.min(patience, left)));
      lastLength = turn.length();
      alone = turn.alone();
      return Optional.of(turn);
    } catch (ForkException e) {
      end(e.isLate() && left < patience ? Run.STOPPED : Run.failed("" + e.getMessage()));
      return Optional.empty();
    }
  }

  void finish(double patience) throws InterruptedException {
    try {
      fork.finish(Pace.duration(patience));
    } catch (ForkException e) {
      end(Run.failed("in its tear-down, " + e.getMessage()));
    }
  }

  /** Takes the fork out of the heat. The first reason stands. */
  void end(Run run) {
    if (ended.compareAndSet(null, run)) {
      fork.close();
    }
  }
}
