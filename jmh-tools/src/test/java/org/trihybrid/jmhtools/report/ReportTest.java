package org.trihybrid.jmhtools.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.results.Samples;

class ReportTest {
  @Test
  void recommendsOnlyWhatTheForksSeparate() {
    Row fast = row("a", 5, 10, 10.2, 9.8);
    assertThat(question(row("b", 5, 20, 21, 19), fast).winner()).isEqualTo("a");
    assertThat(question(row("b", 5, 10.1, 10.3, 10), fast).winner()).isEqualTo("a or b");
    for (Row rival : List.of(row("b", 5, 9, 13, 11), row("b", 5, 99), row("b", 5, 20, 120))) {
      Section section = question(rival, fast).section();
      assertThat(section.paragraphs().get(0)).startsWith("Undecided").doesNotContainPattern("\\d");
      assertThat(section.bars()).noneMatch(bar -> bar.chosen() || bar.remark().contains("times"));
    }
  }

  @Test
  void aWideIntervalGivesOnlyItsLowerLimit() {
    assertThat(
            question(row("a", 5, 1, 1.01, 1.02), row("b", 5, 80, 100, 130)).section().paragraphs())
        .singleElement()
        .asString()
        .matches("Use a\\. It is at least 5\\d\\.\\d times as fast as b\\.");
  }

  @Test
  void aFastWorseAnswerDoesNotWin() {
    Row good = row("good", 5, 100, 100);
    Question question = question(row("loose", 4.9, 10, 10), good);
    assertThat(question.winner()).isEqualTo("good");
    assertThat(question.section().paragraphs().get(0))
        .contains("The objective of loose is 2.0 % lower", "10.0 times as fast");
    assertThat(question(row("nan", Double.NaN, 1, 1), good).winner()).isEqualTo("good");
  }

  @Test
  void intervalsOfHeatsHoldTheTruthAlsoForARowThatDroppedOut() {
    Random random = new Random(1);
    int misses = 0;
    for (int run = 0; run < 400; run++) {
      double[] speeds = random.doubles(3, 1, 3).toArray();
      List<Row> rows = new ArrayList<>();
      for (int time = 1; time <= 3; time++) {
        double[] forks = new double[time == 3 ? 1 : 3];
        for (int heat = 0; heat < forks.length; heat++) {
          forks[heat] = time * speeds[heat] * Math.exp(0.05 * random.nextGaussian());
        }
        rows.add(inHeats(row("b" + time, 5, forks), true));
      }
      Standings standings = new Standings(rows);
      misses += standings.ratio(rows.get(1), rows.get(0)).excludes(2) ? 1 : 0;
      misses += standings.ratio(rows.get(2), rows.get(0)).excludes(3) ? 1 : 0;
    }
    assertThat(misses / 800.0).isBetween(0.02, 0.07);
  }

  @Test
  void twoHeatsThatAgreeByChanceProveNoSmallDifference() {
    Question question =
        question(inHeats(row("a", 5, 1, 2), true), inHeats(row("b", 5, 1.02, 2.04), true));
    assertThat(question.winner()).isEmpty();
  }

  @Test
  void aRowThatNeverSettlesIsFlagged() {
    assertThat(
            question(inHeats(row("a", 5, 1, 2), true), inHeats(row("b", 5, 3, 6), false))
                .section()
                .paragraphs())
        .hasSize(2)
        .contains("The time of b never settled in 2 of 2 forks, so it may be too long.");
  }

  @Property(seed = "1", tries = 30)
  void findsWhereTwoPowerLawsMeet(@ForAll @DoubleRange(min = 9.5, max = 27) double size) {
    assertThat(LeadChange.all(questions(n -> n * n, n -> size * n)))
        .singleElement()
        .satisfies(
            at -> {
              assertThat(at.size().orElseThrow()).isCloseTo(size, within(1e-9));
              assertThat(at.below().winner()).isEqualTo("a");
            });
  }

  @Test
  void noiseIsNoHandover() {
    assertThat(LeadChange.all(questions(n -> 100 + n / 1000, n -> 100.012))).isEmpty();
  }

  @Test
  void aTieNamesWhatComesNext() {
    Question question =
        question(row("slow", 5, 12, 12.1), row("a", 5, 10, 10.1, 10), row("b", 5, 10.1, 10, 10.1));
    assertThat(question.section().paragraphs().get(0))
        .startsWith("A tie: a and b")
        .contains("The next is slow, which takes 1.20 times as long");
    assertThat(Vocabulary.PLAIN.headline(List.of(question)))
        .isEqualTo("Use a or b (1.20 times as fast as slow).");
  }

  @Test
  void onlyAWideChartIsLogarithmic() throws IOException {
    assertThat(page(1000))
        .contains(
            "--decades: 4",
            "width: 25.0%",
            "width: 100.0%",
            "<span>100 ns</span><span>1 ms</span>");
    assertThat(page(10)).contains("width: 10.0%").doesNotContain("logarithmic");
  }

  private static String page(double span) throws IOException {
    Section section = question(row("a", 5, 1, 1), row("b", 5, span, span)).section();
    return StudyPage.render("", "", List.of(), List.of(section));
  }

  private static Question question(Row... rows) {
    return Question.all(List.of(rows), List.of("backend"), Vocabulary.PLAIN).get(0);
  }

  private static List<Question> questions(DoubleUnaryOperator a, DoubleUnaryOperator b) {
    List<Row> rows = new ArrayList<>(curve("A.b", "ports", "a", a));
    rows.addAll(curve("A.b", "ports", "b", b));
    return Question.all(rows, List.of("backend"), Vocabulary.PLAIN);
  }

  private static Row row(String backend, double objective, double... forks) {
    return Samples.row(Samples.key("A.b", "backend=" + backend), objective, forks);
  }

  /** Puts the row's first fork in heat 0, its second in heat 1, and so on. */
  private static Row inHeats(Row row, boolean steady) {
    int last = row.forks() - 1;
    List<Integer> heats = Stream.iterate(0, heat -> heat + 1).limit(last).toList();
    return new HeatRecord(heats, heats.stream().map(heat -> steady).toList())
        .extend(row, last, steady);
  }

  private static List<Row> curve(String suite, String axis, String name, DoubleUnaryOperator time) {
    List<Row> rows = new ArrayList<>();
    for (int n : new int[] {8, 16, 32}) {
      RowKey key = Samples.key(suite, "backend=" + name + " " + axis + "=" + n);
      rows.add(Samples.row(key, 1, 0.99 * time.applyAsDouble(n), 1.01 * time.applyAsDouble(n)));
    }
    return rows;
  }
}
