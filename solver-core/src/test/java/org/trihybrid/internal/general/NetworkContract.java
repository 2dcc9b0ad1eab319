package org.trihybrid.internal.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.trihybrid.Architecture;
import org.trihybrid.Band;
import org.trihybrid.Channel;
import org.trihybrid.ChannelModel;
import org.trihybrid.Layout;
import org.trihybrid.Metasurface;
import org.trihybrid.Objective;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Delays;
import org.trihybrid.internal.model.Demands;
import org.trihybrid.internal.model.Geometry;
import org.trihybrid.internal.model.Links;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.PortLimits;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Score;
import org.trihybrid.internal.model.Streams;
import org.trihybrid.internal.model.Surface;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.internal.network.Networks;
import org.trihybrid.linalg.Backends;

/** What the general search relies on in any network. Each network's test inherits it. */
abstract class NetworkContract {
  private static final int PORTS = 7;
  private static final int USERS = 3;
  private static final int POINTS = 49;

  private final Architecture architecture;
  private final int bits;

  NetworkContract(Architecture architecture, int bits) {
    this.architecture = architecture;
    this.bits = bits;
  }

  /** Returns any delays, for so many subcarriers. */
  Delays delays(int subcarriers) {
    return null;
  }

  /** Returns any metasurface. */
  Surface surface() {
    return null;
  }

  static Delays twoLines(int bits, int subcarriers) {
    return Delays.of(2, 1e-9, bits, 28e9, 4e9, subcarriers);
  }

  static Surface passive(int bits) {
    return new Surface(Metasurface.passive(1, 1.7).guide(Layout.line(POINTS, 0.5), PORTS), bits);
  }

  /** Returns a workspace with unequal weights, whose network has been started and rounded. */
  private DesignWorkspace started(
      long seed, Objective objective, Demands demands, int subcarriers) {
    SplittableRandom random = new SplittableRandom(seed);
    int antennas = 1 + random.nextInt(3);
    int chains = 3 + random.nextInt(3);
    Delays delays = delays(subcarriers);
    Surface surface = surface();
    Problem problem =
        new Problem(
            objective,
            Geometry.grid(1, POINTS, 0.5, 0.5),
            surface == null,
            new Wiring(architecture, PORTS, delays == null ? chains : 3, delays, surface),
            bits,
            new double[] {0.7, 1.4, 0.9},
            1,
            0.27,
            2,
            new Links(subcarriers, antennas, 1 + random.nextInt(antennas)),
            demands);
    Channel channel =
        ChannelModel.salehValenzuela(Layout.line(POINTS, 0.5), USERS, 6)
            .withBand(new Band(subcarriers, 28e9, 4e8), 3e-8)
            .withUserAntennas(antennas)
            .channel(seed, 0);
    DesignWorkspace bench =
        new DesignWorkspace(problem, Networks.of(problem), Backends.named("builtin").open());
    bench.load(new Whitened(channel, 0.1), IntStream.range(0, PORTS).toArray());
    if (demands.limitsPorts()) {
      bench.prices.adjust(random.doubles(PORTS, 0.1, 0.25).toArray(), true, 1);
    }
    bench.startStreams(Streams.of(seed, 0, 0), 0.5);
    bench.appraise();
    new Starts(bench).start(true, Streams.of(seed, 0, 1));
    bench.own.round(Streams.of(seed, 0, 2));
    bench.merit = bench.appraise();
    return bench;
  }

  DesignWorkspace started(long seed) {
    return started(seed, Objective.SE, Demands.none(USERS), 1 + Math.floorMod(seed, 9));
  }

  private static Precoder deliver(DesignWorkspace bench) {
    return new Delivery(bench, new StreamSwitcher(bench), bench.problem.chains()).deliver();
  }

