package org.trihybrid.internal.model;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Which points are too close to each other to be used together. */
public final class Geometry {
  /** Distances are compared with this slack, so that 5 x 0.1 counts as 0.5. */
  private static final double SLACK = 1 - 1e-9;

  private final int[][] conflicts;
  private final int[] lattice;

  private Geometry(int[][] conflicts, int[] lattice) {
    this.conflicts = conflicts;
    this.lattice = lattice;
  }

  /** Returns evenly spaced points on a line. */
  public static Geometry line(int points, double spacing, double minDistance) {
    int gap = (int) Math.max(1, Math.min(points, Math.ceil(minDistance * SLACK / spacing)));
    int[][] conflicts = new int[points][];
    for (int point = 0; point < points; point++) {
      conflicts[point] = new int[] {Math.max(0, point - gap + 1), Math.min(points, point + gap)};
    }
    return new Geometry(conflicts, IntStream.iterate(0, p -> p < points, p -> p + gap).toArray());
  }

  /** Returns in how many ways this many ports can be placed, regardless of their order. */
  public BigInteger selections(int ports) {
    int gap = conflicts[0][1];
    return Counting.binomial(points() - (ports - 1) * (gap - 1), ports);
  }

  /** Returns false if this many ports cannot be placed from this point on. */
  public boolean mayFit(int first, int ports) {
    return first + (ports - 1L) * conflicts[0][1] < points();
  }

  /** Returns the number of points. */
  public int points() {
    return conflicts.length;
  }

  /**
   * Returns the points that a port at this one rules out, itself included, as runs: first, end,
   * first, end and so on. The caller must not change it.
   */
  public int[] conflicts(int point) {
    return conflicts[point];
  }

  /** Returns whether two points cannot be used together. */
  public boolean tooClose(int point, int other) {
    int at = Arrays.binarySearch(conflicts[point], other);
    // Inside a run, an odd number of its bounds are at or below the point.
    return (at >= 0 ? at + 1 : -at - 1) % 2 == 1;
  }

  /** Returns the fixed array's points, which can all be used together. Do not change it. */
  public int[] lattice() {
    return lattice;
  }
}
