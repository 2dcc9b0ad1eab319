package org.trihybrid.internal.model;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Looks for many points that can be used together. Beyond a line, the most is a hard problem. */
public final class Packing {
  /** The points visited by the random search: a fraction of a second. */
  private static final int WORK = 20_000_000;

  private Packing() {}

  /** Takes each point of a list that still fits, and returns those in ascending order. */
  static int[] firstFit(Geometry geometry, int[] order) {
    Occupancy occupancy = new Occupancy(geometry);
    IntStream.Builder taken = IntStream.builder();
    for (int point : order) {
      if (occupancy.isFree(point)) {
        occupancy.place(point);
        taken.add(point);
      }
    }
    return taken.build().sorted().toArray();
  }

  /** Returns a set of at least the wanted size, or else the largest that was found. */
  public static int[] atLeast(Geometry geometry, int wanted) {
    int[] best = geometry.lattice();
    if (best.length >= wanted || geometry.gap() > 0) {
      return best;
    }
    int points = geometry.points();
    int[] inOrder = firstFit(geometry, IntStream.range(0, points).toArray());
    best = inOrder.length > best.length ? inOrder : best;
    UniformRandomProvider random = Streams.of(0, 0, 0);
    int[] current = best;
    for (long work = 0; work < WORK && best.length < wanted; work += 100 + 4L * points) {
      // Force a random point in, keep the others that fit, and fill any room that this opens.
      int start = random.nextInt(points);
      int[] order = new int[1 + current.length + points];
      order[0] = random.nextInt(points);
      System.arraycopy(current, 0, order, 1, current.length);
      for (int i = 0; i < points; i++) {
        order[1 + current.length + i] = (start + i) % points;
      }
      int[] trial = firstFit(geometry, order);
      current = trial.length >= current.length ? trial : current;
      best = trial.length > best.length ? trial : best;
    }
    return best;
  }
}
