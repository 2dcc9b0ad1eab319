package org.trihybrid.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.trihybrid.Architecture;
import org.trihybrid.Channel;
import org.trihybrid.Designer;
import org.trihybrid.Objective;
import org.trihybrid.PowerGrid;
import org.trihybrid.Progress;
import org.trihybrid.Samples;
import org.trihybrid.internal.model.Demands;
import org.trihybrid.internal.model.Geometry;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.model.Wiring;

/**
 * Each proof here starts with no design to beat. From a good one, a box that was wrongly closed
 * would go unnoticed.
 */
class BranchAndBoundTest {
  private static final double GAP = 1e-4;
  private static final long AMPLE = 1 << 20;

  private record Case(Problem problem, Channel channel, double noise) {
    /** Three users from -30 to 60 dB, who may be alike, twins, weak or dead, on any layout. */
    static Case of(long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      int ports = random.nextInt(1, 5);
      boolean planar = random.nextInt(3) == 0;
      Geometry geometry =
          planar ? Geometry.grid(3, 4, 0.3, 0.5) : Geometry.grid(1, 3 * ports + 2, 0.2, 0.5);
      Objective objective = random.nextInt(3) == 0 ? Objective.EE : Objective.SE;
      double[] weights = {1, 1, 1};
      if (random.nextInt(3) == 0) {
        weights = new double[] {random.nextInt(3) / 2.0, random.nextDouble(2), 1};
      }
      Wiring wiring = new Wiring(Architecture.FD, ports, 3);
      Problem problem =
          Samples.problem(objective, wiring, 80)
              .on(geometry)
              .with(random.nextInt(5) > 0, wiring, 0)
              .with(objective, weights, random.nextDouble(0.1, 4), Demands.none(3));
      Channel plain = Samples.channel(seed, 2 * geometry.points(), 3);
      Channel whole =
          switch (random.nextInt(7)) {
            case 0 -> Samples.alike(plain);
            case 1 -> Samples.users(plain, 0, 0, 1);
            case 2 -> Samples.scaled(plain, user -> StrictMath.pow(0.2, user));
            case 3 -> Samples.scaled(plain, user -> user == 1 ? 0 : 1);
            default -> plain;
          };
      Channel channel = Channel.of(even(whole.matrix().real()), even(whole.matrix().imag()));
      return new Case(problem, channel, StrictMath.pow(10, -random.nextInt(-30, 61) / 10.0));
    }

    private static double[][] even(double[][] rows) {
      return IntStream.range(0, rows.length / 2)
          .mapToObj(n -> rows[2 * n])
          .toArray(double[][]::new);
    }

    /** Returns the bound after so many steps, with room for so many numbers. */
    double bound(long stepCount, long memory) {
      Whitened whitened = new Whitened(channel, noise);
      int[] lattice = Arrays.copyOf(problem.geometry().lattice(), problem.ports());
      Places places = problem.movable() ? new Places(problem.geometry(), whitened) : null;
      Gains gains =
          new Gains(problem, whitened, places == null ? lattice : places.points, lattice.length, 1);
      Steps steps = new Steps(stepCount);
      return new BranchAndBound(
              gains, new Target(problem, GAP, 0, 0), places, steps, memory, Progress.NONE)
          .run(
              places == null ? IntStream.range(0, lattice.length).toArray() : places.of(lattice),
              1);
    }

    double optimum() {
      return PowerGrid.best(problem, channel, noise);
    }
  }

  private static void assertHolds(double bound, double optimum) {
    assertThat(bound).isGreaterThanOrEqualTo(optimum);
  }

  @Property(tries = 100, seed = "1")
  void holdsAfterAnyNumberOfStepsAndCloses(@ForAll long seed) {
    Case small = Case.of(seed);
    double optimum = small.optimum();
    double last = Double.POSITIVE_INFINITY;
    for (long steps : new long[] {0, 300, 1000, 3000, 30_000, 8 * AMPLE}) {
      double bound = small.bound(steps, AMPLE);
      assertHolds(bound, optimum);
      assertThat(bound).isLessThanOrEqualTo(last * (1 + GAP));
      last = bound;
    }
    assertThat(last).isLessThanOrEqualTo(optimum * (1 + 2 * GAP));
  }

