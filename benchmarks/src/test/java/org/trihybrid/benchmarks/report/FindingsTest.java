package org.trihybrid.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.trihybrid.benchmarks.results.Row;
import org.trihybrid.benchmarks.results.Samples;

class FindingsTest {
  @Test
  void recommendsOnlyWhatTheForksSeparate() {
    Row fast = row("a", 5, 10, 10.2, 9.8);
    assertThat(Recommendation.among(List.of(row("b", 5, 20, 21, 19), fast)).use()).isEqualTo("a");
    assertThat(Recommendation.among(List.of(row("b", 5, 9, 13, 11), fast)).use())
        .isEqualTo("tie: a, b");
    assertThat(Recommendation.among(List.of(row("b", 5, 99), fast)).use()).isEqualTo("undecided");
    assertThat(Recommendation.among(List.of(row("b", 5, 20, 120), fast)).use())
        .isEqualTo("undecided");
  }

  @Test
  void aFastWorseAnswerDoesNotWin() {
    Row good = row("good", 5, 100, 100);
    Recommendation advice = Recommendation.among(List.of(row("loose", 4.9, 10, 10), good));
    assertThat(advice.use()).isEqualTo("good");
    assertThat(advice.reason()).contains("loose is 10.0 times as fast", "2.0 % lower");
    assertThat(Recommendation.among(List.of(row("nan", Double.NaN, 1, 1), good)).use())
        .isEqualTo("good");
  }

  @Property(seed = "1", tries = 30)
  void fitsThePowerLaw(@ForAll @DoubleRange(min = -1, max = 4) double power) {
    assertThat(curve("a", n -> 3 * Math.pow(n, power)).exponent().value())
        .isCloseTo(power, within(1e-9));
  }

  @Property(seed = "1", tries = 30)
  void findsWhereTwoPowerLawsMeet(@ForAll @DoubleRange(min = 9, max = 30) double size) {
    assertThat(curve("steep", n -> n * n).crossovers(curve("flat", n -> size * n)))
        .singleElement()
        .satisfies(
            at -> {
              assertThat(at.size()).isCloseTo(size, within(1e-9));
              assertThat(at.below()).isEqualTo("steep");
            });
  }

  @Test
  void noiseIsNoCrossover() {
    assertThat(curve("a", n -> 100 + n / 1000).crossovers(curve("b", n -> 100.012))).isEmpty();
  }

  private static Row row(String backend, double objective, double... forks) {
    return Samples.row(Samples.key("A.b", "backend=" + backend), objective, forks);
  }

  private static Curve curve(String name, DoubleUnaryOperator time) {
    List<Row> rows =
        Stream.of(8, 16, 32)
            .map(
                n ->
                    Samples.row(
                        Samples.key("A.b", "ports=" + n),
                        1,
                        0.99 * time.applyAsDouble(n),
                        1.01 * time.applyAsDouble(n)))
            .toList();
    return Curve.of(name, rows, "ports");
  }
}