  /** Covers the shape, the goal's own variables and the network's, under unequal prices. */
  @Property(tries = 50, seed = "1")
  void gradientsMatchFiniteDifferences(
      @ForAll long seed,
      @ForAll Demands.Aim aim,
      @ForAll Objective objective,
      @ForAll boolean floored) {
    SplittableRandom random = new SplittableRandom(~seed);
    // Floors of 50 are out of reach, which gives the goal of the nearest design.
    double floor =
        floored || aim == Demands.Aim.LEAST_POWER ? (random.nextInt(4) == 0 ? 50 : 0.1) : 0;
    Demands demands =
        new Demands(
            aim,
            new double[] {floor, 2 * floor, floor},
            seed % 2 == 0
                ? PortLimits.each(PORTS, 0.16)
                : new PortLimits(new int[] {0, 2, 3, PORTS}, new double[] {0.3, 0.2, 0.6}));
    DesignWorkspace bench =
        started(
            seed,
            aim == Demands.Aim.SUM ? objective : Objective.SE,
            demands,
            1 + random.nextInt(3));
    Climb climb = bench.climb;
    assertThat(climb.chart(bench.own.variables() > 0 ? bench.own : null)).isTrue();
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

  @Property(tries = 15, seed = "2")
  void aRoundedSettingPassesItsCheckAndStaysAsItIs(@ForAll long seed) {
    DesignWorkspace bench = started(seed);
    Precoder rounded = bench.own.design(bench.points, List.of());

    bench.own.round(Streams.of(seed, 0, 3));

    assertThat(bench.own.design(bench.points, List.of()))
        .usingRecursiveComparison()
        .isEqualTo(rounded);
    assertThat(Networks.of(bench.problem).faults(deliver(bench))).isEmpty();
  }

  @Property(tries = 15, seed = "3")
  void itsCheckFindsAnEntryThatIsOff(
      @ForAll long seed, @ForAll @IntRange(max = PORTS - 2) int port) {
    // The last port may be alone on its chain, where any modulus is right.
    DesignWorkspace bench = started(seed);
    Precoder sound = deliver(bench);
    Dense scaled = Matrices.thaw(sound.analog());
    Dense turned = Matrices.thaw(sound.analog());
    for (int chain = 0; chain < scaled.columns(); chain++) {
      double re = scaled.real(port, chain);
      double im = scaled.imag(port, chain);
      scaled.set(port, chain, 1.001 * re, 1.001 * im);
      turned.set(port, chain, 0.96 * re - 0.28 * im, 0.28 * re + 0.96 * im);
    }
    Network network = Networks.of(bench.problem);

    assertThat(network.faults(sound.with(Matrices.freeze(scaled, 1), same -> same)))
        .singleElement()
        .asString()
        .contains("port " + port);
    assertThat(network.faults(sound.with(Matrices.freeze(turned, 1), same -> same)))
        .hasSize(bits > 0 ? 1 : 0);
  }

  @Property(tries = 15, seed = "4")
  void itsPrecoderGivesTheMeritThatItClaimsAndItsStandInNoLess(@ForAll long seed) {
    DesignWorkspace bench = started(seed);

    double real = new Score(bench.problem, bench.gains(), deliver(bench)).merit();
    double claimed = bench.merit;
    bench.stage = bench.own.standIn();

    // A ridge makes the claim slightly pessimistic.
    assertThat(real / claimed).isBetween(1 - 1e-9, 1 + 1e-3);
    assertThat(bench.appraise()).isGreaterThanOrEqualTo(claimed * (1 - 1e-12));
  }

  @Property(tries = 15, seed = "7")
  void kicksAndRefinementsKeepItsRules(@ForAll long seed) {
    DesignWorkspace bench = started(seed);

    bench.own.shake(Streams.of(seed, 0, 4));
    double kicked = bench.appraise();
    boolean gained = bench.own.refine();

    assertThat(bench.appraise() > kicked * (1 + 1e-9)).isEqualTo(gained);
    assertThat(Networks.of(bench.problem).faults(deliver(bench))).isEmpty();
  }

  @Property(tries = 15, seed = "5")
  void itsMovesGainKeepItsRulesAndCanBeTakenBack(@ForAll long seed) {
    DesignWorkspace bench = started(seed);
    Draft before = bench.save(new Draft(bench));
    PortMoves moves = bench.own.moves();

    moves.begin(0);
    boolean moved = bench.problem.movable() ? moves.pass() : bench.solve(1e-3) > before.merit;

    assertThat(bench.appraise()).isCloseTo(bench.merit, within(1e-9));
    assertThat(bench.merit > before.merit).isEqualTo(moved);
    Statistics.collect(moved);
    Statistics.coverage(share -> share.check(true).percentage(percent -> percent > 50));
    assertThat(Networks.of(bench.problem).faults(deliver(bench))).isEmpty();
    bench.load(bench.gains(), before);
    assertThat(bench.appraise()).isCloseTo(before.merit, within(1e-9));
  }
}
