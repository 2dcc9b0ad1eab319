package org.trihybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** Richer delays, elements and limits never give a worse design, and the poorest are none. */
@PropertyDefaults(tries = 12, shrinking = ShrinkingMode.OFF)
class ExtendedOrderingsTest {
  /** What two searches may differ by, where no construction ties them together. */
  private static final double LUCK = 0.01;

  private static final Band BAND = new Band(6, 100e9, 20e9);

  /** Sixteen ports in a band of a fifth of the carrier, on fixed or chosen points. */
  private static final class Squint {
    final Layout layout = Layout.line(40, 0.25);
    final Channel channel;
    final Architecture architecture;
    final ArrayType array;

    Squint(long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      architecture = random.nextBoolean() ? Architecture.FC : Architecture.PC;
      array = random.nextBoolean() ? ArrayType.FPA : ArrayType.RCRAA;
      channel = ChannelModel.salehValenzuela(layout, 2, 3).withBand(BAND, 1e-9).channel(seed, 0);
    }

    Designer.Builder settings() {
      return Designer.builder()
          .layout(layout)
          .ports(16)
          .architecture(architecture)
          .array(array)
          .threads(1);
    }

    double[] solve(DelayLines... all) {
      return Arrays.stream(all)
          .mapToDouble(lines -> Samples.objective(settings().delays(lines), channel))
          .toArray();
    }
  }

  private static DelayLines lines(int count) {
    return DelayLines.of(count, BAND.carrier(), BAND.bandwidth());
  }

  private static void assertRising(double... values) {
    for (int i = 1; i < values.length; i++) {
      assertThat(values[i]).as("step %d", i).isGreaterThanOrEqualTo(values[i - 1] * (1 - LUCK));
    }
    Statistics.collect(values[values.length - 1] > values[0] * 1.001);
    Statistics.coverage(share -> share.check(true).percentage(percent -> percent > 60));
  }

  @Property(seed = "1")
  void moreLines(@ForAll long seed) {
    assertRising(new Squint(seed).solve(lines(1), lines(2), lines(4), lines(8)));
  }

  @Property(seed = "2")
  void aLongerDelay(@ForAll long seed) {
    DelayLines four = lines(4);
    assertRising(
        new Squint(seed)
            .solve(four.withMaxDelay(5e-12), four.withMaxDelay(20e-12), four.withMaxDelay(80e-12)));
  }

  @Property(seed = "3")
  void moreDelayBits(@ForAll long seed) {
    DelayLines four = lines(4);
    assertRising(
        new Squint(seed).solve(four.withBits(1), four.withBits(2), four.withBits(4), four));
  }

  @Property(seed = "4")
  void noDelayIsThePlainNetworkAndAnyIsNoWorse(@ForAll long seed) {
    Squint squint = new Squint(seed);
    Design plain = squint.settings().build().design(squint.channel);

    Design none = squint.settings().delays(lines(4).withMaxDelay(0)).build().design(squint.channel);

    assertThat(none.analog()).isEqualTo(plain.analog());
    assertThat(none.digitals()).isEqualTo(plain.digitals());
    assertThat(none.delays()).isDeepEqualTo(new double[4][2]);
    assertThat(squint.solve(lines(2).withMaxDelay(1e-13))[0])
        .isGreaterThanOrEqualTo(plain.performance().objective() * (1 - 1e-12));
  }

  /** One path needs one delay a port, and then nothing is lost against a fully digital array. */
  @Property(seed = "5")
  void aLineForEachPortUndoesTheSquintOfOnePath(@ForAll long seed) {
    Layout layout = Layout.line(32, 0.5);
    Channel channel = ChannelModel.salehValenzuela(layout, 1, 1).withBand(BAND, 0).channel(seed, 0);
    Designer.Builder settings = Designer.builder().layout(layout).ports(32).array(ArrayType.FPA);
    double gain =
        32
            * Math.pow(
                Math.hypot(
                    channel.matrices().get(0).real(0, 0), channel.matrices().get(0).imag(0, 0)),
                2);
    double capacity = StrictMath.log1p(100 * gain) / StrictMath.log(2);

    assertThat(Samples.objective(settings.delays(lines(32)), channel))
        .isCloseTo(capacity, withinPercentage(0.01));
    assertThat(Samples.objective(settings.solver(Solvers.named("mrt")), channel))
        .isCloseTo(capacity, withinPercentage(1e-6));
  }

