package org.trihybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Designing one stage at a time, and designing for an estimate of the channel. */
class StudyTest {
  private static final List<Channel> CHANNELS = Samples.channels(12, 80, 4);

  @ParameterizedTest
  @EnumSource(Architecture.class)
  void oneMethodChoosesThePointsAndAnotherDesignsOnThem(Architecture architecture) {
    Solver rzf = Solvers.named("rzf");
    Channel channel = CHANNELS.get(0);
    Design fast = Designer.builder().architecture(architecture).build().design(channel);
    Designer.Builder simple = Designer.builder().architecture(architecture).solver(rzf);
    Design alone = simple.build().design(channel);
    Design helped = simple.pointsBy(Method.FAST).build().design(channel);
    Design held =
        Designer.builder()
            .architecture(architecture)
            .pointsBy(rzf)
            .prove(true)
            .build()
            .design(channel);
    assertThat(helped.selection()).isEqualTo(fast.selection());
    assertThat(held.selection()).isEqualTo(alone.selection());
    for (Design between : List.of(helped, held)) {
      assertThat(between.performance().objective())
          .isStrictlyBetween(alone.performance().objective(), fast.performance().objective());
    }
  }

  @Property(tries = 60, seed = "1")
  void aKeptPartStaysAndTheRestIsValid(@ForAll long seed) {
    Mix mix = new Mix(seed);
    Kept kept = mix.pick("kept", Kept.values());
    Assume.that(kept == Kept.POINTS || mix.portPower > 10);
    if (mix.pick("surface", true, false, false, false)) {
      mix.settings.metasurface(Metasurface.passive(1, 2));
    } else if (mix.band.subcarriers() > 1 && mix.pick("delays", true, false)) {
      mix.settings.chains(1).delays(DelayLines.of(mix.ports, 28e9, mix.band.bandwidth()));
    }
    Designer designer = mix.settings.build();
    Design first = designer.design(mix.channel);
    Design again = designer.redesign(mix.channel, first.solution(), kept);
    Performance own = designer.evaluate(mix.channel, again.solution());
    assertThat(own.violations()).as("%s", mix).hasSize(own.outage() ? 1 : 0);
    assertThat(again.selection()).as("%s", mix).isEqualTo(first.selection());
    if (kept == Kept.ANALOG) {
      assertThat(again.analog()).isEqualTo(first.analog());
      assertThat(again.delays()).isEqualTo(first.delays());
      assertThat(again.elementWeights()).isEqualTo(first.elementWeights());
    }
  }

  @ParameterizedTest
  @EnumSource(Architecture.class)
  void behindItsOwnAnalogPartADesignComesBack(Architecture architecture) {
    Designer designer =
        Designer.builder().architecture(architecture).objective(Objective.EE).build();
    for (Channel channel : CHANNELS) {
      Design first = designer.design(channel);
      assertThat(
              designer.redesign(channel, first.solution(), Kept.ANALOG).performance().objective())
          .isCloseTo(first.performance().objective(), withinPercentage(0.01));
    }
  }

  @Test
  void refusesAPartThatThisHardwareCannotHave() {
    Solution earlier = Designer.builder().build().design(CHANNELS.get(0)).solution();
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Designer.builder()
                    .minDistance(1)
                    .build()
                    .redesign(CHANNELS.get(1), earlier, Kept.POINTS))
        .withMessageContaining("too close");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Designer.builder()
                    .phaseBits(2)
                    .build()
                    .redesign(CHANNELS.get(1), earlier, Kept.ANALOG))
        .withMessageContaining("2-bit grid");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Designer.builder()
                    .portPower(0.2)
                    .build()
                    .redesign(CHANNELS.get(1), earlier, Kept.ANALOG))
        .withMessageContaining("keep the points");
  }

  @Test
  void theScoreOfAnEstimateIsTheMeanOverTrueChannels() {
    Designer designer = Designer.builder().csiError(0.1).noisePowers(0.01, 0.1, 0.01, 0.02).build();
    Designer exact = Designer.builder().noisePowers(0.01, 0.1, 0.01, 0.02).build();
    Random random = new Random(1);
    double reported = 0;
    double drawn = 0;
    for (Channel plain : CHANNELS) {
      Channel estimate = Samples.scaled(plain, user -> 1 + user);
      Design design = designer.design(estimate);
      assertThat(designer.evaluate(estimate, design.solution()).rates())
          .isEqualTo(design.performance().rates());
      assertThat(design.upperBound()).isGreaterThan(design.performance().objective());
      reported += design.performance().objective();
      for (int draw = 0; draw < 300; draw++) {
        drawn += exact.evaluate(disturbed(estimate, random), design.solution()).objective() / 300;
      }
    }
    assertThat(reported).isCloseTo(drawn, withinPercentage(0.7));
  }

  private static Channel disturbed(Channel estimate, Random random) {
    double[][] re = estimate.matrix().real();
    double[][] im = estimate.matrix().imag();
    for (int user = 0; user < estimate.users(); user++) {
      double gain = 0;
      for (int point = 0; point < re.length; point++) {
        gain += (re[point][user] * re[point][user] + im[point][user] * im[point][user]) / re.length;
      }
      for (int point = 0; point < re.length; point++) {
        re[point][user] += Math.sqrt(0.1 * gain / 2) * random.nextGaussian();
        im[point][user] += Math.sqrt(0.1 * gain / 2) * random.nextGaussian();
      }
    }
    return Channel.of(re, im);
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void designingForTheErrorGains(Objective objective) {
    Designer.Builder settings =
        Designer.builder().array(ArrayType.FPA).objective(objective).csiError(0.3);
    double robust = Samples.mean(settings, CHANNELS);
    assertThat(robust).isGreaterThan(1.01 * Samples.mean(settings.robust(false), CHANNELS));
  }

  @Test
  void aTinyErrorChangesLittleAndAwkwardChannelsStayValid() {
    assertThat(Samples.mean(Designer.builder().csiError(1e-9), CHANNELS))
        .isCloseTo(Samples.mean(Designer.builder(), CHANNELS), within(0.01));
    for (Channel channel : Samples.awkward(40)) {
      for (Objective objective : Objective.values()) {
        Design design =
            Designer.builder().ports(4).objective(objective).csiError(0.2).build().design(channel);
        Samples.assertFeasible(design, Architecture.FC);
        assertThat(Arrays.stream(design.performance().rates())).allMatch(Double::isFinite);
      }
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Designer.builder().csiError(0.1).minRates(1).build())
        .withMessageContaining("no minimum rate");
  }
}
