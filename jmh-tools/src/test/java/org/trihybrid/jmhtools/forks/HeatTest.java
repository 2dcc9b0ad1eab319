package org.trihybrid.jmhtools.forks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.util.Precision;
import org.trihybrid.jmhtools.forks.child.Greeting;
import org.trihybrid.jmhtools.forks.child.Turn;
import org.trihybrid.jmhtools.forks.child.Usage;

/** Pretended forks on a pretended clock, where every turn takes 10 ms. */
class HeatTest {
  private static final double TURN = 0.01;

  private final AtomicLong clock = new AtomicLong();
  private final List<Pretended> order = Collections.synchronizedList(new ArrayList<>());

  /** For each turn, whether all other forks were stopped. */
  private final List<Boolean> alone = Collections.synchronizedList(new ArrayList<>());

  private List<Pretended> forks = List.of();
  private boolean thorough;

  @Property(seed = "1", tries = 20)
  void aNeighbourThatHalvesTheSpeedInSpellsCancels(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.2, max = 5) double truth) throws Exception {
    Random random = new Random(seed);
    long spell = 100_000_000L + random.nextInt(400_000_000);
    IntToDoubleFunction machine =
        n -> (1 + clock.get() / spell % 2) * (1 + 0.01 * random.nextGaussian());
    List<Run> runs =
        run(
            60,
            new Pretended(machine, n -> false),
            new Pretended(n -> truth * machine.applyAsDouble(n), n -> false));
    assertThat(Cycles.ratio(times(runs.get(1)), times(runs.get(0))))
        .isCloseTo(truth, withinPercentage(1.5));
  }

  @Example
  void everyCycleGivesEachForkOneTurnWithOneNumberInAChangingOrder() throws Exception {
    Pretended a = new Pretended(n -> 1, n -> false);
    Pretended b = new Pretended(n -> 2, n -> false);
    List<Run> runs = run(60, a, b);
    int cycles = runs.get(0).turns().size();
    assertThat(cycles).isBetween(50, 51);
    List<Pretended> measured = order.subList(order.size() - 2 * cycles, order.size());
    List<Pretended> firsts = new ArrayList<>();
    for (int cycle = 0; cycle < cycles; cycle++) {
      assertThat(measured.subList(2 * cycle, 2 * cycle + 2)).containsExactlyInAnyOrder(a, b);
      firsts.add(measured.get(2 * cycle));
    }
    assertThat(firsts).contains(a, b);
    assertThat(a.number).isEqualTo(b.number).isEqualTo(cycles - 1);
  }

  @Example
  void nothingIsMeasuredWhileTheCompilerWorks() throws Exception {
    List<Run> runs =
        run(
            60,
            new Pretended(n -> 1, n -> false),
            new Pretended(n -> n < 300 ? 5 : 1, n -> n < 300));
    assertThat(times(runs.get(1))).containsOnly(1);
    assertThat(runs).allMatch(Run::steady);
  }

  @Example
  void aThoroughHeatWaitsForWhatIsCompiledAfter5000Operations() throws Exception {
    IntToDoubleFunction late = n -> n < 500 ? 0.001 : 0.0009;
    assertThat(times(run(60, new Pretended(late, n -> false)).get(0))).containsOnly(0.001);
    thorough = true;
    assertThat(times(run(60, new Pretended(late, n -> false)).get(0))).containsOnly(0.0009);
    assertThat(run(11, new Pretended(n -> 1, n -> false))).allMatch(Run::isMeasured);
  }

  @Example
  void aLateChangeOfSpeedMovesTheMeasurementOn() throws Exception {
    Pretended late = new Pretended(n -> 1, n -> false);
    late.time = n -> late.number < 20 ? 1.3 : 1;
    List<Run> runs = run(60, new Pretended(n -> 1, n -> false), late);
    assertThat(times(runs.get(1))).containsOnly(1);
  }

  @Example
  void aForkThatNeverSettlesIsFlagged() throws Exception {
    assertThat(run(100_000, new Pretended(n -> 1, n -> false), new Pretended(n -> 1, n -> true)))
        .allMatch(Run::isMeasured)
        .extracting(Run::steady)
        .containsExactly(true, false);
  }

  @Example
  void aForkThatDiesInItsTurnsLeavesTheOthersAligned() throws Exception {
    Pretended dying = new Pretended(n -> 1, n -> false);
    dying.time = n -> n > dying.number && dying.number == 10 ? Double.NaN : 1;
    List<Run> runs =
        run(60, new Pretended(n -> 1, n -> false), dying, new Pretended(n -> 2, n -> false));
    assertThat(runs).extracting(Run::fault).containsExactly("", "it died", "");
    assertThat(runs.get(0).turns()).isNotEmpty().hasSameSizeAs(runs.get(2).turns());
    assertThat(dying.closed).isTrue();
  }

  @Example
  void aLongFirstTurnIsAHangOnlyIfTheCrowdCannotExplainIt() throws Exception {
    assertThat(faultAfterAFirstTurnOf(15)).isEmpty();
    assertThat(faultAfterAFirstTurnOf(45)).contains("time limit");
  }

  /**
   * The crowd has one fork more than there are cores, so it stretches 10 s to between 20 and 40.
   */
  private String faultAfterAFirstTurnOf(int seconds) throws InterruptedException {
    Pretended[] crowd = new Pretended[Runtime.getRuntime().availableProcessors() + 1];
    long end = clock.get() + Duration.ofSeconds(seconds).toNanos();
    Arrays.setAll(crowd, i -> new Pretended(n -> 1, n -> false));
    crowd[0].time =
        n -> {
          if (n == 0) {
            while (!Arrays.stream(crowd).skip(1).allMatch(fork -> fork.paused)) {
              Thread.yield();
            }
            clock.accumulateAndGet(end, Math::max);
            for (int wait = 0; wait < (seconds > 40 ? 1000 : 10) && !crowd[0].closed; wait++) {
              LockSupport.parkNanos(10_000_000);
            }
          }
          return 1;
        };
    return run(6000, crowd).get(0).fault();
  }

  @Example
  void theLimitStopsForksWithoutBlame() throws Exception {
    assertThat(run(1, new Pretended(n -> 1, n -> true), new Pretended(n -> 1, n -> true)))
        .containsOnly(Run.STOPPED);
  }

  @Example
  void onlyOneForkRunsWhileTheyAreMeasured() throws Exception {
    List<Run> runs = run(60, new Pretended(n -> 1, n -> false), new Pretended(n -> 2, n -> false));
    int measured = 2 * runs.get(0).turns().size();
    assertThat(alone.subList(alone.size() - measured, alone.size())).containsOnly(true);
  }

  @Example
  void aForkThatAllocatesMuchIsWatchedUntilItHasCollected() throws Exception {
    Pretended greedy = new Pretended(n -> 1, n -> false);
    greedy.bytes = 1e7;
    Totals totals = run(60, new Pretended(n -> 1, n -> false), greedy).get(1).totals();
    assertThat(totals.lacksCollections(2)).isFalse();
    assertThat(totals.watched()).isGreaterThan(0.7);
  }

  @Example
  void coldForksMakeTheirOwnShotsOneForkAfterTheOther() throws Exception {
    forks = List.of(new Pretended(n -> 9 - n, n -> true), new Pretended(n -> 1, n -> true));
    List<Run> runs = new ColdHeat(forks, pace(60), clock::get).run();
    assertThat(times(runs.get(0))).containsExactly(7, 6, 5);
    assertThat(order.subList(0, 5)).containsOnly(forks.get(0));
    assertThat(alone).hasSize(10).containsOnly(true);
  }

  private List<Run> run(int seconds, Pretended... entrants) throws InterruptedException {
    forks = List.of(entrants);
    return new Heat(forks, pace(seconds), clock::get).run();
  }

  private Pace pace(int seconds) {
    return new Pace(
        new Pace.Least(2, Duration.ZERO),
        new Pace.Least(3, Duration.ofMillis(500), 2),
        Duration.ofSeconds(40),
        Duration.ofSeconds(seconds),
        thorough);
  }

  private static double[] times(Run run) {
    return run.each(turn -> Precision.round(turn.seconds(), 12));
  }

  /** Its time and its compiler follow the count of its own turns. A time of NaN kills it. */
  private final class Pretended implements Fork {
    private final IntPredicate compiles;
    private IntToDoubleFunction time;
    private int count;
    private int number;
    private double bytes;
    private volatile boolean paused;
    private volatile boolean closed;

    Pretended(IntToDoubleFunction time, IntPredicate compiles) {
      this.time = time;
      this.compiles = compiles;
    }

    @Override
    public Turn turn(int given, Duration limit) throws ForkException {
      if (Pace.seconds(limit) < TURN) {
        throw new ForkException(limit);
      }
      number = given;
      paused = false;
      alone.add(forks.stream().allMatch(fork -> fork.equals(this) || fork.paused || fork.closed));
      order.add(this);
      clock.addAndGet(Pace.duration(TURN).toNanos());
      double seconds = time.applyAsDouble(count);
      if (Double.isNaN(seconds)) {
        throw new ForkException("it died");
      }
      double compiling = compiles.test(count++) ? TURN : 0;
      int collections = count % 70 == 0 ? 1 : 0;
      return Turns.of(
          new Usage(
              TURN / seconds, bytes, TURN + compiling, compiling, 0, 0, collections, false, true),
          TURN);
    }

    @Override
    public Greeting greeting(Duration limit) {
      return new Greeting(0, "A JVM", 2, 3);
    }

    @Override
    public boolean pause() {
      paused = true;
      return true;
    }

    @Override
    public void finish(Duration limit) {
      closed = true;
    }

    @Override
    public void close() {
      closed = true;
    }
  }
}
