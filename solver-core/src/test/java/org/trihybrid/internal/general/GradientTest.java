package org.trihybrid.internal.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.trihybrid.Architecture;
import org.trihybrid.Band;
import org.trihybrid.Channel;
import org.trihybrid.ChannelModel;
import org.trihybrid.Layout;
import org.trihybrid.Objective;
import org.trihybrid.internal.model.Demands;
import org.trihybrid.internal.model.Geometry;
import org.trihybrid.internal.model.Links;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Streams;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.linalg.Backends;

class GradientTest {
  private static final int PORTS = 7;
  private static final int USERS = 3;

  /**
   * Covers the shape, the goal's own variables and the phases, under unequal weights and prices.
   */
  @Property(tries = 150, seed = "1")
  void gradientsMatchFiniteDifferences(
      @ForAll long seed,
      @ForAll Architecture architecture,
      @ForAll Demands.Aim aim,
      @ForAll Objective objective,
      @ForAll boolean floored) {
    SplittableRandom random = new SplittableRandom(seed);
    int antennas = 1 + random.nextInt(3);
    Links links = new Links(1 + random.nextInt(3), antennas, 1 + random.nextInt(antennas));
    // Floors of 50 are out of reach, which gives the goal of the nearest design.
    double floor =
        floored || aim == Demands.Aim.LEAST_POWER ? (random.nextInt(4) == 0 ? 50 : 0.1) : 0;
    Problem problem =
        new Problem(
            aim == Demands.Aim.SUM ? objective : Objective.SE,
            Geometry.grid(1, PORTS, 0.5, 0.5),
            false,
            new Wiring(architecture, PORTS, 3 + random.nextInt(3)),
            0,
            new double[] {0.7, 1.4, 0.9},
            1,
            0.27,
            2,
            links,
            new Demands(aim, new double[] {floor, 2 * floor, floor}, 0.16));
    Channel channel =
        ChannelModel.salehValenzuela(Layout.line(PORTS, 0.5), USERS, 6)
            .withBand(new Band(links.subcarriers(), 28e9, 4e8), 3e-8)
            .withUserAntennas(antennas)
            .channel(seed, 0);
    DesignWorkspace bench = new DesignWorkspace(problem, Backends.named("builtin").open());
    bench.load(new Table(problem, new Whitened(channel, 0.1)), IntStream.range(0, PORTS).toArray());
    bench.prices.adjust(random.doubles(PORTS, 0.1, 0.25).toArray(), true, 1);
    bench.startStreams(Streams.of(seed, 0, 0), 0.5);
    bench.appraise();
    if (architecture != Architecture.FD) {
      new Starts(bench).start(true, Streams.of(seed, 0, 1));
      bench.appraise();
    }
    Climb climb = bench.climb;
    assertThat(climb.chart(bench.isHybrid() ? bench.hybrid() : null)).isTrue();
    double[] x = climb.place();
    double[] direction = random.doubles(x.length, -1, 1).toArray();
    double[] gradient = new double[x.length];
    double step = 1e-6;
    double difference =
        (value(bench, x, direction, step, gradient) - value(bench, x, direction, -step, gradient))
            / (2 * step);
    value(bench, x, direction, 0, gradient);
    double slope = IntStream.range(0, x.length).mapToDouble(i -> gradient[i] * direction[i]).sum();
    assertThat(slope).isCloseTo(difference, within(1e-5 * (1 + Math.abs(difference))));
  }

  /** Evaluates twice, so that the second finds the targets met to the last digits. */
  private static double value(
      DesignWorkspace bench, double[] x, double[] direction, double step, double[] gradient) {
    double[] at =
        IntStream.range(0, x.length).mapToDouble(i -> x[i] + step * direction[i]).toArray();
    bench.climb.evaluate(at, gradient);
    bench.goal.meetExactly();
    return bench.climb.evaluate(at, gradient);
  }

  @Property(tries = 40, seed = "2")
  void aPointsScoreIsTheRateThatItAdds(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 2) int streams,
      @ForAll @IntRange(min = 1, max = 9) int subcarriers) {
    Problem problem =
        new Problem(
            Objective.SE,
            Geometry.grid(1, 50, 0.5, 0.5),
            true,
            new Wiring(Architecture.FD, PORTS, USERS),
            0,
            new double[] {0.7, 1.4, 0.9},
            1,
            0.27,
            2,
            new Links(subcarriers, 2, streams),
            Demands.none(USERS));
    Channel channel =
        ChannelModel.salehValenzuela(Layout.line(50, 0.5), USERS, 6)
            .withBand(new Band(subcarriers, 28e9, 4e8), 3e-8)
            .withUserAntennas(2)
            .channel(seed, 0);
    DesignWorkspace bench = new DesignWorkspace(problem, Backends.named("builtin").open());
    bench.load(
        new Table(problem, new Whitened(channel, 0.01)), IntStream.range(0, PORTS).toArray());
    bench.startStreams();
    bench.lift(2);
    double without = bench.appraise();
    Ranker ranker = new Ranker(bench);
    ranker.scoreAlone(IntStream.range(0, 50).toArray(), 50, problem.weights());
    for (int point : new int[] {0, 31, 49}) {
      bench.place(2, point);
      assertThat(ranker.scores[point]).isCloseTo(bench.appraise() - without, within(1e-9));
    }
  }
}
