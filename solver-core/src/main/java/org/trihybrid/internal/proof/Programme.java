package org.trihybrid.internal.proof;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The dynamic programme that finds the selection with the largest sum of scores. Its table also
 * counts and lists all selections whose sums lie near that.
 */
final class Programme {
  /** The steps in which {@link #counts} divides a depth. */
  static final int BINS = 24;

  /** The operations of one check of the spacing rule. */
  private static final int CHECK = 10;

  private final Places places;
  private final int[] next;
  private final int ports;
  private final Steps steps;

  /** The best sum of m scores from place n on, indexed {@code [m][n]}. */
  private final double[][] best;

  /** The first and the last place for the first of m ports. */
  private final int[] firsts;

  private final int[] lasts;
  private final int[] path;
  private double[] scores = {};

  /** Receives a list. */
  interface Reader {
    /** Returns the least sum that is still wanted. It may rise, and infinity ends the list. */
    double least();

    /** Takes a selection, which will be overwritten, and its sum. */
    void take(int[] selection, double sum);
  }

  Programme(Places places, int ports, Steps steps) {
    this.steps = steps;
    this.places = places;
    this.ports = ports;
    next = places.next;
    best = new double[ports + 1][next.length + 1];
    path = new int[ports];
    firsts = new int[ports + 1];
    lasts = new int[ports + 1];
    lasts[0] = next.length;
    for (int m = 1; m <= ports; m++) {
      Arrays.fill(best[m], Double.NEGATIVE_INFINITY);
      lasts[m] = lasts[m - 1] - 1;
      while (next[lasts[m]] > lasts[m - 1]) {
        lasts[m]--;
      }
    }
    for (int m = ports; m > 0; m--) {
      firsts[m - 1] = Arrays.stream(next, firsts[m], next.length).min().orElseThrow();
    }
  }

  /** Fills the table for these scores, which it keeps, and returns the largest sum. */
  double solve(double[] given) {
    scores = given;
    steps.add((long) ports * next.length);
    for (int m = 1; m <= ports; m++) {
      double[] row = best[m];
      double[] rest = best[m - 1];
      double most = Double.NEGATIVE_INFINITY;
      for (int n = lasts[m]; n >= firsts[m]; n--) {
        double sum = given[n] + rest[next[n]];
        most = sum > most ? sum : most;
        row[n] = most;
      }
    }
    return best[ports][0];
  }

  /** Returns the selection of that sum. It will be overwritten. */
  int[] winner() {
    for (int m = ports, n = 0; m > 0; m--, n = next[n]) {
      while (best[m][n] == best[m][n + 1]) {
        n++;
      }
      path[ports - m] = n;
    }
    return path;
  }

  /**
   * Estimates how many selections lie within each of {@link #BINS} equal steps of a depth below the
   * largest sum. A loss that falls between two steps is shared by both.
   */
  double[] counts(double depth) {
    int width = BINS + 1;
    steps.add((long) ports * next.length * width);
    double[] rest = new double[(next.length + 1) * width];
    double[] row = new double[rest.length];
    for (int n = 0; n <= next.length; n++) {
      rest[n * width] = 1;
    }
    double scale = BINS / depth;
    for (int m = 1; m <= ports; m++) {
      Arrays.fill(row, 0);
      for (int n = lasts[m]; n >= firsts[m]; n--) {
        double taking = best[m][n] - (scores[n] + best[m - 1][next[n]]);
        shift(rest, next[n] * width, taking * scale, row, n * width);
        shift(row, (n + 1) * width, (best[m][n] - best[m][n + 1]) * scale, row, n * width);
      }
      double[] spare = rest;
      rest = row;
      row = spare;
    }
    double[] counts = Arrays.copyOf(rest, width);
    for (int bin = 1; bin < width; bin++) {
      counts[bin] += counts[bin - 1];
    }
    return counts;
  }

  private static void shift(double[] from, int source, double loss, double[] to, int target) {
    if (loss <= BINS) {
      int whole = (int) loss;
      double part = loss - whole;
      double before = 0;
      for (int bin = whole; bin <= BINS; bin++) {
        double count = Math.min(1e300, from[source + bin - whole]);
        to[target + bin] += count + part * (before - count);
        before = count;
      }
    }
  }

  /** Hands over each selection that keeps the spacing rule and has a sum that is wanted. */
  void list(Reader reader) {
    list(reader, ports, 0, 0);
  }

  private void list(Reader reader, int m, int from, double sum) {
    double[] row = best[m];
    double[] rest = best[m - 1];
    double wanted = reader.least() - sum;
    int n = from;
    for (; n <= lasts[m] && row[n] >= wanted; n++) {
      if (scores[n] + rest[next[n]] >= wanted && fits(path, ports - m, n)) {
        path[ports - m] = n;
        if (m == 1) {
          reader.take(path, sum + scores[n]);
        } else {
          list(reader, m - 1, next[n], sum + scores[n]);
          wanted = reader.least() - sum;
        }
      }
    }
    steps.add(4L * (n - from + 1));
  }

  /** Returns whether a selection of the table keeps the whole spacing rule. */
  boolean allows(int[] selection) {
    return IntStream.range(0, ports).allMatch(port -> fits(selection, port, selection[port]));
  }

  private boolean fits(int[] selection, int taken, int place) {
    for (int port = 0; !places.exact && port < taken; port++) {
      steps.add(CHECK);
      if (places.conflict(selection[port], place)) {
        return false;
      }
    }
    return true;
  }
}
