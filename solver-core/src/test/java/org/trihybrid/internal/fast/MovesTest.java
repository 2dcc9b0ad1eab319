package org.trihybrid.internal.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.trihybrid.Architecture;
import org.trihybrid.Objective;
import org.trihybrid.Samples;
import org.trihybrid.internal.fast.dual.Uplink;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.kernels.Simd;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.internal.search.Placement;
import org.trihybrid.linalg.Backends;

/** The moves keep their state by updates; a fresh start on their result must find the same. */
class MovesTest {
  private static Placement start(Problem problem) {
    Placement at = new Placement(problem);
    System.arraycopy(problem.geometry().lattice(), 0, at.points, 0, problem.ports());
    Arrays.fill(at.powers, 1.0 / problem.users());
    return at;
  }

  private static Uplink uplink(Problem problem) {
    return new Uplink(Backends.named("builtin").open(), problem);
  }

  @Property(tries = 200, seed = "2")
  void discreteMovesGainWhatTheyClaim(
      @ForAll boolean partial,
      @ForAll @IntRange(min = 1, max = 5) int users,
      @ForAll @IntRange(max = 12) int spare,
      @ForAll @IntRange(min = 1, max = 4) int bits,
      @ForAll long seed) {
    int ports = users + spare;
    Wiring wiring = new Wiring(partial ? Architecture.PC : Architecture.FC, ports, users);
    Problem plain = Samples.problem(Objective.SE, wiring, 10 * ports);
    Problem problem =
        new Problem(Objective.SE, plain.geometry(), true, wiring, bits, plain.weights(), 1, 1, 1);
    Whitened channel = new Whitened(Samples.channel(seed, 10 * ports, users), 0.01);
    Kernels kernels = Simd.kernels();
    PhaseGrid grid = new PhaseGrid(bits);
    Span span = new Span(kernels, problem, grid);
    Exchange exchange = new Exchange(kernels, problem, uplink(problem));
    PhaseMoves phases = new PhaseMoves(kernels, problem, grid, span, exchange);
    PointMoves points = new PointMoves(kernels, problem, grid, span, exchange);
    Placement at = start(problem);
    SplittableRandom random = new SplittableRandom(seed);
    for (int[] levels : at.levels) {
      Arrays.setAll(levels, port -> random.nextInt(grid.levels()));
    }
    points.load(channel, at);
    double before = afresh(channel, at, span, exchange);

    for (int move = 0; move <= users; move++) {
      boolean moved = move < users ? phases.improve(at, move) : points.improve(channel, at, 0);
      double claimed = exchange.publish();

      assertThat(claimed > before).isEqualTo(moved);
      before = afresh(channel, at, span, exchange);
      assertThat(claimed).isCloseTo(before, withinPercentage(1e-3));
    }
  }

  private static double afresh(Whitened channel, Placement at, Span span, Exchange exchange) {
    span.load(channel, at);
    span.writeTo(exchange.gram);
    exchange.restart();
    exchange.hold(at.powers);
    return exchange.publish();
  }
}
