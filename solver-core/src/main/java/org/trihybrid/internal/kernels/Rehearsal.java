package org.trihybrid.internal.kernels;

import java.util.Arrays;

/** Runs the vector kernels on zeros until the JVM has compiled them. */
final class Rehearsal {
  private static final long PATIENCE_NANOS = 30_000_000_000L;

  /** Sizes that take every branch, since one that the compiler has not seen undoes its work. */
  private static final int[] SIZES = {1, 3, 4, 7, 16, 29};

  private static final int KERNELS = 8;

  private final Trials trials;
  private final Dense square;
  private final Dense result;
  private final double[] products = new double[4 * Kernels.WIDTH];

  private Rehearsal(int size) {
    trials = new Trials(Trials.newRows(size, size));
    square = Dense.padded(size, size);
    result = Dense.padded(size, size);
    Arrays.fill(trials.noise, 1);
  }

  /** Returns whether each kernel became about as fast as its scalar twin, or faster, in time. */
  static boolean compiles(Kernels vectors) {
    Rehearsal[] stages = Arrays.stream(SIZES).mapToObj(Rehearsal::new).toArray(Rehearsal[]::new);
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    boolean[] fast = new boolean[KERNELS];
    for (int left = KERNELS; left > 0; ) {
      if (System.nanoTime() - deadline > 0) {
        return false;
      }
      for (int kernel = 0; kernel < KERNELS; kernel++) {
        if (!fast[kernel]
            && time(vectors, kernel, stages) < 2 * time(ScalarKernels.TWIN, kernel, stages)) {
          fast[kernel] = true;
          left--;
        }
      }
    }
    return true;
  }

  /** Returns the best of a few rounds, since this thread shares the cores with the real work. */
  private static long time(Kernels kernels, int kernel, Rehearsal[] stages) {
    long best = Long.MAX_VALUE;
    for (int round = 0; round < 8; round++) {
      long start = System.nanoTime();
      for (Rehearsal stage : stages) {
        stage.run(kernels, kernel);
      }
      best = Math.min(best, System.nanoTime() - start);
    }
    return best;
  }

  private void run(Kernels kernels, int kernel) {
    int size = square.rows;
    switch (kernel) {
      case 0 -> kernels.multiply(square, square, size, result);
      case 1 -> kernels.multiplyTransposed(square, -1, square, size, result);
      case 2 -> kernels.combine(trials.rest, square, 0, size, 0, size, result, 0);
      case 3 -> kernels.addOuter(square, 1, trials.rest, result);
      case 4 -> kernels.dot(size * size, square.re, square.im, products);
      case 5 -> kernels.energies(trials, size);
      case 6 -> kernels.joinedEnergies(trials, size);
      default -> kernels.multiplyFactors(trials, 0, size, size, products);
    }
  }
}
