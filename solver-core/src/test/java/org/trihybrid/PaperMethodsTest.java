package org.trihybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PaperMethodsTest {
  private static final List<Method> METHODS = List.of(Method.WMMSE, Method.DQTFP, Method.LDTFP);

  private static Designer.Builder with(Method method, Architecture architecture) {
    return Designer.builder()
        .method(method)
        .objective(method == Method.WMMSE ? Objective.SE : Objective.EE)
        .architecture(architecture);
  }

  @Provide
  Arbitrary<Method> methods() {
    return Arbitraries.of(METHODS);
  }

  @Property(tries = 60, seed = "1")
  void designsKeepTheConstraintsAndReportTheirOwnValue(
      @ForAll("methods") Method method,
      @ForAll Architecture architecture,
      @ForAll ArrayType array,
      @ForAll @IntRange(min = 1, max = 4) int users,
      @ForAll @IntRange(max = 2) int spare,
      @ForAll long seed) {
    int ports = users + spare;
    Design design =
        with(method, architecture)
            .array(array)
            .ports(ports)
            .build()
            .design(Samples.channel(seed, 5 * ports + 2, users));
    Samples.assertFeasible(design, architecture);
    double[] history = design.history();
    double[] steps = design.searchHistory();
    assertThat(steps).isSorted();
    assertThat(design.performance().objective())
        .isCloseTo(history[history.length - 1], withinPercentage(1e-8))
        .isCloseTo(steps[steps.length - 1], withinPercentage(1e-8));
  }

  @Property(tries = 20, seed = "2")
  void pathLossChangesNothing(
      @ForAll("methods") Method method, @ForAll Architecture architecture, @ForAll long seed) {
    Channel channel = Samples.channel(seed, 24, 2);
    Designer.Builder settings = with(method, architecture).ports(4);
    Design plain = settings.build().design(channel);
    Design faint = settings.noisePower(1e-14).build().design(Samples.scaled(channel, k -> 1e-6));
    assertThat(faint.selection()).isEqualTo(plain.selection());
    assertThat(faint.performance().objective())
        .isCloseTo(plain.performance().objective(), withinPercentage(1e-7));
  }

  @Property(tries = 12, seed = "3")
  void threadsChangeNoBit(
      @ForAll("methods") Method method, @ForAll Architecture architecture, @ForAll long seed) {
    Channel channel = Samples.channel(seed, 26, 3);
    Designer.Builder settings = with(method, architecture).ports(4);
    Design one = settings.threads(1).build().design(channel);
    List<Channel> batch = List.of(Samples.channel(seed + 1, 26, 3), channel);
    Design many = settings.threads(5).build().designAll(batch, Progress.NONE).get(1);
    assertThat(many.selection()).isEqualTo(one.selection());
    assertThat(many.analog()).isEqualTo(one.analog());
    assertThat(many.digital()).isEqualTo(one.digital());
    assertThat(many.iterations()).isEqualTo(one.iterations());
  }

  @ParameterizedTest
  @EnumSource(Architecture.class)
  void awkwardChannelsGiveFeasibleDesigns(Architecture architecture) {
    for (Channel channel : Samples.awkward(30)) {
      for (Method method : METHODS) {
        for (Strategy strategy : Strategy.values()) {
          Designer.Builder settings =
              with(method, architecture).strategy(strategy).array(ArrayType.FPA).ports(5);
          Samples.assertFeasible(settings.build().design(channel), architecture);
        }
      }
    }
  }

  @Test
  void oneUserReachesTheClosedForms() {
    Channel channel = Samples.channel(4, 40, 1);
    double power = 0;
    double amplitude = 0;
    for (int point = 0; point < 40; point += 5) {
      double size = Math.hypot(channel.matrix().real(point, 0), channel.matrix().imag(point, 0));
      power += size * size;
      amplitude += size;
    }
    assertThat(Samples.objective(with(Method.WMMSE, Architecture.FD).array(ArrayType.FPA), channel))
        .isCloseTo(StrictMath.log(1 + 100 * power) / StrictMath.log(2), within(1e-9));
    assertThat(Samples.objective(with(Method.WMMSE, Architecture.FC).array(ArrayType.FPA), channel))
        .isCloseTo(
            StrictMath.log(1 + 100 * amplitude * amplitude / 8) / StrictMath.log(2), within(1e-9));
  }

  @Property(tries = 8, seed = "4")
  void noSingleMoveImprovesWhatCodReturns(@ForAll long seed) {
    Channel channel = Samples.channel(seed, 22, 2);
    Design design = with(Method.WMMSE, Architecture.PC).ports(3).build().design(channel);
    Designer.Builder fixed =
        with(Method.WMMSE, Architecture.PC).ports(3).array(ArrayType.FPA).layout(Layout.line(3, 1));
    for (int port = 0; port < 3; port++) {
      for (int point = 0; point < 22; point++) {
        int[] moved = design.selection();
        moved[port] = point;
        if (Math.abs(point - moved[(port + 1) % 3]) >= 5
            && Math.abs(point - moved[(port + 2) % 3]) >= 5) {
          double[][] re = channel.matrix().real();
          double[][] im = channel.matrix().imag();
          Channel rows =
              Channel.of(
                  new double[][] {re[moved[0]], re[moved[1]], re[moved[2]]},
                  new double[][] {im[moved[0]], im[moved[1]], im[moved[2]]});
          assertThat(Samples.objective(fixed, rows))
              .isLessThan(design.performance().objective() * (1 + 2e-9));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Architecture.class)
  void dqtfpIsNoWorseThanLdtfpAt35Decibels(Architecture architecture) {
    List<Channel> channels = Samples.channels(30, 40, 4);
    Designer.Builder settings =
        with(Method.LDTFP, architecture)
            .array(ArrayType.FPA)
            .start(Start.PRINTED)
            .noisePower(StrictMath.pow(10, -3.5));
    double ldtfp = Samples.mean(settings, channels);
    assertThat(Samples.mean(settings.method(Method.DQTFP), channels)).isGreaterThan(ldtfp);
  }

  @ParameterizedTest
  @EnumSource(Architecture.class)
  void efficiencyHoldsAsTheLimitGrows(Architecture architecture) {
    List<Channel> channels = Samples.channels(20, 40, 4);
    for (Method method : List.of(Method.DQTFP, Method.LDTFP)) {
      Designer.Builder settings = with(method, architecture).array(ArrayType.FPA);
      double atOneWatt = Samples.mean(settings, channels);
      assertThat(Samples.mean(settings.maxPower(100), channels)).isGreaterThan(0.99 * atOneWatt);
    }
  }
}
