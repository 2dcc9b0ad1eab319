package org.trihybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FastMethodTest {
  /** Rates come from 1 - MSE, so smaller ones than this cannot be told apart. */
  private static final double RESOLUTION = 1e-14;

  private static Designer.Builder with(Objective objective, Architecture architecture) {
    return Designer.builder().objective(objective).architecture(architecture);
  }

  private static Method paper(Objective objective) {
    return objective == Objective.SE ? Method.WMMSE : Method.LDTFP;
  }

  @Property(tries = 200, seed = "1")
  void designsAreFeasibleBoundedAndNeverWorseWithEffort(
      @ForAll Objective objective,
      @ForAll Architecture architecture,
      @ForAll ArrayType array,
      @ForAll @IntRange(min = 1, max = 6) int users,
      @ForAll @IntRange(max = 4) int sparePorts,
      @ForAll @IntRange(max = 30) int sparePoints,
      @ForAll @IntRange(min = -30, max = 70) int snr,
      @ForAll long seed) {
    int ports = users + sparePorts;
    Channel channel = Samples.channel(seed, 5 * ports - 4 + sparePoints, users);
    Designer.Builder settings =
        with(objective, architecture)
            .array(array)
            .ports(ports)
            .noisePower(StrictMath.pow(10, -snr / 10.0));
    double last = 0;
    for (int effort = 0; effort <= 4; effort += 2) {
      Design design = settings.effort(effort).build().design(channel);
      Samples.assertFeasible(design, architecture);
      double value = design.performance().objective();
      assertThat(value).isBetween(last, design.upperBound() * (1 + 1e-9));
      assertThat(design.searchHistory()).isSorted().hasSize(effort + 1).endsWith(value);
      last = value;
    }
  }

  @Property(tries = 20, seed = "2")
  void aSeedFixesEveryBitAtAnyThreadCount(
      @ForAll Objective objective, @ForAll Architecture architecture, @ForAll long seed) {
    Channel channel = Samples.channel(seed, 60, 3);
    Designer.Builder settings = with(objective, architecture).ports(6).effort(8).seed(seed);
    Design one = settings.threads(1).build().design(channel);
    List<Channel> batch = List.of(Samples.channel(seed + 1, 60, 3), channel);
    Designer reused = settings.threads(6).build();
    reused.design(batch.get(0));
    Design many = reused.designAll(batch, Progress.NONE).get(1);
    assertThat(many.selection()).isEqualTo(one.selection());
    assertThat(many.analog()).isEqualTo(one.analog());
    assertThat(many.digital()).isEqualTo(one.digital());
    assertThat(many.iterations()).isEqualTo(one.iterations());
  }

  @Property(tries = 24, seed = "4")
  void aLargeDesignSharesItsThreadsWithoutChangingABitOrLosingByEffort(
      @ForAll Architecture architecture,
      @ForAll ArrayType array,
      @ForAll boolean quantised,
      @ForAll long seed) {
    Channel channel = Samples.channel(seed, 160, 10);
    Designer.Builder settings = with(Objective.SE, architecture).array(array).ports(21);
    if (quantised) {
      settings.phaseBits(2);
    }
    int effort = array == ArrayType.FPA && !quantised ? 6 : 3;
    Design one = settings.effort(effort).threads(1).build().design(channel);
    Design many = settings.threads(5).build().design(channel);
    Design less = settings.effort(effort - 1).build().design(channel);

    Samples.assertFeasible(many, architecture);
    assertThat(many.selection()).isEqualTo(one.selection());
    assertThat(many.digital()).isEqualTo(one.digital());
    assertThat(many.iterations()).isEqualTo(one.iterations());
    assertThat(many.searchHistory()).isSorted().startsWith(less.searchHistory());
  }

  @Property(tries = 100, seed = "3")
  void pathLossChangesNothing(
      @ForAll Objective objective,
      @ForAll Architecture architecture,
      @ForAll ArrayType array,
      @ForAll long seed) {
    Channel channel = Samples.channel(seed, 80, 4);
    Designer.Builder settings = with(objective, architecture).array(array);
    Design plain = settings.build().design(channel);
    Design faint = settings.noisePower(1e-14).build().design(Samples.scaled(channel, k -> 1e-6));
    assertThat(faint.selection()).isEqualTo(plain.selection());
    assertThat(faint.performance().objective())
        .isCloseTo(plain.performance().objective(), withinPercentage(1e-10));
  }

  @ParameterizedTest
  @EnumSource(Architecture.class)
  void awkwardChannelsGiveDesignsAsGoodAsThePapers(Architecture architecture) {
    for (Channel channel : Samples.awkward(30)) {
      for (Objective objective : Objective.values()) {
        for (ArrayType array : ArrayType.values()) {
          Designer.Builder settings = with(objective, architecture).array(array).ports(5);
          Design design = settings.build().design(channel);
          Samples.assertFeasible(design, architecture);
          assertThat(design.performance().objective())
              .isGreaterThanOrEqualTo(
                  0.999 * Samples.objective(settings.method(paper(objective)), channel)
                      - RESOLUTION)
              .isLessThanOrEqualTo(design.upperBound() * (1 + 1e-9));
        }
      }
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource(Architecture.class)
  void theMeanIsNoLowerThanThePapersAtAnySnr(Architecture architecture) {
    checkAgainstThePaper(architecture, 10, 1, 0.1, 1e-3, 1e-5);
  }

  @Test
  void theMeanIsNoLowerThanThePapersAtALowSnr() {
    checkAgainstThePaper(Architecture.PC, 1);
  }

  private static void checkAgainstThePaper(Architecture architecture, double... noises) {
    List<Channel> channels = Samples.channels(8, 36, 3);
    for (Objective objective : Objective.values()) {
      for (double noise : noises) {
        Designer.Builder settings = with(objective, architecture).ports(5).noisePower(noise);
        double fast = Samples.mean(settings, channels);
        assertThat(fast)
            .isGreaterThanOrEqualTo(Samples.mean(settings.method(paper(objective)), channels));
      }
    }
  }

  @Test
  void oneOfTwoIdenticalUsersIsSwitchedOff() {
    Channel plain = Samples.channel(3, 80, 2);
    Designer.Builder settings = with(Objective.SE, Architecture.FD);
    Design twins = settings.build().design(Samples.users(plain, 0, 0, 1));
    assertThat(twins.performance().sinr()).containsOnlyOnce(0.0);
    assertThat(twins.performance().objective())
        .isCloseTo(Samples.objective(settings, plain), withinPercentage(0.01));
  }

  @Test
  void atVeryLowSnrOnlyTheStrongestUserIsServed() {
    Channel channel = Samples.scaled(Samples.channel(3, 80, 4), user -> user == 2 ? 3 : 1);
    Design design = with(Objective.SE, Architecture.FD).noisePower(1e4).build().design(channel);
    double[] sinr = design.performance().sinr();
    assertThat(sinr[0] + sinr[1] + sinr[3]).isZero();
    assertThat(design.performance().objective())
        .isCloseTo(design.upperBound(), withinPercentage(1e-3));
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void orthogonalUsersGetWaterFillingWhichMeetsTheBound(Objective objective) {
    double[] gains = {400, 30, 0.5};
    Channel channel =
        Channel.of(
            new double[][] {{2, 0, 0}, {0, Math.sqrt(0.3), 0}, {0, 0, Math.sqrt(0.005)}},
            new double[3][3]);
    double best = 0;
    for (double level = 1e-5; level < 0.6; level += 1e-6) {
      double power = 0;
      double rate = 0;
      for (double gain : gains) {
        power += Math.max(0, level - 1 / gain);
        rate += StrictMath.log(Math.max(1, level * gain)) / StrictMath.log(2);
      }
      double value = objective == Objective.SE ? rate : rate / (power / 0.27 + 0.0225 + 3 * 0.2876);
      best = power <= 1 ? Math.max(best, value) : best;
    }
    Design design =
        with(objective, Architecture.FD)
            .ports(3)
            .layout(Layout.line(3, 0.5))
            .build()
            .design(channel);
    assertThat(design.performance().objective()).isCloseTo(best, within(1e-5));
    assertThat(design.upperBound()).isCloseTo(best, within(1e-4));
  }
}
