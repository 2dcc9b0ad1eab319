package org.trihybrid.jmhtools.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trihybrid.jmhtools.results.ForkValues;
import org.trihybrid.jmhtools.results.Samples;
import org.trihybrid.jmhtools.verdict.Finding;
import org.trihybrid.jmhtools.verdict.Judge;
import org.trihybrid.jmhtools.verdict.Limits;
import org.trihybrid.jmhtools.verdict.Verdict;

class ForkAdviceTest {
  private static final int TRIALS = 60;

  private final Random random = new Random(1);

  /**
   * Each trial measures five forks, follows the advice with fresh forks, and then takes a fifth of
   * it. The advice allows for a ratio at the threshold, so it has most to spare far from there.
   */
  @ParameterizedTest
  @CsvSource({
    "1, 1.0, 0.08, 0.5",
    "1, 1.04, 0.06, 0.5",
    "1, 1.15, 0.12, 0.85",
    "20, 1.0, 0.03, 0.5"
  })
  void theAdvisedForksDecideAndFarFewerDoNot(int rows, double ratio, double spread, double byFew) {
    int decided = 0;
    int decidedByFew = 0;
    for (int trial = 0; trial < TRIALS; ) {
      ForkAdvice advice = new ForkAdvice(0.05 / rows);
      measure(rows, ratio, spread, 5).forEach(finding -> advice.advise(finding, true, Double.NaN));
      for (String sentence : advice.sentences()) {
        int forks = Integer.parseInt(sentence.replaceAll("^\\D+(\\d+) forks.*", "$1"));
        decided += isDecided(measure(rows, ratio, spread, forks)) ? 1 : 0;
        decidedByFew += isDecided(measure(rows, ratio, spread, Math.max(2, forks / 5))) ? 1 : 0;
        trial++;
      }
    }
    assertThat((double) decided / TRIALS).isGreaterThanOrEqualTo(0.9);
    assertThat((double) decidedByFew / TRIALS).isLessThan(byFew);
  }

  private List<Finding> measure(int rows, double ratio, double spread, int forks) {
    Judge judge =
        new Judge(
            Samples.key("A.b", "n=1"),
            "A.b",
            new Limits(),
            (base, now) -> new ForkValues(now).over(new ForkValues(base), 0.05 / rows));
    return IntStream.range(0, rows)
        .mapToObj(row -> judge.time(forks(1, spread, forks), forks(ratio, spread, forks)))
        .toList();
  }

  private double[] forks(double mean, double spread, int count) {
    return DoubleStream.generate(() -> mean * Math.exp(spread * random.nextGaussian()))
        .limit(count)
        .toArray();
  }

  private static boolean isDecided(List<Finding> findings) {
    return findings.stream().noneMatch(finding -> finding.verdict() == Verdict.INCONCLUSIVE);
  }
}
