package org.trihybrid.internal.proof;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.trihybrid.internal.model.Geometry;
import org.trihybrid.internal.model.Whitened;

/**
 * An order of the points in which each is followed by some that it rules out. On a line those are
 * all that it rules out. Elsewhere the points are grouped into cliques, of which a selection can
 * hold one point each.
 */
final class Places {
  /** Each place's point. */
  final int[] points;

  /** The first later place that each one does not rule out. */
  final int[] next;

  /** Whether {@link #next} states the whole rule. */
  final boolean exact;

  private final Geometry geometry;

  Places(Geometry geometry, Whitened channel) {
    this.geometry = geometry;
    int count = geometry.points();
    exact =
        geometry.gap() > 0
            || IntStream.range(0, count).allMatch(point -> geometry.conflicts(point).length == 2);
    points = exact ? IntStream.range(0, count).toArray() : cliques(geometry, channel);
    next = new int[count];
    for (int place = 0; place < count; place++) {
      int later = place + 1;
      while (later < count && conflict(place, later)) {
        later++;
      }
      next[place] = later;
    }
  }

  boolean conflict(int place, int other) {
    return geometry.tooClose(points[place], points[other]);
  }

  /** Returns the places of these points. */
  int[] of(int[] selection) {
    int[] places = new int[points.length];
    for (int place = 0; place < places.length; place++) {
      places[points[place]] = place;
    }
    return Arrays.stream(selection).map(point -> places[point]).sorted().toArray();
  }

  /** Grows each clique from the strongest points left, so that a peak of the gain counts once. */
  private static int[] cliques(Geometry geometry, Whitened channel) {
    double[] gains = new double[geometry.points()];
    for (int column = 0; column < channel.real().length; column++) {
      double[] re = channel.real()[column];
      double[] im = channel.imag()[column];
      Arrays.setAll(gains, n -> gains[n] + re[n] * re[n] + im[n] * im[n]);
    }
    boolean[] taken = new boolean[gains.length];
    int[] order = new int[gains.length];
    int count = 0;
    for (int seed : strongestFirst(new int[] {0, gains.length}, gains)) {
      int first = count;
      for (int point : taken[seed] ? new int[0] : strongestFirst(geometry.conflicts(seed), gains)) {
        if (!taken[point]
            && Arrays.stream(order, first, count).allMatch(n -> geometry.tooClose(n, point))) {
          taken[point] = true;
          order[count++] = point;
        }
      }
    }
    return order;
  }

  private static int[] strongestFirst(int[] runs, double[] gains) {
    return IntStream.range(0, runs.length / 2)
        .flatMap(run -> IntStream.range(runs[2 * run], runs[2 * run + 1]))
        .boxed()
        .sorted(Comparator.comparingDouble(point -> -gains[point]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
