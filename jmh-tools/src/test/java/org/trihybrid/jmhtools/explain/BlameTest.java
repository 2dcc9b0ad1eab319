package org.trihybrid.jmhtools.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.trihybrid.jmhtools.verdict.Explanation;

/** A benchmark calls five methods, which all do their work in one helper. */
class BlameTest {
  private static final int SAMPLES = 40_000;

  @Property(seed = "1", tries = 30)
  void namesTheMethodAndNotItsCallerOrItsHelper(
      @ForAll @IntRange(max = 4) int guilty, @ForAll long seed) {
    Random random = new Random(seed);
    double[] slower = {1, 1, 1, 1, 1};
    slower[guilty] = 1.1;
    Explanation.Method first =
        Blame.of(profile(random, 1, 1, 1, 1, 1), profile(random, slower)).get(0);
    assertThat(first.name()).isEqualTo("A.m" + guilty);
    assertThat(first.caller()).isEqualTo("A.run");
    assertThat(first.growth()).isCloseTo(0.1, within(4 * first.error()));
  }

  @Test
  void namesSeveralByTheirGrowth() {
    Random random = new Random(1);
    assertThat(Blame.of(profile(random, 1, 1, 1, 1, 1), profile(random, 1.3, 1, 1.5, 1.2, 1)))
        .extracting(Explanation.Method::name)
        .containsExactly("A.m2", "A.m0", "A.m3");
  }

  @Test
  void namesTheHelperIfAllItsCallersPay() {
    Random random = new Random(1);
    assertThat(Blame.of(profile(random, 1, 1, 1, 1, 1), profile(random, 1.1, 1.1, 1.1, 1.1, 1.1)))
        .extracting(Explanation.Method::name)
        .containsExactly("A.work");
  }

  @Test
  void chanceAloneSeldomNamesAnything() {
    Random random = new Random(1);
    long named =
        IntStream.range(0, 500)
            .filter(
                run ->
                    !Blame.of(profile(random, 1, 1, 1, 1, 1), profile(random, 1, 1, 1, 1, 1))
                        .isEmpty())
            .count();
    assertThat(named).isLessThanOrEqualTo(8);
  }

  private static List<Cost> profile(Random random, double... times) {
    List<Cost> costs = new ArrayList<>();
    double sample = StatUtils.sum(times) / SAMPLES;
    for (int method = 0; method < times.length; method++) {
      double variance = times[method] * sample;
      double amount = times[method] + Math.sqrt(variance) * random.nextGaussian();
      costs.add(
          new Cost(List.of("p.A.work", "p.A.m" + method, "p.A.run"), "Math.sin", amount, variance));
    }
    return costs;
  }
}
