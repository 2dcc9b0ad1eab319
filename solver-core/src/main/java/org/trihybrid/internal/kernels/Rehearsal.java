package org.trihybrid.internal.kernels;

import java.util.Arrays;

/** Runs the vector kernels on zeros until the JVM has compiled them. */
final class Rehearsal {
  private static final long PATIENCE_NANOS = 30_000_000_000L;

  /**
   * Rows and columns that take every branch, since one that the compiler has not seen undoes its
   * work. They are small, because compiling waits for a number of calls.
   */
  private static final int[][] SHAPES = {{1, 3}, {3, 33}, {4, 4}, {6, 9}, {9, 1}};

  /**
   * The races that a kernel must win; a loss halves them. Early wins are over a twin that is not
   * compiled.
   */
  private static final int WINS = 200;

  private static final int INNER = 3;
  private static final int KERNELS = 25;

  /**
   * A third class at each call. With two, the compiler would inline the kernels here, and the ones
   * that the solvers call would stay slow.
   */
  private static final Kernels DECOY = new ScalarKernels() {};

  private static final SwarmKernels SWARM_DECOY = new ScalarSwarms() {};
  private static final ScreenKernels SCREEN_DECOY = new ScalarScreens() {};
  private static final SieveKernels SIEVE_DECOY = new ScalarSieves() {};

  private final Trials trials;
  private final Dense left;
  private final Dense transposed;
  private final Dense right;
  private final Dense result;
  private final Dense gram;
  private final double[] products;
  private final Batch square;
  private final Batch column;
  private final Batch image;
  private final Batch tall;
  private final SwarmKernels.Shape swarm;

  /** The swarm's inputs, and its outputs. */
  private final double[] ones;

  private final double[] zeros;
  private final double[] row;
  private final double[] matrix;
  private final double[] forms;
  private final double[] values = new double[INNER * SwarmKernels.ENTRY];

  /** The screen's operands, which stay 0. */
  private final float[] factors = ScreenKernels.newForms(INNER + 2);

  private final float[][] features = new float[INNER + 2][4 * ScreenKernels.LANES];
  private final float[][] scores = new float[ScreenKernels.LANES][4 * ScreenKernels.LANES];
  private final int[] runs;
  private final int[] owners = new int[4 * ScreenKernels.LANES];

  /** The sieve's matrices, which stay 0, and its output. */
  private final double[] grams = new double[INNER * INNER * SieveKernels.LANES];

  private final double[] credits = new double[SieveKernels.LANES];

  private Rehearsal(int[] shape) {
    trials = new Trials(Trials.newRows(Math.min(INNER, shape[0]), shape[1]));
    left = new Dense(shape[0], INNER);
    transposed = new Dense(INNER, shape[0]);
    right = Dense.padded(INNER, shape[1]);
    gram = new Dense(shape[0], shape[0]);
    result = Dense.padded(shape[0], shape[1]);
    products = new double[Kernels.padded(shape[1])];
    int order = Math.min(INNER, shape[0]);
    int lanes = Math.min(shape[1], Kernels.WIDTH + 1);
    square = Batch.blockDiagonal(2, order, order, lanes);
    column = Batch.blockDiagonal(2, order, 1, lanes);
    tall = Batch.blockDiagonal(2, order, 1, lanes);
    image = Batch.blockDiagonal(square.blocks, order, order, lanes);
    runs =
        shape[0] % 2 == 0
            ? new int[] {0, 2, 5, 7 + shape[1] * shape[0] % 32}
            : new int[] {1, 2 + shape[1]};
    Arrays.fill(trials.noise, 1);
    swarm = new SwarmKernels.Shape(order, 1 + shape[1] % 2, Kernels.WIDTH);
    row = new double[order * swarm.subcarriers() * SwarmKernels.ENTRY];
    matrix = new double[order * row.length];
    forms = new double[matrix.length + row.length];

    ones = new double[forms.length + values.length];
    Arrays.fill(ones, 1);
    zeros = new double[ones.length];
  }

