package org.trihybrid.internal.fast.dual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.trihybrid.Architecture;
import org.trihybrid.Objective;
import org.trihybrid.Samples;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Rates;
import org.trihybrid.internal.model.Score;
import org.trihybrid.internal.model.Streams;
import org.trihybrid.internal.model.Trace;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.linalg.Backends;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

class DualityTest {
  private final LinearAlgebra algebra = Backends.named("builtin").open();

  @Property(tries = 150, seed = "1")
  void gradientsMatchFiniteDifferences(
      @ForAll Objective objective,
      @ForAll Architecture architecture,
      @ForAll @IntRange(min = 1, max = 4) int users,
      @ForAll @IntRange(min = 1, max = 4) int spare,
      @ForAll boolean beyondLimit,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int ports = users + spare;
    Problem problem = Samples.problem(objective, new Wiring(architecture, ports, users), 5 * ports);
    Arrays.setAll(problem.weights(), k -> random.nextDouble(0.2, 3));
    Uplink uplink = new Uplink(algebra, problem);
    Matrix channel = algebra.create(ports, users);
    new Whitened(Samples.channel(seed, 5 * ports, users), 0.05)
        .select(problem.geometry().lattice(), channel);
    algebra.multiplyAdjointLeft(channel, channel, uplink.gram);
    RateFunction stage = uplink;
    if (architecture != Architecture.FD) {
      AnalogStage hybrid = AnalogStage.of(algebra, problem, uplink, channel, 1e-3);
      for (int at = 0; at < hybrid.variables(); at++) {
        hybrid.shifters.set(at, random.nextGaussian(), random.nextGaussian());
      }
      stage = hybrid;
    }
    PowerClimb climb = new PowerClimb(problem, stage);
    double[] powers = new double[users];
    Arrays.fill(powers, 0.3 / users);
    // A tolerance that no step meets, so that the call only sets the chart up.
    climb.climb(stage, powers, 1e9, new Trace());
    double[] x =
        random
            .doubles(users + stage.variables(), 0.5, 1.5)
            .map(v -> beyondLimit ? 4 * v : v)
            .toArray();
    double[] gradient = new double[x.length];
    climb.evaluate(x, gradient);
    for (int i = 0; i < x.length; i++) {
      double[] moved = x.clone();
      moved[i] = x[i] + 1e-5;
      double above = climb.evaluate(moved, new double[x.length]);
      moved[i] = x[i] - 1e-5;
      double below = climb.evaluate(moved, new double[x.length]);
      assertThat(gradient[i])
          .isCloseTo((above - below) / 2e-5, within(1e-6 * (1 + Math.abs(gradient[i]))));
    }
  }

  @Property(tries = 200, seed = "2")
  void theDownlinkReachesTheUplinksSinrsWithTheSamePower(
      @ForAll Objective objective,
      @ForAll Architecture architecture,
      @ForAll @IntRange(min = 1, max = 5) int users,
      @ForAll @IntRange(max = 5) int spare,
      @ForAll @IntRange(min = -1, max = 4) int decades,
      @ForAll long seed) {
    int ports = users + spare;
    Problem problem = Samples.problem(objective, new Wiring(architecture, ports, users), 5 * ports);
    Whitened channel =
        new Whitened(Samples.channel(seed, 5 * ports, users), StrictMath.pow(10, -decades));
    int[] selection = problem.geometry().lattice();
    FixedPoints solver = new FixedPoints(problem, algebra);
    double[] powers = new double[users];
    solver.load(channel, selection);
    solver.solveDigital(powers);
    solver.matchPhases(powers, Streams.of(seed, 0, 0));
    double value = solver.solve(powers);
    Precoder precoder = solver.outcome(selection, powers).precoder();
    Score score = new Score(problem, channel, precoder);
    double[] sinr = score.sinr();
    double power = score.power();
    assertThat(power).isCloseTo(Arrays.stream(powers).sum(), within(1e-9));
    for (int k = 0; k < users; k++) {
      assertThat(sinr[k])
          .isCloseTo(uplinkSinr(channel, precoder, powers, k), within(1e-9 * sinr[k]));
    }
    // The ridge of fc makes the solver's own figure slightly pessimistic.
    double slack = architecture == Architecture.FC ? 1e-2 : 1e-9;
    assertThat(problem.value(Rates.sum(problem.weights(), sinr), power) / value)
        .isBetween(1 - 1e-9, 1 + slack);
  }

  /** User k's SINR when its beam receives all users, from the definition. */
  private static double uplinkSinr(Whitened channel, Precoder precoder, double[] powers, int k) {
    int[] selection = precoder.selection();
    double[] re = new double[selection.length];
    double[] im = new double[selection.length];
    double disturbance = 0;
    for (int port = 0; port < re.length; port++) {
      for (int chain = 0; chain < precoder.digitals().get(0).rows(); chain++) {
        double ar = precoder.analog().real(port, chain);
        double ai = precoder.analog().imag(port, chain);
        re[port] +=
            ar * precoder.digitals().get(0).real(chain, k)
                - ai * precoder.digitals().get(0).imag(chain, k);
        im[port] +=
            ar * precoder.digitals().get(0).imag(chain, k)
                + ai * precoder.digitals().get(0).real(chain, k);
      }
      disturbance += re[port] * re[port] + im[port] * im[port];
    }
    double signal = 0;
    for (int user = 0; user < powers.length; user++) {
      Complex gain = Complex.ZERO;
      for (int port = 0; port < re.length; port++) {
        Complex h =
            new Complex(
                channel.real()[user][selection[port]], channel.imag()[user][selection[port]]);
        gain = gain.add(h.conjugate().multiply(new Complex(re[port], im[port])));
      }
      double received = powers[user] * gain.abs() * gain.abs();
      signal += user == k ? received : 0;
      disturbance += user == k ? 0 : received;
    }
    return signal == 0 ? 0 : signal / disturbance;
  }
}
