package org.trihybrid.internal.proof;

import java.util.function.Consumer;
import org.trihybrid.internal.kernels.SieveKernels;
import org.trihybrid.internal.model.Parallel;

/**
 * A box's selections in the order of one plane. They are sifted in slices from the top down, so the
 * bound falls with each slice, and the better designs come early.
 */
final class Listing {
  /** About how many selections the first slice has. Each further one has four times as many. */
  private static final double FIRST_SLICE = 100_000;

  /** How often the counts are taken again on a smaller depth, to place a slice's end. */
  private static final int ZOOMS = 3;

  /** The sieve may pass so many selections, and this share of all, before the list is given up. */
  private static final double GRACE = 1000;

  private static final double PASSING = 0.05;

  private final Box box;
  private final Plane plane;
  private final Target target;

  /** Each stream's SINR over its power, at the best mixture. */
  private final double[] typical;

  /** The selections whose scores add up to more than this are done. */
  private double ceiling = Double.POSITIVE_INFINITY;

  private double size = FIRST_SLICE;

  Listing(Box box, Plane plane, Target target, double[] typical) {
    this.box = box;
    this.plane = plane;
    this.target = target;
    this.typical = typical;
  }

  /**
   * Sifts the next slice, and lowers the box's bound unless the steps run out first. It returns
   * false if so many selections pass the sieve that a smaller box would be cheaper.
   */
  boolean advance(Programme table, Sieve sieve, Steps steps, Consumer<int[]> survivors) {
    double top = table.solve(plane.scores());
    double cut = top - depth(table, top - plane.floor(box, target));
    sieve.open(box, plane.price(), typical);
    Slice slice = new Slice(cut, sieve, steps, survivors);
    table.list(slice);
    slice.sift();
    if (!slice.stopped) {
      // The table adds in another order than the list, and so may differ from it by rounding.
      ceiling = cut + sieve.slack() * top;
      size *= 4;
      box.bound = Math.min(box.bound, target.bound(box, ceiling + plane.constant(), plane.price()));
    }
    return !slice.clogged;
  }

  /** Returns how far below the top the next slice ends, which is infinite for the last. */
  private double depth(Programme table, double whole) {
    double depth = whole;
    for (int zoom = 0; zoom < ZOOMS && depth > 0; zoom++) {
      double[] counts = table.counts(depth);
      if (zoom == 0 && counts[Programme.BINS] <= 2 * size) {
        break;
      }
      int bin = 1;
      while (bin < Programme.BINS && counts[bin] < size) {
        bin++;
      }
      depth *= (double) bin / Programme.BINS;
      if (2 * bin > Programme.BINS) {
        break;
      }
    }
    return depth < whole ? depth : Double.POSITIVE_INFINITY;
  }

  private final class Slice implements Programme.Reader {
    private final double cut;
    private final Sieve sieve;
    private final Steps steps;
    private final Consumer<int[]> survivors;
    private double least;
    private boolean stopped;
    private boolean clogged;
    private double credit = GRACE;

    Slice(double cut, Sieve sieve, Steps steps, Consumer<int[]> survivors) {
      this.cut = cut;
      this.sieve = sieve;
      this.steps = steps;
      this.survivors = survivors;
      least = Math.max(cut, plane.floor(box, target));
    }

    @Override
    public double least() {
      stopped |= clogged || steps.areSpent();
      return stopped ? Double.POSITIVE_INFINITY : least;
    }

    @Override
    public void take(int[] selection, double sum) {
      if (sum <= ceiling && sieve.add(selection)) {
        sift();
      }
    }

    void sift() {
      Parallel.checkInterrupt();
      int passed = sieve.sift(target.sum(box, target.value(), plane.price()), survivors);
      credit += PASSING * SieveKernels.LANES - passed;
      clogged |= credit < 0;
      least = Math.max(cut, plane.floor(box, target));
    }
  }
}