  /** Returns whether each kernel became about as fast as its scalar twin, or faster, in time. */
  static boolean compiles(Kernels vectors) {
    Rehearsal[] stages = Arrays.stream(SHAPES).map(Rehearsal::new).toArray(Rehearsal[]::new);
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    int[] wins = new int[KERNELS];
    while (Arrays.stream(wins).anyMatch(count -> count < WINS)) {
      if (System.nanoTime() - deadline > 0) {
        return false;
      }
      for (int kernel = 0; kernel < KERNELS; kernel++) {
        time(DECOY, kernel, stages);
        boolean fast = time(vectors, kernel, stages) < 2 * time(ScalarKernels.TWIN, kernel, stages);
        wins[kernel] = fast ? wins[kernel] + 1 : wins[kernel] / 2;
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
    int columns = result.columns;
    switch (kernel) {
      case 0 -> kernels.multiply(left, right, 0, columns, result);
      case 1 -> {
        kernels.multiplyTransposed(transposed, -1, right, columns, result);
        kernels.multiplyTransposed(transposed, -1, transposed, gram.rows, gram);
      }
      case 2 -> kernels.combine(left, right, 0, INNER, 0, columns, result, 0);
      case 3 -> kernels.addOuter(result, 1, right, result);
      case 4 -> kernels.dot(columns, right.re, right.im, products);
      case 5 -> kernels.energies(trials, columns);
      case 6 -> kernels.joinedEnergies(trials, columns);
      case 7 -> {
        kernels.multiplyEach(square, square, columns > Kernels.WIDTH + 1, image);
        kernels.multiplyEach(column, column.adjoint(), false, image);
        kernels.multiplyEach(column, column.top(1), false, tall);
      }
      case 8 -> kernels.whitenEach(square, 1, 1, image);
      case 9 -> kernels.multiplyFactors(trials, 0, trials.rows.rows, columns, products);
      case 10, 11, 12, 22 -> run(kernels.equals(DECOY) ? SCREEN_DECOY : kernels.screen(0), kernel);
      case 23, 24 -> run(kernels.equals(DECOY) ? SIEVE_DECOY : kernels.sieve(0), kernel);
      default -> run(kernels.equals(DECOY) ? SWARM_DECOY : kernels.swarm(0), kernel);
    }
  }

  private void run(SieveKernels kernels, int kernel) {
    if (kernel == 23) {
      kernels.eliminate(grams, new SieveKernels.Part(0, INNER, 1, INNER), 0, 1, credits, grams);
    } else {
      kernels.credit(grams, 0, new SieveKernels.Term(1, 0, 1, 1, 1, 1), credits);
    }
  }

  private void run(ScreenKernels kernels, int kernel) {
    int count = (1 + result.rows % 3) * ScreenKernels.LANES;
    float[] sums = swarm.subcarriers() == 1 ? null : scores[2];
    switch (kernel) {
      case 10 -> kernels.multiply(factors, result.rows, features, count, scores);
      case 11 ->
          kernels.magnitudes(scores[0], scores[1], (result.rows + result.columns) % 3, count, sums);
      case 12 -> kernels.pick(scores[0], owners, 1, 0, count);
      default -> kernels.block(owners, runs, 1, 0);
    }
  }

  private void run(SwarmKernels kernels, int kernel) {
    switch (kernel) {
      case 13 -> kernels.join(swarm, zeros, 1, zeros, zeros, row);
      case 14 -> kernels.include(swarm, row, matrix);
      case 15 -> kernels.invert(swarm, zeros, ones, matrix);
      case 16 -> kernels.assess(swarm, zeros, ones, ones, row, forms, values);
      case 17 -> kernels.weigh(swarm, ones, ones, ones, 1, matrix, forms);
      case 18 -> kernels.hold(swarm, row, zeros, row, forms);
      case 19 -> kernels.aim(swarm, row, ones, 1, values);
      case 20 -> kernels.apply(swarm, zeros, ones, 1, row);
      default -> kernels.update(swarm, 1, zeros, ones, matrix);
    }
  }
}
