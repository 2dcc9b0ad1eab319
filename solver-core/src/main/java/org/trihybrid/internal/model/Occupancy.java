package org.trihybrid.internal.model;

import java.util.Arrays;

/** Which points the placed ports leave free. */
public final class Occupancy {
  private final Geometry geometry;
  private final int[] blockers;

  /** Starts with no port placed. */
  public Occupancy(Geometry geometry) {
    this.geometry = geometry;
    blockers = new int[geometry.points()];
  }

  /** Forgets all ports, and places one at each of these points. */
  public void reset(int[] selection) {
    Arrays.fill(blockers, 0);
    for (int point : selection) {
      place(point);
    }
  }

  /** Places a port. */
  public void place(int point) {
    count(point, 1);
  }

  /** Takes a placed port away. */
  public void lift(int point) {
    count(point, -1);
  }

  /** Returns whether a port could be placed at a point. */
  public boolean isFree(int point) {
    return blockers[point] == 0;
  }

  /** Writes the free points in ascending order from an index on, and returns the index after. */
  public int freePoints(int[] points, int from) {
    int count = from;
    for (int point = 0; point < blockers.length; point++) {
      points[count] = point;
      count += (blockers[point] - 1) >>> 31;
    }
    return count;
  }

  private void count(int point, int change) {
    int[] runs = geometry.conflicts(point);
    for (int run = 0; run < runs.length; run += 2) {
      for (int other = runs[run]; other < runs[run + 1]; other++) {
        blockers[other] += change;
      }
    }
  }
}
