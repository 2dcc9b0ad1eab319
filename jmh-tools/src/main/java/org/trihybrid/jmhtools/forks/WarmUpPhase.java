package org.trihybrid.jmhtools.forks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.DoubleSupplier;
import org.trihybrid.jmhtools.forks.child.Turn;

/** The first part of a heat: all forks run at once, each until its compiler is quiet. */
final class WarmUpPhase {
  private static final long POLL_MILLIS = 20;

  /**
   * A fork is stuck if a turn takes this long with two cores to itself, and many times as long as
   * any other's. A crowd gets longer, since one fork may have far more to compile than the rest.
   */
  private static final double STUCK_SECONDS = 10;

  static final double STUCK_FACTOR = 10;

  /** The wait for a compiler that stays busy, when each fork has two cores to itself. */
  private static final double MOST_SECONDS = 20;

  /** The most that a fork waits for its compiler between two turns. */
  private static final double GIVEN_SECONDS = 0.1;

  private final List<Lane> lanes;
  private final Pace pace;
  private final DoubleSupplier clock;
  private final double crowding;
  private final Map<Lane, Double> runningSince = new ConcurrentHashMap<>();
  private final DoubleAccumulator longestTurn = new DoubleAccumulator(Math::max, 0);

  /** The clock gives the seconds since the heat began. */
  WarmUpPhase(List<Lane> lanes, Pace pace, DoubleSupplier clock) {
    this.lanes = lanes;
    this.pace = pace;
    this.clock = clock;
    crowding = Math.max(1, 2.0 * lanes.size() / Runtime.getRuntime().availableProcessors());
  }

  void run() throws InterruptedException {
    List<Thread> threads = new ArrayList<>();
    for (Lane lane : lanes) {
      Thread thread = new Thread(() -> warm(lane), "warm-up");
      thread.setDaemon(true);
      thread.start();
      threads.add(thread);
    }
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        thread.join(POLL_MILLIS);
        dropStuck();
      }
    }
  }

  private void warm(Lane lane) {
    WarmUpProgress warmUp = new WarmUpProgress(pace.warmUp());
    try {
      runningSince.put(lane, clock.getAsDouble());
      lane.greet(Pace.seconds(pace.patience()), Pace.seconds(pace.limit()) - clock.getAsDouble());
      runningSince.remove(lane);
      for (int number = 0; lane.isIn() && needsMore(warmUp); number++) {
        double start = clock.getAsDouble();
        runningSince.put(lane, start);
        Optional<Turn> turn =
            lane.turn(number, Pace.seconds(pace.patience()), Pace.seconds(pace.limit()) - start);
        runningSince.remove(lane);
        if (turn.isPresent()) {
          longestTurn.accumulate(clock.getAsDouble() - start);
          warmUp.add(turn.get());
          giveWay(lane);
          if (pace.thorough() && !warmUp.isRipe() && !lane.isCompiling()) {
            lane.stretch();
          }
        }
      }
      lane.pause();
    } catch (InterruptedException e) {
      lane.end(Run.STOPPED);
    }
  }

  /**
   * With too few cores, a fork that runs its slow code only keeps the compiler from replacing it.
   */
  private void giveWay(Lane lane) throws InterruptedException {
    double until = Math.min(clock.getAsDouble() + GIVEN_SECONDS, crowding * MOST_SECONDS);
    while (crowding > 1 && clock.getAsDouble() < until && lane.isCompiling()) {
      Thread.sleep(5);
    }
  }

  private boolean needsMore(WarmUpProgress warmUp) {
    return !warmUp.hasHadItsLeast()
        || (pace.thorough() && !warmUp.isRipe())
        || (warmUp.isCompiling() && clock.getAsDouble() < crowding * MOST_SECONDS);
  }

  private void dropStuck() {
    double longest = longestTurn.get();
    double limit = Math.max(crowding * STUCK_SECONDS, STUCK_FACTOR * longest);
    runningSince.forEach(
        (lane, since) -> {
          if (longest > 0 && clock.getAsDouble() - since > limit) {
            lane.end(Run.failed("" + new ForkException(Pace.duration(limit)).getMessage()));
          }
        });
  }
}
