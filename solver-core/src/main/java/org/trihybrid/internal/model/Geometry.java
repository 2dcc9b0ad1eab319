package org.trihybrid.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Which points are too close to each other to be used together. */
public final class Geometry {
  /** Distances are compared with this slack, so that 5 x 0.1 counts as 0.5. */
  private static final double SLACK = 1 - 1e-9;

  /** The most bounds of runs that are kept: 128 MB. */
  private static final long MAX_BOUNDS = 1 << 25;

  private final int[][] conflicts;
  private final int[] lattice;
  private final int gap;

  private Geometry(int[][] conflicts, int[] lattice, int gap) {
    this.conflicts = conflicts;
    this.lattice = lattice;
    this.gap = gap;
  }

  /** Returns a square grid in row-major order. Its lattice takes every D_min-th row and column. */
  public static Geometry grid(int rows, int columns, double spacing, double minDistance) {
    double radius = minDistance * SLACK / spacing;
    int gap = (int) Math.max(1, Math.min(Math.max(rows, columns), Math.ceil(radius)));
    requireRoom(2L * rows * columns * Math.min(rows, 2 * gap - 1));
    int[][] conflicts = new int[rows * columns][];
    for (int point = 0; point < conflicts.length; point++) {
      int row = point / columns;
      int column = point % columns;
      int top = Math.max(0, row - gap + 1);
      int[] runs = new int[2 * (Math.min(rows, row + gap) - top)];
      for (int run = 0; run < runs.length / 2; run++) {
        double across = top + run - row;
        double half = Math.ceil(Math.sqrt(radius * radius - across * across));
        int reach = (int) Math.max(1, Math.min(columns, half));
        runs[2 * run] = (top + run) * columns + Math.max(0, column - reach + 1);
        runs[2 * run + 1] = (top + run) * columns + Math.min(columns, column + reach);
      }
      conflicts[point] = runs;
    }
    int[] lattice =
        IntStream.range(0, conflicts.length)
            .filter(point -> point / columns % gap == 0 && point % columns % gap == 0)
            .toArray();
    return new Geometry(conflicts, lattice, rows == 1 || columns == 1 ? gap : 0);
  }

  /**
   * Returns any points, given by axis. Their lattice takes each point that fits, in their order.
   */
  public static Geometry scattered(double[][] axes, double minDistance) {
    int points = axes[0].length;
    double least = minDistance * SLACK * minDistance * SLACK;
    int[][] conflicts = new int[points][];
    int[] runs = new int[points + 1];
    long total = 0;
    for (int point = 0; point < points; point++) {
      int bounds = 0;
      for (int other = 0; other < points; other++) {
        double dx = axes[0][other] - axes[0][point];
        double dy = axes[1][other] - axes[1][point];
        double dz = axes[2][other] - axes[2][point];
        boolean close = other == point || dx * dx + dy * dy + dz * dz < least;
        if (close != (bounds % 2 == 1)) {
          runs[bounds++] = other;
        }
      }
      if (bounds % 2 == 1) {
        runs[bounds++] = points;
      }
      conflicts[point] = Arrays.copyOf(runs, bounds);
      total += bounds;
      requireRoom(total);
    }
    Geometry geometry = new Geometry(conflicts, new int[0], 0);
    return geometry.withLattice(Packing.firstFit(geometry, IntStream.range(0, points).toArray()));
  }

  private static void requireRoom(long bounds) {
    if (bounds > MAX_BOUNDS) {
      throw new IllegalArgumentException(
          "too many points lie within the least distance of each other; check that both are in"
              + " wavelengths, or use fewer points");
    }
  }

  /** Returns a copy with other points that can all be used together. */
  public Geometry withLattice(int[] points) {
    return new Geometry(conflicts, points, gap);
  }

  /** Returns the number of points. */
  public int points() {
    return conflicts.length;
  }

  /** Returns D_min for an evenly spaced line, and 0 for any other layout. */
  public int gap() {
    return gap;
  }

  /**
   * Returns the points that a port at this one rules out, itself included, as ascending runs:
   * first, end, first, end and so on. The caller must not change it.
   */
  public int[] conflicts(int point) {
    return conflicts[point];
  }

  /** Returns whether two points cannot be used together. */
  public boolean tooClose(int point, int other) {
    int[] runs = conflicts[point];
    int inside = 0;
    for (int run = 0; run != runs.length; run += 2) {
      // Both signs are set within a run. A branch would be mispredicted.
      inside |= (runs[run] - 1 - other) & (other - runs[run + 1]);
    }
    return inside < 0;
  }

  /** Returns the fixed array's points, which can all be used together. Do not change it. */
  public int[] lattice() {
    return lattice;
  }
}
