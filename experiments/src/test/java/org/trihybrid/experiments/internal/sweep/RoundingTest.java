package org.trihybrid.experiments.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoundingTest {
  @Test
  void aRoundPowerBesideThreeShortValuesIsNoDamage() {
    double[] row = {
      7.01388712273816, 4.50898111439256, 0.01, 7.01388712273816, 8.94193731272759, 129, 1
    };
    assertThat(new Rounding().add(row)).isFalse();
  }

  @Test
  void norAreValuesThatEqualSettings() {
    Random random = new Random(1);
    Rounding rounding = new Rounding();
    // Values just below 10 are the likeliest to be short.
    assertThat(IntStream.range(0, 20_000))
        .noneMatch(
            row -> {
              double power = (1 + row % 9) / 10.0;
              return rounding.add(
                  new double[] {
                    2.5 * (row % 7), 9 + random.nextDouble(), power, -power, -power, 40, 1
                  });
            });
  }
}
