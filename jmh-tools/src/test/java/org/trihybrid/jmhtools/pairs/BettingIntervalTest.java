package org.trihybrid.jmhtools.pairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.trihybrid.report.internal.Interval;

class BettingIntervalTest {
  private final BettingInterval betting = new BettingInterval(0.05, 0.05);

  @Test
  void keepsItsRiskAtEveryLookUnderDriftAndOutliers() {
    Random random = new Random(1);
    int misses = 0;
    for (int run = 0; run < 300; run++) {
      double[] base = new double[40];
      double[] current = new double[40];
      boolean missed = false;
      for (int n = 1; n <= 40; n++) {
        // The second fork of a pair is the slower by habit, and at times by far.
        double[] pair = {noise(random), 1.02 * noise(random) * (random.nextInt(8) == 0 ? 1.5 : 1)};
        int coin = random.nextInt(2);
        base[n - 1] = pair[coin];
        current[n - 1] = 1.2 * pair[1 - coin];
        missed |= betting.ratio(Arrays.copyOf(base, n), Arrays.copyOf(current, n)).low() > 1.2;
      }
      misses += missed ? 1 : 0;
    }
    assertThat(misses).isBetween(1, 15);
  }

  @Property(tries = 100, seed = "1")
  void scalesWithTheBuildAndInvertsWithTheSides(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.1, max = 10) double factor) {
    Random random = new Random(seed);
    double[] a = random.doubles(20, 1, 1.1).toArray();
    double[] b = random.doubles(20, 1, 1.1).toArray();
    Interval plain = betting.ratio(a, b);
    Interval scaled = betting.ratio(a, Arrays.stream(b).map(x -> factor * x).toArray());
    assertThat(scaled.low()).isCloseTo(factor * plain.low(), withinPercentage(0.01));
    assertThat(betting.ratio(b, a).high()).isCloseTo(1 / plain.low(), withinPercentage(0.01));
    assertThat(plain.value()).isBetween(plain.low(), plain.high());
  }

  @Property(tries = 100, seed = "1")
  void aGainNeedsTheEvidenceOfALoss(@ForAll long seed) {
    Random random = new Random(seed);
    BettingInterval wary = new BettingInterval(0.001, 0.05);
    int pairs = 5 + random.nextInt(15);
    double[] a = random.doubles(pairs, 1.1, 1.4).toArray();
    double[] b = random.doubles(pairs, 1, 1.2).toArray();
    assertThat(wary.ratio(a, b).high() < 1).isEqualTo(wary.ratio(b, a).low() > 1);
  }

  @Test
  void aFewPairsBoundNothing() {
    assertThat(betting.ratio(new double[] {1, 1, 1}, new double[] {9, 9, 9}).low()).isZero();
  }

  private static double noise(Random random) {
    return Math.exp(0.03 * random.nextGaussian());
  }
}
