package org.trihybrid.internal.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.trihybrid.Architecture;
import org.trihybrid.Objective;
import org.trihybrid.Samples;
import org.trihybrid.internal.fast.dual.Uplink;
import org.trihybrid.internal.fast.swarm.Swarm;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.internal.search.Descents;
import org.trihybrid.internal.search.Placement;
import org.trihybrid.linalg.Backends;
import org.trihybrid.linalg.LinearAlgebra;

/** Both kinds of descents keep their state by updates. The definition must give what they claim. */
class DescentsTest {
  private final LinearAlgebra algebra = Backends.named("builtin").open();

  @Property(tries = 200, seed = "1")
  void aPassKeepsTheSpacingAndGainsAtTheHeldPowersFromFaintToStrongChannels(
      @ForAll boolean swarms,
      @ForAll boolean partial,
      @ForAll @IntRange(min = 1, max = 7) int users,
      @ForAll @IntRange(max = 14) int spare,
      @ForAll @IntRange(min = -2, max = 9) int decades,
      @ForAll long seed) {
    int ports = users + spare;
    Wiring wiring = new Wiring(partial ? Architecture.PC : Architecture.FD, ports, users);
    Problem problem = Samples.problem(Objective.SE, wiring, 10 * ports + 1);
    Whitened channel =
        new Whitened(Samples.channel(seed, problem.points(), users), StrictMath.pow(10, -decades));
    Descents descents =
        swarms
            ? new Swarm(problem, wiring.subarrays())
            : new Descent(problem, wiring.subarrays(), algebra);
    double[] equal = new double[users];
    Arrays.fill(equal, 1.0 / users);
    Placement[] trials = descents.trials();
    double[] before = new double[trials.length];
    descents.use(channel);
    for (int lane = 0; lane < trials.length; lane++) {
      int offset = lane % 4;
      Arrays.setAll(trials[lane].points, port -> 9 * port + offset);
      System.arraycopy(equal, 0, trials[lane].powers, 0, users);
      descents.load(lane, lane % ports);
      before[lane] = rate(problem, channel, trials[lane], equal, new Uplink(algebra, problem));
    }

    descents.pass((1 << trials.length) - 1, false);

    for (int lane = 0; lane < trials.length; lane++) {
      int[] sorted = Arrays.stream(trials[lane].points).sorted().toArray();
      for (int port = 1; port < ports; port++) {
        assertThat(sorted[port] - sorted[port - 1]).isGreaterThanOrEqualTo(5);
      }
      Uplink uplink = new Uplink(algebra, problem);
      double after = rate(problem, channel, trials[lane], equal, uplink);
      descents.writeGram(lane, uplink.gram);
      assertThat(after)
          .isGreaterThanOrEqualTo(before[lane] * (1 - 1e-9))
          .isCloseTo(uplink.value(equal), withinPercentage(1e-4));
      if (!swarms) {
        assertThat(trials[lane].merit).isCloseTo(after, withinPercentage(1e-4));
      }
    }
  }

  @Property(tries = 60, seed = "2")
  void aLanesDescentIsTheSameAloneAsBesideOthers(
      @ForAll boolean partial, @ForAll @IntRange(max = 7) int lane, @ForAll long seed) {
    Wiring wiring = new Wiring(partial ? Architecture.PC : Architecture.FD, 7, 4);
    Problem problem = Samples.problem(Objective.EE, wiring, 70);
    Whitened channel = new Whitened(Samples.channel(seed, 70, 4), 0.01);
    List<String> ends = new ArrayList<>();
    for (int lanes : new int[] {1 << lane, 0xff}) {
      Swarm swarm = new Swarm(problem, wiring.subarrays());
      swarm.use(channel);
      for (int each = 0; each < 8; each++) {
        int offset = each;
        Arrays.setAll(swarm.trials()[each].points, port -> 9 * port + offset);
        Arrays.fill(swarm.trials()[each].powers, 0.1);
        swarm.load(each, 0);
      }
      assertThat(swarm.pass(lanes, false) >> lane & 1).isOne();
      swarm.pass(lanes, false);
      Placement end = swarm.trials()[lane];
      ends.add(Arrays.deepToString(new Object[] {end.points, end.turnRe, end.powers, end.merit}));
    }

    assertThat(ends.get(0)).isEqualTo(ends.get(1));
  }

  private static double rate(
      Problem problem, Whitened channel, Placement at, double[] powers, Uplink uplink) {
    int[] firsts = problem.wiring().subarrays();
    for (int index = 0; index + 1 < firsts.length; index++) {
      Complex[] row = new Complex[powers.length];
      Arrays.fill(row, Complex.ZERO);
      for (int port = firsts[index]; port < firsts[index + 1]; port++) {
        Complex turn =
            new Complex(at.turnRe[port], at.turnIm[port])
                .divide(Math.sqrt(firsts[index + 1] - firsts[index]));
        int point = at.points[port];
        Arrays.setAll(
            row,
            k ->
                row[k].add(
                    turn.multiply(
                        new Complex(channel.real()[k][point], channel.imag()[k][point]))));
      }
      for (int i = 0; i < row.length; i++) {
        for (int j = 0; j < row.length; j++) {
          Complex term = row[i].conjugate().multiply(row[j]);
          uplink.gram.set(
              i,
              j,
              uplink.gram.real(i, j) + term.getReal(),
              uplink.gram.imag(i, j) + term.getImaginary());
        }
      }
    }
    return uplink.value(powers);
  }
}
