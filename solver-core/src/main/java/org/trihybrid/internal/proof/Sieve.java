package org.trihybrid.internal.proof;

import static org.trihybrid.internal.kernels.SieveKernels.LANES;

import java.util.Arrays;
import java.util.function.Consumer;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.kernels.SieveKernels;
import org.trihybrid.internal.kernels.SieveKernels.Part;
import org.trihybrid.internal.kernels.SieveKernels.Term;
import org.trihybrid.internal.model.Elementary;

/**
 * Bounds many selections at once, and passes on the few that may reach the target. A stream's gain
 * is largest when the others send the least that the box allows, and it is then a Schur complement
 * of {@code G + Q^-1}. The computed one is exact for a matrix within rounding of that, so a raised
 * diagonal makes it a true bound.
 */
final class Sieve {
  private final Gains gains;
  private final Kernels kernels;
  private final Steps steps;

  /** Each place's Gram matrix, with a raised diagonal. */
  private final double[][] outers;

  /** The sums of those over the first ports of the last selection. */
  private final double[][] partials;

  private final int[] last;
  private final int[][] selections;

  /** The selections' Gram matrices, and their complements at each depth of the halving. */
  private final double[][] levels;

  private final double[] scales = new double[LANES];
  private final double[] sums = new double[LANES];
  private final Term[] terms;
  private final double[] noises;
  private double constant;
  private int count;

  Sieve(Gains gains, Kernels kernels, Steps steps) {
    int ports = gains.ports;
    this.steps = steps;
    this.gains = gains;
    this.kernels = kernels;
    outers = new double[gains.places()][];
    for (int place = 0; place < outers.length; place++) {
      outers[place] = gains.gram(place);
      for (int stream = 0; stream < gains.streams; stream++) {
        outers[place][gains.diagonal(stream)] *= 1 + gains.users * gains.slack;
      }
    }
    partials = new double[ports][gains.entries];
    last = new int[ports];
    Arrays.fill(last, -1);
    selections = new int[LANES][ports];
    int depth = Integer.SIZE - Integer.numberOfLeadingZeros(gains.users - 1);
    levels = new double[depth + 1][gains.entries * LANES];
    terms = new Term[gains.streams];
    noises = new double[gains.streams];
  }

  /** Returns whether one of this size takes at most 64 MB. */
  static boolean fits(Gains gains) {
    return (gains.places() + gains.ports + 9L * LANES) * gains.entries <= 1 << 23;
  }

  double slack() {
    return gains.slack;
  }

  /** Starts on a box, at a price and with each stream's typical gain. */
  void open(Box box, double price, double[] typical) {
    constant = gains.slack * price;
    for (int stream = 0; stream < terms.length; stream++) {
      double weight = gains.weights[stream];
      double sinr = box.guess[stream] * typical[stream];
      double level = weight < 1e200 * price ? weight / price : 1e200;
      terms[stream] =
          new Term(weight, box.low[stream], box.high[stream], price, level, 1 / (1 + sinr));
      noises[stream] = (1 + gains.users * gains.slack) / box.low[stream];
      double most = 3 + box.high[stream] * box.caps[stream] / (1 + sinr);
      constant += weight * ((1 + gains.slack) * Elementary.log1p(sinr) + gains.slack * most);
    }
  }

  /** Adds a selection, and returns whether the lanes are full. */
  boolean add(int[] selection) {
    int end = selection.length - 1;
    int port = 0;
    while (port != end && selection[port] == last[port]) {
      port++;
    }
    for (; port != end; port++) {
      last[port] = selection[port];
      double[] before = partials[port];
      double[] outer = outers[selection[port]];
      double[] after = partials[port + 1];
      for (int at = 0; at != after.length; at++) {
        after[at] = before[at] + outer[at];
      }
    }
    double[] before = partials[end];
    double[] outer = outers[selection[end]];
    double[] lanes = levels[0];
    for (int at = 0, to = count; at != outer.length; at++, to += LANES) {
      lanes[to] = before[at] + outer[at];
    }
    System.arraycopy(selection, 0, selections[count], 0, selection.length);
    return ++count == LANES;
  }

  /**
   * Empties the lanes, and passes on each selection whose bound, less its price, exceeds a sum. It
   * returns their number.
   */
  int sift(double limit, Consumer<int[]> survivors) {
    SieveKernels lanes = kernels.sieve((long) LANES * gains.entries * gains.users / 2);
    Arrays.fill(sums, constant);
    for (int first = 0; count > 0 && first < gains.streams; first += gains.users) {
      halve(lanes, first, 0, 0, gains.users);
    }
    steps.add(count * (gains.entries * (1 + gains.users / 4L) + gains.ports));
    int filled = count;
    count = 0;
    int passed = 0;
    for (int lane = 0; lane < filled; lane++) {
      if (!(sums[lane] <= limit)) {
        survivors.accept(selections[lane].clone());
        passed++;
      }
    }
    return passed;
  }

  /** Credits each user of a range, by eliminating one half of it for the other. */
  private void halve(SieveKernels lanes, int stream, int depth, int first, int end) {
    if (end - first == 1) {
      lanes.credit(levels[depth], gains.diagonal(stream + first), terms[stream + first], sums);
      return;
    }
    int offset = stream * gains.users;
    int middle = (first + end) / 2;
    double[] to = levels[depth + 1];
    for (int pivot = end - 1; pivot >= middle; pivot--) {
      Part part = new Part(offset, gains.users, first, pivot);
      double[] from = pivot == end - 1 ? levels[depth] : to;
      lanes.eliminate(from, part, pivot, noises[stream + pivot], scales, to);
    }
    halve(lanes, stream, depth + 1, first, middle);
    for (int pivot = first; pivot < middle; pivot++) {
      Part part = new Part(offset, gains.users, pivot + 1, end);
      double[] from = pivot == first ? levels[depth] : to;
      lanes.eliminate(from, part, pivot, noises[stream + pivot], scales, to);
    }
    halve(lanes, stream, depth + 1, middle, end);
  }
}
