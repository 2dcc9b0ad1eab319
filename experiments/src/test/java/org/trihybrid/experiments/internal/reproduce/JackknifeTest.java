package org.trihybrid.experiments.internal.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trihybrid.report.internal.Interval;

class JackknifeTest {
  @Test
  void aMeanHasStudentsInterval() {
    Interval mean = Jackknife.mean(new double[] {1, 2, 3, 4, 5, 99}, 5);
    double half = 2.776445 * Math.sqrt(2.5 / 5);
    assertThat(mean.value()).isEqualTo(3);
    assertThat(mean.low()).isCloseTo(3 - half, within(1e-5));
    assertThat(mean.high()).isCloseTo(3 + half, within(1e-5));
  }

  @Test
  void aRatioIsOfTheMeansOverTheSharedTrials() {
    Interval ratio = ratio(new double[] {1, 9, 1000}, new double[] {1, 3});
    assertThat(ratio.value()).isEqualTo(2.5);
    assertThat(Jackknife.shared(List.of(new double[3], new double[2]))).isEqualTo(2);
  }

  @Property(seed = "1", tries = 50)
  void pairingCancelsWhatTheChannelsShare(
      @ForAll @Size(min = 2, max = 30) List<@DoubleRange(min = 1, max = 50) Double> scores) {
    double[] base = scores.stream().mapToDouble(Double::doubleValue).toArray();
    Interval ratio = ratio(Arrays.stream(base).map(score -> 1.2 * score).toArray(), base);
    assertThat(ratio.low()).isCloseTo(1.2, within(1e-9));
    assertThat(ratio.high()).isCloseTo(1.2, within(1e-9));
  }

  @Test
  void theIntervalCoversTheTrueRatio95TimesIn100() {
    Random random = new Random(1);
    int covered = 0;
    for (int study = 0; study < 2000; study++) {
      double[] fixed = random.doubles(20, 2, 8).toArray();
      double[] chosen = Arrays.stream(fixed).map(x -> x + 1 + random.nextGaussian()).toArray();
      Interval ratio = ratio(chosen, fixed);
      covered += ratio.low() < 1.2 && ratio.high() > 1.2 ? 1 : 0;
    }
    assertThat(covered / 2000.0).isBetween(0.935, 0.965);
  }

  @ParameterizedTest
  @CsvSource({
    "4,6,HOLDS",
    "2,4,UNDECIDED",
    "6,8,UNDECIDED",
    "0,9,UNDECIDED",
    "8,9,FAILS",
    "1,2,FAILS"
  })
  void theWholeIntervalDecides(double low, double high, Verdict verdict) {
    assertThat(Range.around(5, 2).judge(new Interval((low + high) / 2, low, high)))
        .isEqualTo(verdict);
  }

  private static Interval ratio(double[] top, double[] bottom) {
    return Jackknife.of(List.of(top, bottom), means -> means[0] / means[1]);
  }
}
