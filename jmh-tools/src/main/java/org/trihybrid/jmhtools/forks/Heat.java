package org.trihybrid.jmhtools.forks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;

/**
 * Warms forks side by side, then runs cycles in which each takes one turn, in random order, while
 * the others are stopped. The measurement is the first stretch of cycles in which all were steady.
 */
final class Heat {
  /** The least wait for a turn of a warm fork. */
  private static final double STUCK_SECONDS = 5;

  /** After this many stretches, the last is taken as it is. */
  private static final int MOST_STRETCHES = 4;

  /** So is a stretch that this many seconds of each fork came before. */
  private static final double MOST_DROPPED = 3;

  /** The measurement may be this many times its least length, for a fork with shorter turns. */
  private static final double CATCHING_UP = 1.5;

  /** It may be this many times that length, for a fork's collector. */
  private static final double COLLECTING = 2;

  /** Long turns give few cycles. More are worth up to a share of the time that the warm-up took. */
  private static final int FEW_CYCLES = 12;

  private static final double WARM_UP_SHARE = 0.6;

  private final List<Lane> lanes;
  private final Pace pace;
  private final LongSupplier nanoseconds;
  private final long start;
  private final Random random = new Random();

  /** When each cycle began, and when the last one ended. */
  private final List<Double> marks = new ArrayList<>();

  Heat(List<? extends Fork> forks, Pace pace, LongSupplier nanoseconds) {
    lanes = forks.stream().map(Lane::new).toList();
    this.pace = pace;
    this.nanoseconds = nanoseconds;
    start = nanoseconds.getAsLong();
  }

  List<Run> run() throws InterruptedException {
    new WarmUpPhase(lanes, pace, this::now).run();
    shareOneCore();
    marks.add(now());
    extend(0);
    int stretch = cycles();
    int from = 0;
    while (!allSteady(from)
        && cycles() < MOST_STRETCHES * stretch
        && marks.get(from) - marks.get(0) < MOST_DROPPED * in().size()) {
      from = Math.min(cycles(), from + (stretch + 1) / 2);
      extend(from);
    }
    if (pace.thorough()) {
      for (Lane lane : in()) {
        lane.finish(Pace.seconds(pace.patience()));
      }
    }
    int first = from;
    return lanes.stream().map(lane -> lane.run(first, () -> isSteady(lane, first))).toList();
  }

  /** Work on several threads needs its cores, and then all forks must be left alike. */
  private void shareOneCore() {
    List<NativeThread> workers = in().stream().flatMap(lane -> lane.soleWorker().stream()).toList();
    if (workers.size() > 1 && workers.size() == in().size()) {
      NativeThread.shareOneCore(workers);
    }
  }

  /** Runs cycles until those from the given one on are enough to measure. */
  private void extend(int from) throws InterruptedException {
    while (!in().isEmpty() && !suffice(from)) {
      cycle();
    }
  }

  private boolean suffice(int from) {
    Pace.Least least = pace.measured();
    int cycles = cycles() - from;
    double seconds = marks.get(cycles()) - marks.get(from);
    double planned = in().size() * least.seconds();
    if (cycles < least.turns()
        || seconds < planned
        || (cycles < FEW_CYCLES && seconds < WARM_UP_SHARE * marks.get(0))) {
      return false;
    }
    List<Totals> totals = in().stream().map(lane -> new Totals(lane.since(from))).toList();
    return (seconds >= CATCHING_UP * planned
            || totals.stream().allMatch(fork -> fork.watched() >= least.seconds()))
        && (seconds >= COLLECTING * planned
            || totals.stream().noneMatch(fork -> fork.lacksCollections(least.collections())));
  }

  private void cycle() throws InterruptedException {
    List<Lane> order = new ArrayList<>(in());
    Collections.shuffle(order, random);
    for (Lane lane : order) {
      double patience = Math.max(STUCK_SECONDS, WarmUpPhase.STUCK_FACTOR * lane.lastLength());
      lane.turn(cycles(), patience, Pace.seconds(pace.limit()) - now()).ifPresent(lane.turns::add);
      lane.pause();
    }
    marks.add(now());
  }

  private boolean allSteady(int from) {
    return in().stream().allMatch(lane -> isSteady(lane, from));
  }

  /** The yardstick is the quickest of the other forks, or the fork itself if it is alone. */
  private boolean isSteady(Lane lane, int from) {
    Lane yardstick =
        in().stream()
            .filter(other -> !other.equals(lane))
            .min(Comparator.comparingDouble(Lane::lastLength))
            .orElse(lane);
    return Steadiness.holds(lane.since(from), yardstick.since(from));
  }

  private List<Lane> in() {
    return lanes.stream().filter(Lane::isIn).toList();
  }

  private int cycles() {
    return marks.size() - 1;
  }

  private double now() {
    return (nanoseconds.getAsLong() - start) / 1e9;
  }
}
