package org.trihybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.trihybrid.internal.fast.dual.FixedPoints;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.linalg.Backends;

class QuantisedPhasesTest {
  /** The baseline: the nearest levels, and then the best digital precoder for them. */
  private static double rounded(
      Channel channel, Design design, Architecture architecture, int bits) {
    Problem problem = Samples.problem(Objective.SE, new Wiring(architecture, 8, 4), 80);
    FixedPoints solver = new FixedPoints(problem, Backends.named("builtin").open());
    solver.load(new Whitened(channel, 0.01), design.selection());
    double step = 2 * Math.PI / (1 << bits);
    PhaseGrid grid = new PhaseGrid(bits);
    int[][] levels = new int[4][8];
    for (int chain = 0; chain < 4; chain++) {
      for (int port = 0; port < 8; port++) {
        double angle =
            Math.atan2(design.analog().imag(port, chain), design.analog().real(port, chain));
        levels[chain][port] = grid.wrap((int) Math.rint(angle / step));
      }
    }
    double[] powers = new double[4];
    Arrays.fill(powers, 0.25);
    return solver.solveHeld(grid, levels, powers);
  }

  @Property(tries = 2000, seed = "1")
  void theNearestLevelIsWithinHalfAStep(
      @ForAll @IntRange(min = 1, max = 8) int bits, @ForAll @IntRange(max = 62_831) int angle) {
    PhaseGrid grid = new PhaseGrid(bits);
    double re = StrictMath.cos(angle / 1e4);
    double im = StrictMath.sin(angle / 1e4);
    int level = grid.nearest(re, im);
    assertThat(re * grid.cos(level) + im * grid.sin(level))
        .isGreaterThan(StrictMath.cos(Math.PI / grid.levels()) - 1e-12);
  }

  @Property(tries = 120, seed = "2")
  void entriesLieOnTheGridAndEffortNeverHurts(
      @ForAll boolean paper,
      @ForAll Objective objective,
      @ForAll boolean partial,
      @ForAll ArrayType array,
      @ForAll @IntRange(min = 1, max = 8) int bits,
      @ForAll @IntRange(min = 3, max = 5) int ports,
      @ForAll @IntRange(max = 17) int kind) {
    Architecture architecture = partial ? Architecture.PC : Architecture.FC;
    Channel channel =
        kind < 9 ? Samples.awkward(26).get(kind) : Samples.channel(kind, 26, 1 + kind % 3);
    Method method = !paper ? Method.FAST : objective == Objective.SE ? Method.WMMSE : Method.LDTFP;
    Designer.Builder settings =
        Designer.builder()
            .method(method)
            .objective(objective)
            .architecture(architecture)
            .array(array)
            .ports(ports)
            .phaseBits(bits);
    Designer designer = settings.effort(2).build();
    Design design = designer.design(channel);
    Samples.assertFeasible(design, architecture);
    for (int port = 0; port < ports; port++) {
      for (int chain = 0; chain < channel.users(); chain++) {
        double steps =
            Math.atan2(design.analog().imag(port, chain), design.analog().real(port, chain))
                * (1 << bits)
                / (2 * Math.PI);
        assertThat(steps).isCloseTo(Math.rint(steps), within(1e-12));
      }
    }
    assertThat(
            designer
                .evaluate(channel, design.selection(), design.analog(), design.digital())
                .violations())
        .isEmpty();
    assertThat(design.performance().objective())
        .isGreaterThanOrEqualTo(Samples.objective(settings.effort(1), channel));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"FC,RCRAA", "PC,RCRAA"})
  void moreBitsGainAndAllBeatRoundingOnChosenPoints(Architecture architecture, ArrayType array) {
    moreBitsGainAndAllBeatRounding(architecture, array);
  }

  @ParameterizedTest
  @CsvSource({"FC,FPA", "PC,FPA"})
  void moreBitsGainAndAllBeatRounding(Architecture architecture, ArrayType array) {
    List<Channel> channels = Samples.channels(12, 80, 4);
    Designer.Builder settings = Designer.builder().architecture(architecture).array(array);
    List<Design> continuous = settings.build().designAll(channels, Progress.NONE);
    double ideal =
        continuous.stream().mapToDouble(d -> d.performance().objective()).sum() / channels.size();
    double last = 0;
    for (int bits : new int[] {1, 2, 3, 4, 8}) {
      double baseline = 0;
      for (int i = 0; i < channels.size(); i++) {
        baseline +=
            rounded(channels.get(i), continuous.get(i), architecture, bits) / channels.size();
      }
      double mean = Samples.mean(settings.phaseBits(bits), channels);
      assertThat(mean).isGreaterThan(last).isGreaterThan(bits <= 4 ? baseline : 0.998 * ideal);
      assertThat(mean).isGreaterThan(bits == 4 ? 0.98 * ideal : 0);
      last = mean;
    }
  }

  @ParameterizedTest
  @CsvSource({"FC,FPA,2", "PC,FPA,3", "FC,RCRAA,1", "PC,RCRAA,2"})
  void aTinyCaseMatchesExhaustiveSearch(Architecture architecture, ArrayType array, int bits) {
    Designer.Builder settings =
        Designer.builder().architecture(architecture).array(array).ports(4).phaseBits(bits);
    List<Channel> channels = Samples.channels(100, 20, 2);
    List<Design> found = settings.build().designAll(channels, Progress.NONE);
    List<Design> best =
        settings.method(Method.EXHAUSTIVE).effort(0).build().designAll(channels, Progress.NONE);
    int matches = 0;
    for (int i = 0; i < channels.size(); i++) {
      double ratio = found.get(i).performance().objective() / best.get(i).performance().objective();
      assertThat(ratio).isLessThan(1 + 1e-6);
      matches += ratio > 1 - 1e-6 ? 1 : 0;
    }
    assertThat(matches).isGreaterThanOrEqualTo(95);
  }

  @Test
  void evaluateReportsAPhaseOffTheGrid() {
    Channel channel = Samples.channel(1, 80, 4);
    Design design = Designer.builder().build().design(channel);
    assertThat(
            Designer.builder()
                .phaseBits(3)
                .build()
                .evaluate(channel, design.selection(), design.analog(), design.digital())
                .violations())
        .singleElement()
        .asString()
        .contains("3-bit grid");
  }

  @ParameterizedTest
  @EnumSource(ArrayType.class)
  void aFullyDigitalArrayHasNoPhasesToLimit(ArrayType array) {
    Channel channel = Samples.channel(1, 80, 4);
    Designer.Builder settings = Designer.builder().architecture(Architecture.FD).array(array);
    Design plain = settings.build().design(channel);
    assertThat(settings.phaseBits(1).build().design(channel).digital()).isEqualTo(plain.digital());
  }
}
