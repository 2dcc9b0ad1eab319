package org.trihybrid.jmhtools.forks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.trihybrid.jmhtools.forks.child.Greeting;
import org.trihybrid.jmhtools.forks.child.Turn;

/** One fork in a heat, with the turns that it took among the others. Times are in seconds. */
final class Lane {
  final List<Turn> turns = new ArrayList<>();

  private final Fork fork;
  private final AtomicReference<@Nullable Run> ended = new AtomicReference<>();
  private double lastLength;
  private boolean alone;
  private boolean paused = true;
  private String jvm = "";

  private interface Request<T> {
    T within(Duration limit) throws ForkException, InterruptedException;
  }

  Lane(Fork fork) {
    this.fork = fork;
  }

  /** Returns how the fork ended, if it is out of the heat. */
  private Optional<Run> ended() {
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
    Optional<Turn> turn = ask(limit -> fork.turn(number, limit), patience, left);
    turn.ifPresent(
        taken -> {
          lastLength = taken.length();
          alone = taken.usage().alone();
        });
    return turn;
  }

  /** Waits for the fork's JVM, with the limits of a turn. */
  Optional<Greeting> greet(double patience, double left) throws InterruptedException {
    Optional<Greeting> greeting = ask(fork::greeting, patience, left);
    jvm = greeting.map(Greeting::jvm).orElse("");
    return greeting;
  }

  /** Stops the fork, so that its collector and its other threads work only in its own turns. */
  void pause() {
    paused &= fork.pause();
  }

  void stretch() {
    fork.stretch();
  }

  boolean isCompiling() {
    return fork.isCompiling();
  }

  /** Returns how the fork ended, or else its turns from the given one on. */
  Run run(int from, BooleanSupplier steady) {
    return ended()
        .orElseGet(() -> new Run(List.copyOf(since(from)), steady.getAsBoolean(), "", jvm, paused));
  }

  List<Turn> since(int from) {
    return turns.subList(from, turns.size());
  }

  private <T> Optional<T> ask(Request<T> request, double patience, double left)
      throws InterruptedException {
    if (left <= 0) {
      end(Run.STOPPED);
    }
    try {
      return isIn()
          ? Optional.of(request.within(Pace.duration(Math.min(patience, left))))
          : Optional.empty();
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
