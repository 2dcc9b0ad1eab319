package org.trihybrid.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ElementaryTest {
  private static void assertNear(double actual, double exact) {
    assertThat(actual).isCloseTo(exact, within(4 * Math.ulp(exact)));
  }

  @Test
  void soDoSinesAndCosines() {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 20_000; i++) {
      double part = random.nextInt(-1 << 20, 1 << 20) / (double) (1 << 21);
      double turns = part + random.nextInt(-1000, 1000);
      assertThat(Elementary.sinTurns(turns))
          .isCloseTo(StrictMath.sin(2 * Math.PI * part), within(2e-15));
      assertThat(Elementary.cosTurns(turns))
          .isCloseTo(StrictMath.cos(2 * Math.PI * part), within(2e-15));
    }
  }

  @Test
  void logarithmsMatchTheJdk() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 20_000; i++) {
      double x = StrictMath.exp(random.nextDouble(-1, 1) * (i % 2 == 0 ? 2 : 600));
      assertNear(Elementary.log(x), StrictMath.log(x));
      assertNear(Elementary.log1p(x), StrictMath.log1p(x));
    }
  }
}
