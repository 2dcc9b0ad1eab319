package org.trihybrid.experiments.internal.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.trihybrid.experiments.internal.reproduce.Claim.Finding;
import org.trihybrid.experiments.internal.sweep.Metric;
import org.trihybrid.report.internal.chart.Chart;

/** Puts made-up scores on the bundled scenarios' cases, so that each right answer is known. */
class ClaimsTest {
  @ParameterizedTest
  @EnumSource(PaperFigure.class)
  void theScenariosHaveEveryCaseOfEveryCurveAndClaim(PaperFigure figure) throws IOException {
    Samples samples = scored(figure, point -> 1);
    ClaimTable table = new ClaimTable("trihybrid reproduce");
    table.add(figure, samples);
    assertThat(table.terminal().lines().skip(1)).isNotEmpty();
    assertThat(table.markdown() + table.csv()).doesNotContain("NaN");
    for (Chart chart : new Drawing(figure, samples).charts()) {
      double[] x = chart.series().get(0).x();
      assertThat(x).hasSizeGreaterThan(3).isSorted();
      assertThat(chart.series()).allSatisfy(series -> assertThat(series.x()).isEqualTo(x));
    }
  }

  @ParameterizedTest
  @EnumSource(Study.class)
  void everyCaseHasTenPointsAPort(Study study) throws IOException {
    for (Map<String, String> settings : study.scenario().cases()) {
      assertThat(settings.get("points")).isEqualTo(settings.get("ports") + "0");
    }
  }

  @ParameterizedTest
  @CsvSource({"0.96, 4, HOLDS", "0.94, 6, FAILS", "0.98, 2, FAILS"})
  void aLossIsMetWithinItsPoints(double share, double loss, Verdict verdict) throws IOException {
    Finding finding =
        judge(
            PaperFigure.SE_POWER,
            "against fc at 30 dBm, chosen",
            point -> point.name().equals("pc rcraa") ? share : 1);
    assertThat(finding.estimate().value()).isCloseTo(loss, within(1e-9));
    assertThat(finding.verdict()).isEqualTo(verdict);
  }

  @Test
  void aGainIsOverFixedPointsOfTheSameSize() throws IOException {
    Case large = Case.EE.on("pc").at(Axis.PORTS, 32);
    Finding finding =
        judge(PaperFigure.EE_PORTS, "at 32 ports, pc", point -> point.equals(large) ? 1.3 : 1);
    assertThat(finding.estimate().value()).isCloseTo(30, within(1e-9));
    assertThat(finding.verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void oneFailingComparisonFailsItsClaimAndIsNamed() throws IOException {
    Case odd = Case.SE.on("pc").at(Axis.POWER, 15);
    Finding finding =
        judge(
            PaperFigure.SE_POWER,
            "give more SE",
            point -> point.equals(odd) ? 0.9 : point.isFixed() ? 1 : 1.1);
    assertThat(finding.verdict()).isEqualTo(Verdict.FAILS);
    assertThat(finding.comparison().where()).isEqualTo("pc, 15 dBm");
    assertThat(finding.holding()).isEqualTo(26);
  }

  @ParameterizedTest
  @CsvSource({"1, HOLDS", "-1, FAILS"})
  void aGapGrowsOnlyIfEachStepWidensIt(int slope, Verdict verdict) throws IOException {
    ToDoubleFunction<Case> score = point -> point.isFixed() ? 5 : 20 + slope * Axis.USERS.of(point);
    assertThat(judge(PaperFigure.SE_USERS_PATHS, "with the users", score).verdict())
        .isEqualTo(verdict);
  }

  @Test
  void aSharedCaseKeepsItsLongestRun() {
    Samples samples = new Samples();
    for (int trials : List.of(2, 5, 3)) {
      samples.add(Case.SE, new double[trials], new double[trials]);
    }
    assertThat(samples.of(Case.SE, Metric.SE)).hasSize(5);
  }

  private static Finding judge(PaperFigure figure, String words, ToDoubleFunction<Case> score)
      throws IOException {
    Samples samples = scored(figure, score);
    List<Claim> found =
        figure.claims(samples).stream().filter(each -> each.statement().contains(words)).toList();
    assertThat(found).hasSize(1);
    return found.get(0).judge(samples, figure.metric(), figure.base());
  }

  private static Samples scored(PaperFigure figure, ToDoubleFunction<Case> score)
      throws IOException {
    Samples samples = new Samples();
    for (Study study : figure.studies()) {
      for (Map<String, String> settings : study.scenario().cases()) {
        Case point = Case.of(settings);
        double[] trials =
            DoubleStream.of(9, 10, 11)
                .map(channel -> channel * score.applyAsDouble(point))
                .toArray();
        samples.add(point, trials, trials);
      }
    }
    return samples;
  }
}
