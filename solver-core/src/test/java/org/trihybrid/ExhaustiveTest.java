package org.trihybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExhaustiveTest {
  /** The best SE of two users on four of 24 points, by plain loops over points and powers. */
  private static double bruteForce(Channel channel) {
    double best = 0;
    for (int a = 0; a < 24; a++) {
      for (int b = a + 5; b < 24; b++) {
        for (int c = b + 5; c < 24; c++) {
          for (int d = c + 5; d < 24; d++) {
            best = Math.max(best, Samples.bestOfTwo(channel, new int[] {a, b, c, d}, 1, 1, 1000));
          }
        }
      }
    }
    return best;
  }

  @Tag("slow")
  @Test
  void fastFindsTheOptimumOfASmallArray() {
    assertThat(optimaFound(100)).isGreaterThanOrEqualTo(99);
  }

  @Test
  void fastFindsTheOptimumOfAFewSmallArrays() {
    assertThat(optimaFound(5)).isEqualTo(5);
  }

  /**
   * Checks the exhaustive method on each channel, and counts those where the fast one equals it.
   */
  private static int optimaFound(int channels) {
    Designer.Builder settings = Designer.builder().architecture(Architecture.FD).ports(4);
    int found = 0;
    for (Channel channel : Samples.channels(channels, 24, 2)) {
      double optimum = bruteForce(channel);
      assertThat(Samples.objective(settings.method(Method.EXHAUSTIVE).effort(0), channel))
          .isCloseTo(optimum, withinPercentage(1e-4));
      found +=
          Samples.objective(settings.method(Method.FAST).effort(5), channel) > optimum * (1 - 1e-6)
              ? 1
              : 0;
    }
    return found;
  }

  @ParameterizedTest
  @EnumSource(Architecture.class)
  void exhaustiveSearchFromAPoorStartMatchesALongFastSearch(Architecture architecture) {
    Designer.Builder settings = Designer.builder().architecture(architecture).ports(4);
    IntStream.range(0, 5)
        .mapToObj(seed -> Samples.channel(seed, 22, 2))
        .forEach(
            channel -> {
              Design design = settings.method(Method.EXHAUSTIVE).effort(0).build().design(channel);
              Samples.assertFeasible(design, architecture);
              assertThat(design.performance().objective())
                  .isGreaterThan(
                      0.9999 * Samples.objective(settings.method(Method.FAST).effort(8), channel));
            });
  }

  @Test
  void aLargeArrayIsRefusedWithItsCount() {
    Designer.Builder settings = Designer.builder().method(Method.EXHAUSTIVE);
    // Choose 8 of 52; and 8 ports pair up in 105 ways.
    assertThatIllegalArgumentException()
        .isThrownBy(() -> settings.build().check(80, 4))
        .withMessageContaining("752,538,150 selections");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> settings.architecture(Architecture.PC).build().check(80, 4))
        .withMessageContaining("79,016,505,750 selections");
  }
}