  @Property(seed = "6")
  void moreElementBits(@ForAll long seed, @ForAll Architecture architecture) {
    Layout layout = Layout.grid(6, 6, 0.2);
    Channel channel = ChannelModel.salehValenzuela(layout, 3, 4).channel(seed, 0);
    Designer.Builder settings =
        Designer.builder().layout(layout).ports(6).architecture(architecture);
    Metasurface surface = Metasurface.passive(2, 2);
    assertRising(
        IntStream.of(1, 2, 4, 0)
            .mapToObj(bits -> bits == 0 ? surface : surface.withBits(bits))
            .mapToDouble(each -> Samples.objective(settings.metasurface(each), channel))
            .toArray());
  }

  @Property(seed = "7")
  void oneElementAPortWithAGuideOfOneIsTheFixedArray(@ForAll long seed) {
    Layout layout = Layout.line(8, 0.5);
    Channel channel = ChannelModel.salehValenzuela(layout, 4, 4).channel(seed, 0);
    Designer.Builder settings = Designer.builder().layout(layout).architecture(Architecture.FD);
    double fixed = Samples.objective(settings.array(ArrayType.FPA), channel);

    settings.metasurface(Metasurface.of(ComplexMatrix.ofInterleaved(1, new double[] {1, 0})));

    assertThat(Samples.objective(settings, channel)).isCloseTo(fixed, withinPercentage(1e-4));
  }

  /** One user's SNR is the sum over the guides of the most that each can gather on its own. */
  @Property(seed = "8")
  void oneUserGetsTheClosedForm(@ForAll long seed) {
    Layout layout = Layout.grid(4, 6, 0.2);
    Channel channel = ChannelModel.salehValenzuela(layout, 1, 4).channel(seed, 0);
    Metasurface surface = Metasurface.passive(2, 2);
    Complex[][] guide = Complex.of(surface.guide(layout, 4));
    Complex[][] h = Complex.of(channel.matrix());
    double gain = 0;
    for (int port = 0; port < 4; port++) {
      Complex fixed = Complex.ZERO;
      double tuned = 0;
      for (int l = 0; l < 6; l++) {
        Complex term = guide[port][l].conjugate().times(h[6 * port + l][0]);
        fixed = fixed.plus(term);
        tuned += Math.hypot(term.re(), term.im());
      }
      gain += Math.pow((Math.hypot(fixed.re(), fixed.im()) + tuned) / 2, 2);
    }
    Designer.Builder settings =
        Designer.builder()
            .layout(layout)
            .ports(4)
            .architecture(Architecture.FD)
            .metasurface(surface);
    double best = StrictMath.log1p(100 * gain) / StrictMath.log(2);

    assertThat(Samples.objective(settings, channel)).isCloseTo(best, withinPercentage(0.02));
    assertThat(Samples.objective(settings.solver(Solvers.named("mrt")), channel))
        .isCloseTo(best, withinPercentage(1e-9));
  }

  @Property(seed = "9")
  void portsThatShareTheirLimits(@ForAll long seed, @ForAll Architecture architecture) {
    Channel channel = Samples.channel(seed, 80, 4);
    Designer.Builder settings = Designer.builder().architecture(architecture).array(ArrayType.FPA);
    assertRising(
        Samples.objective(
            settings.portPowers(0.2, 0.1, 0.05, 0.05, 0.02, 0.02, 0.03, 0.03), channel),
        Samples.objective(settings.portGroups(4, 4).portPowers(0.4, 0.1), channel),
        Samples.objective(settings.portGroups(8).portPowers(0.5), channel));
  }

  @Property(seed = "10")
  void theOrderOfTheLimitsDoesNotCountWhereAnyPortCanTakeAnyPoint(@ForAll long seed) {
    Channel channel = Samples.channel(seed, 80, 4);
    Designer.Builder settings = Designer.builder().architecture(Architecture.FD);

    Design design =
        settings.portPowers(0.4, 0.3, 0.1, 0.1, 0.03, 0.03, 0.02, 0.02).build().design(channel);

    assertThat(design.converged()).isTrue();
    assertThat(
            Samples.objective(
                settings.portPowers(0.02, 0.1, 0.03, 0.4, 0.02, 0.1, 0.03, 0.3), channel))
        .isCloseTo(design.performance().objective(), withinPercentage(0.05));
  }
}
