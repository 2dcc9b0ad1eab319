package org.trihybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WeightsTest {
  private static Designer.Builder with(Method method, Architecture architecture) {
    return Designer.builder()
        .method(method)
        .objective(method == Method.DQTFP || method == Method.LDTFP ? Objective.EE : Objective.SE)
        .architecture(architecture)
        .ports(4);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void equalWeightsChangeNothing(Method method) {
    Channel channel = Samples.channel(1, 20, 3);
    for (Architecture architecture : Architecture.values()) {
      Design plain = with(method, architecture).build().design(channel);
      Design equal = with(method, architecture).weights(0.1, 0.1, 0.1).build().design(channel);
      assertThat(equal.selection()).isEqualTo(plain.selection());
      assertThat(equal.analog()).isEqualTo(plain.analog());
      assertThat(equal.digital()).isEqualTo(plain.digital());
      assertThat(equal.performance().objective()).isEqualTo(0.1 * plain.performance().objective());
    }
  }

  @Property(tries = 30, seed = "4")
  void aHeavyUserGainsAndOneOfNoWeightGetsNothing(@ForAll Method method, @ForAll long seed) {
    Channel channel = Samples.channel(seed, 20, 3);
    double[] plain = with(method, Architecture.FD).build().design(channel).performance().rates();
    double[] rates =
        with(method, Architecture.FD)
            .weights(10, 1, 0)
            .build()
            .design(channel)
            .performance()
            .rates();
    assertThat(rates[0]).isGreaterThan(plain[0]);
    assertThat(rates[2]).isZero();
  }

  @Property(tries = 150, seed = "1")
  void anyWeightsGiveAFeasibleBoundedDesignWithItsWeightedObjective(
      @ForAll Method method,
      @ForAll Architecture architecture,
      @ForAll @IntRange(max = 100) int first,
      @ForAll @IntRange(min = 1, max = 100) int second,
      @ForAll @IntRange(min = -1, max = 4) int decades,
      @ForAll long seed) {
    Design design =
        with(method, architecture)
            .weights(first, second, 1e-3)
            .noisePower(StrictMath.pow(10, -decades))
            .build()
            .design(Samples.channel(seed, 17, 3));
    Samples.assertFeasible(design, architecture);
    Performance performance = design.performance();
    double[] rates = performance.rates();
    double cost = method == Method.DQTFP || method == Method.LDTFP ? performance.totalPower() : 1;
    assertThat(performance.objective())
        .isCloseTo(
            (first * rates[0] + second * rates[1] + 1e-3 * rates[2]) / cost,
            withinPercentage(1e-10))
        .isLessThan(design.upperBound() * (1 + 1e-9));
  }

  @Property(tries = 300, seed = "2")
  void twoUsersReachTheBestSplitOfPower(
      @ForAll long seed,
      @ForAll @IntRange(min = -20, max = 20) int tenths,
      @ForAll @IntRange(max = 2) int weaker) {
    double weight = StrictMath.pow(10, tenths / 10.0);
    Channel channel =
        Samples.scaled(Samples.channel(seed, 10, 2), user -> StrictMath.pow(0.2, user * weaker));
    Designer.Builder settings =
        with(Method.FAST, Architecture.FD).ports(2).array(ArrayType.FPA).weights(1, weight);
    assertThat(Samples.objective(settings, channel))
        .isCloseTo(
            Samples.bestOfTwo(channel, new int[] {0, 5}, 1, weight, 50_000),
            withinPercentage(1e-4));
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource(Architecture.class)
  void fastIsNoWorseThanWmmseWithSpreadWeights(Architecture architecture) {
    checkAgainstWmmse(architecture, 1, 0.1, 0.01, 0.001);
  }

  @Test
  void fastIsNoWorseThanWmmseWithSpreadWeightsAtALowSnr() {
    checkAgainstWmmse(Architecture.PC, 1);
  }

  private void checkAgainstWmmse(Architecture architecture, double... noises) {
    List<Channel> channels = Samples.channels(8, 36, 4);
    for (double noise : noises) {
      Designer.Builder settings =
          with(Method.FAST, architecture).ports(6).weights(100, 20, 5, 1).noisePower(noise);
      double fast = Samples.mean(settings, channels);
      assertThat(fast)
          .isGreaterThanOrEqualTo(Samples.mean(settings.method(Method.WMMSE), channels));
    }
  }

  @Property(tries = 1500, seed = "3")
  void dqtfpSurvivesFaintUsersOfVeryUnequalWeight(
      @ForAll long seed, @ForAll Architecture architecture) {
    SplittableRandom random = new SplittableRandom(seed);
    Channel channel =
        Samples.scaled(Samples.channel(seed, 30, 6), user -> StrictMath.pow(0.03, user));
    Designer.Builder settings =
        with(Method.DQTFP, architecture)
            .array(ArrayType.FPA)
            .ports(6)
            .weights(random.doubles(6, -6, 3).map(decades -> StrictMath.pow(10, decades)).toArray())
            .noisePower(StrictMath.pow(10, random.nextDouble(4, 9)));
    Samples.assertFeasible(settings.build().design(channel), architecture);
  }

  @Test
  void impossibleWeightsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Designer.builder().weights(1, -1))
        .withMessageContaining("-1.0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Designer.builder().weights(0, 0))
        .withMessageContaining("at least one");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Designer.builder().weights(1, 2).build().check(80, 4))
        .withMessageContaining("2 weights for 4 users");
  }
}
