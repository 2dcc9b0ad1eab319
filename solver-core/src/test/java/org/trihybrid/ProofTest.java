package org.trihybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;

/** What a designer that proves gives. {@code BranchAndBoundTest} holds the bound to a grid. */
class ProofTest {
  private static Designer.Builder digital() {
    return Designer.builder().architecture(Architecture.FD).threads(1);
  }

  private static double bound(Design design) {
    return design.globalBound().orElseThrow();
  }

  @Test
  void withoutAProofThereIsNoBound() {
    Design design = digital().build().design(Samples.channel(1, 80, 4));
    assertThat(design.globalBound()).isEmpty();
    assertThat(design.proved()).isFalse();
  }

  @Test
  void replacesTheSearchsDesignByTheOptimum() {
    int replaced = 0;
    for (Channel channel : Samples.channels(12, 80, 4)) {
      Design plain = digital().effort(0).build().design(channel);
      Design proved = digital().effort(0).prove(true).build().design(channel);
      double objective = proved.performance().objective();
      assertThat(proved.proved()).isTrue();
      assertThat(bound(proved)).isBetween(objective, objective * 1.0001);
      assertThat(objective).isGreaterThanOrEqualTo(plain.performance().objective());
      assertThat(proved.searchHistory()).isSorted().endsWith(objective);
      assertThat(digital().build().evaluate(channel, proved.solution()).violations()).isEmpty();
      replaced += objective > 1.0002 * plain.performance().objective() ? 1 : 0;
    }
    assertThat(replaced).isPositive();
  }

  @Test
  void leavesAnotherMethodsDesignAndShowsItsGap() {
    Channel channel = Samples.channel(3, 30, 3);
    double optimum = Samples.objective(digital().ports(4).method(Method.EXHAUSTIVE), channel);
    for (Designer.Builder other :
        List.of(
            digital().ports(4).method(Method.WMMSE).tolerance(0.1),
            digital().ports(4).solver(Solvers.named("rzf")))) {
      Design plain = other.build().design(channel);
      Design judged = other.prove(true).build().design(channel);
      assertThat(judged.digitals()).isEqualTo(plain.digitals());
      assertThat(judged.proved()).isFalse();
      assertThat(bound(judged)).isBetween(optimum, optimum * 1.0001);
    }
  }

  @Test
  void boundsAHybridByTheDigitalOptimumAtItsOwnPowerDraw() {
    Channel channel = Samples.channel(4, 80, 4);
    double optimum = Samples.objective(digital().prove(true), channel);
    for (Architecture architecture : List.of(Architecture.FC, Architecture.PC)) {
      Designer.Builder hybrid = digital().architecture(architecture).prove(true);
      assertThat(bound(hybrid.build().design(channel))).isCloseTo(optimum, withinPercentage(0.01));
      Design efficient = hybrid.objective(Objective.EE).build().design(channel);
      double own = efficient.performance().objective();
      assertThat(bound(efficient))
          .isBetween(own, 1.15 * own)
          .isGreaterThan(1.05 * Samples.objective(digital().objective(Objective.EE), channel));
    }
  }

  @Test
  void aHybridTriesTheProvedPoints() {
    Designer.Builder hybrid = Designer.builder().effort(0);
    List<Channel> channels = Samples.channels(8, 80, 4);
    double plain = Samples.mean(hybrid, channels);
    assertThat(Samples.mean(hybrid.prove(true), channels)).isGreaterThan(1.0002 * plain);
  }

  @Test
  void provesAwkwardChannelsAtAnyScaleOfTheWeights() {
    for (Channel channel : Samples.awkward(30)) {
      for (Objective objective : Objective.values()) {
        Designer.Builder settings = digital().ports(4).objective(objective).prove(true);
        Design design = settings.weights(3e9, 2e9, 1e9).build().design(channel);
        assertThat(bound(design))
            .isFinite()
            .isGreaterThanOrEqualTo(design.performance().objective());
        assertThat(design.proved()).as("%s under %s", design, bound(design)).isTrue();
      }
    }
  }

  @Test
  void aProofThatRunsOutReportsItsGapAndKeepsATrueBound() {
    Channel channel = Samples.channel(5, 160, 8);
    List<Double> gaps = new ArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public void report(long done, long total) {}

          @Override
          public void proving(double gap, double spent) {
            gaps.add(gap);
          }
        };
    Designer.Builder settings = digital().ports(16).prove(true);
    Design little = settings.proveEffort(0).build().design(channel);
    Design more = settings.proveEffort(2).build().design(channel, progress);
    assertThat(little.proved()).isFalse();
    assertThat(gaps).hasSizeGreaterThan(1).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(bound(more))
        .isLessThan(bound(little))
        .isGreaterThan(Samples.objective(digital().ports(16).effort(9), channel));
  }

  @Property(tries = 40, seed = "1")
  void noSearchExceedsTheBoundOfAnyMixOfSettings(@ForAll long seed) {
    Mix mix = new Mix(seed);
    Assume.that(mix.channel.antennas() == 1 && !mix.objective.equals("power"));
    if (mix.pick("surface", true, false, false, false)) {
      mix.settings.metasurface(Metasurface.passive(1, 2));
    } else if (mix.band.subcarriers() > 1 && mix.pick("delays", true, false)) {
      mix.settings.chains(1).delays(DelayLines.of(mix.ports, 28e9, mix.band.bandwidth()));
    }
    Performance plain = mix.settings.build().design(mix.channel).performance();
    Designer designer = mix.settings.prove(true).proveEffort(0).build();
    Design design = designer.design(mix.channel);
    Performance own = designer.evaluate(mix.channel, design.solution());
    assertThat(own.violations()).as("%s", mix).hasSize(own.outage() ? 1 : 0);
    assertThat(own.outage() && design.proved()).isFalse();
    if (!plain.outage()) {
      assertThat(own.objective()).as("%s", mix).isGreaterThanOrEqualTo(plain.objective());
    }
    double other = Samples.objective(mix.settings.prove(false).effort(5).seed(~seed), mix.channel);
    assertThat(bound(design))
        .as("%s", mix)
        .isFinite()
        .isGreaterThanOrEqualTo(Math.max(own.objective(), other));
  }

  @Tag("slow")
  @Property(tries = 500, seed = "2")
  void norOfManyMore(@ForAll long seed) {
    noSearchExceedsTheBoundOfAnyMixOfSettings(seed);
  }

  @Test
  void closesOnSubcarriers() {
    Channel band =
        ChannelModel.salehValenzuela(Layout.line(30, 0.1), 2, 4)
            .withBand(new Band(3, 28e9, 4e8), 3e-8)
            .channel(1, 0);
    Design design = digital().ports(3).prove(true).build().design(band);
    assertThat(design.proved()).isTrue();
    assertThat(bound(design)).isGreaterThan(design.performance().objective());
  }

  @Test
  void refusesBeforeSolvingWhereThereIsNoBound() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> digital().prove(true).build().check(80, 2, 1, 2))
        .withMessageContaining("no proof for users with several antennas");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> digital().minRates(1).minimisePower().prove(true).build().check(80, 2))
        .withMessageContaining("no proof for objective power");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> digital().ports(4000).prove(true).build().check(40_000, 2))
        .withMessageContaining("ports x points");
    assertThatIllegalArgumentException().isThrownBy(() -> digital().proveGap(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> digital().proveEffort(21));
  }
}
