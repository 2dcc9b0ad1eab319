package org.trihybrid.internal.kernels;

/** The sieve's kernels, a lane at a time. */
@Lanewise
class ScalarSieves implements SieveKernels {
  private static final int STEP = 1;

  @Override
  public void eliminate(
      double[] from, Part part, int pivot, double noise, double[] scales, double[] to) {
    int own = at(part, pivot, pivot);
    for (int lane = 0; lane < LANES; lane += STEP) {
      double gain = from[own + lane];
      scales[lane] = 1 / ((gain > 0 ? gain : 0) + noise);
    }
    for (int i = part.first(); i != part.end(); i++) {
      reduceDiagonal(from, part, pivot, i, scales, to);
      for (int j = part.first(); j != i; j++) {
        reduce(from, part, pivot, i, j, scales, to);
      }
    }
  }

  private static void reduceDiagonal(
      double[] from, Part part, int pivot, int i, double[] scales, double[] to) {
    int xi = at(part, i, pivot);
    int yi = at(part, pivot, i);
    int re = at(part, i, i);
    for (int lane = 0; lane < LANES; lane += STEP) {
      double x = from[xi + lane];
      double y = from[yi + lane];
      to[re + lane] = from[re + lane] - (x * x + y * y) * scales[lane];
    }
  }

  /** The formula is the same on either side of the pivot, where x and y change their roles. */
  private static void reduce(
      double[] from, Part part, int pivot, int i, int j, double[] scales, double[] to) {
    int xi = at(part, i, pivot);
    int yi = at(part, pivot, i);
    int xj = at(part, j, pivot);
    int yj = at(part, pivot, j);
    int re = at(part, i, j);
    int im = at(part, j, i);
    for (int lane = 0; lane < LANES; lane += STEP) {
      double scale = scales[lane];
      double a = from[xi + lane] * scale;
      double b = from[yi + lane] * scale;
      double x = from[xj + lane];
      double y = from[yj + lane];
      to[re + lane] = from[re + lane] - (a * x + b * y);
      to[im + lane] = from[im + lane] - (b * x - a * y);
    }
  }

  private static int at(Part part, int row, int column) {
    return (part.offset() + row * part.order() + column) * LANES;
  }

  @Override
  public void credit(double[] gains, int entry, Term term, double[] sums) {
    for (int lane = 0; lane < LANES; lane += STEP) {
      double given = gains[entry * LANES + lane];
      double gain = given < 1e-300 ? 1e-300 : given;
      double free = term.level() - 1 / gain;
      double raised = free > term.low() ? free : term.low();
      double power = raised < term.high() ? raised : term.high();
      double x = (power * gain + 1) * term.scale();
      sums[lane] += (x - 1) * (x + 5) / (x * 4 + 2) * term.weight() - power * term.price();
    }
  }
}
