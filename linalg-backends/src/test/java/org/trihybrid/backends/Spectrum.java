package org.trihybrid.backends;

import java.util.Random;
import java.util.stream.IntStream;

/** Kinds of eigenvalues and singular values, all within [0, 2]. */
enum Spectrum {
  SPREAD,
  ZERO,
  EQUAL,
  REPEATED,
  NEARLY_REPEATED,
  RANK_ONE,
  HALF_RANK,
  GRADED;

  double[] draw(int n, Random random) {
    double gap = StrictMath.pow(10, -6 - random.nextInt(10));
    return IntStream.range(0, n).mapToDouble(i -> value(i, gap, random)).sorted().toArray();
  }

  private double value(int index, double gap, Random random) {
    return switch (this) {
      case SPREAD -> 0.1 + random.nextDouble();
      case ZERO -> 0;
      case EQUAL -> 1;
      case REPEATED -> 1 + random.nextInt(2);
      case NEARLY_REPEATED -> 1 + gap * random.nextDouble();
      case RANK_ONE -> index == 0 ? 1 : 0;
      case HALF_RANK -> index % 2 == 0 ? 0.1 + random.nextDouble() : 0;
      case GRADED -> index == 0 ? 1 : StrictMath.pow(10, -18 * random.nextDouble());
    };
  }
}