  @Tag("slow")
  @Property(tries = 1000, seed = "2")
  void doesSoInManyMoreCases(@ForAll long seed) {
    holdsAfterAnyNumberOfStepsAndCloses(seed);
  }

  @Property(tries = 30, seed = "3")
  void theGridWouldCatchABoundThatIsATenthOfAPercentTooLow(@ForAll long seed) {
    Case small = Case.of(seed);
    double tooLow = 0.999 * small.bound(8 * AMPLE, AMPLE);
    double optimum = small.optimum();
    assertThatThrownBy(() -> assertHolds(tooLow, optimum)).isInstanceOf(AssertionError.class);
  }

  @Property(tries = 30, seed = "4")
  void holdsAndClosesWithNoRoomForOpenBoxes(@ForAll long seed) {
    Case small = Case.of(seed);
    double optimum = small.optimum();
    assertHolds(small.bound(2000, 0), optimum);
    assertThat(small.bound(8 * AMPLE, 0)).isBetween(optimum, optimum * (1 + 2 * GAP));
  }

  /** Only this size has lists in several slices, and boxes of all selections that are split. */
  @Property(tries = 8, seed = "5")
  void findsWhatALongSearchFindsAtThePapersSize(@ForAll long seed) {
    double noise = seed % 2 == 0 ? 0.01 : 1;
    Channel channel = Samples.channel(seed, 80, 4);
    double found =
        Samples.objective(
            Designer.builder().architecture(Architecture.FD).noisePower(noise).effort(11), channel);
    Case large =
        new Case(
            Samples.problem(Objective.SE, new Wiring(Architecture.FD, 8, 4), 80), channel, noise);
    for (long steps : new long[] {10_000, 100_000, 300_000}) {
      assertHolds(large.bound(steps, AMPLE), found);
    }
    assertThat(large.bound(32 * AMPLE, AMPLE)).isBetween(found, found * 1.002);
  }

  @Test
  void theTableFindsListsAndCountsSelectionsOnALineAndOnAGrid() {
    for (Geometry geometry :
        List.of(Geometry.grid(1, 30, 0.2, 0.5), Geometry.grid(5, 6, 0.3, 0.5))) {
      Problem problem =
          Samples.problem(Objective.SE, new Wiring(Architecture.FD, 4, 3), 30).on(geometry);
      Places places = new Places(geometry, new Whitened(Samples.channel(1, 30, 3), 1));
      double[] scores = new SplittableRandom(1).doubles(30).toArray();
      double[] sums =
          PowerGrid.selections(problem).stream()
              .mapToDouble(
                  points -> IntStream.of(places.of(points)).mapToDouble(n -> scores[n]).sum())
              .sorted()
              .toArray();
      double[] wanted = Arrays.stream(sums).filter(sum -> sum >= 2.5).toArray();
      Programme table = new Programme(places, 4, new Steps(AMPLE));
      double top = table.solve(scores);
      List<Double> listed = new ArrayList<>();
      table.list(
          new Programme.Reader() {
            @Override
            public double least() {
              return 2.5;
            }

            @Override
            public void take(int[] selection, double sum) {
              listed.add(sum);
            }
          });
      assertThat(listed.stream().mapToDouble(sum -> sum).sorted().toArray())
          .hasSizeGreaterThan(100)
          .containsExactly(wanted, within(1e-12));
      assertThat(top).isGreaterThan(sums[sums.length - 1] - 1e-12);
      if (places.exact) {
        assertThat(top).isCloseTo(sums[sums.length - 1], within(1e-12));
        assertThat(table.counts(top - 2.5)[Programme.BINS] / wanted.length).isBetween(0.8, 1.25);
      }
    }
  }
}
