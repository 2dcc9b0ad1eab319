package org.trihybrid.internal.fast;

import java.util.Arrays;

/**
 * The placements at which a walk's last descents ended, so that one that reaches any of them again
 * can stop. A placement is known by a hash that ignores the order of rows, and of a row's ports.
 */
final class Visited {
  private static final int KEPT = 16;

  private final int[] rowOf;
  private final long[] rowSums;
  private final long[] ends = new long[KEPT];
  private int count;
  private long hash;

  /** Takes each row's first port, and then the number of ports. */
  Visited(int[] firsts) {
    rowSums = new long[firsts.length - 1];
    rowOf = new int[firsts[rowSums.length]];
    for (int row = 0; row < rowSums.length; row++) {
      Arrays.fill(rowOf, firsts[row], firsts[row + 1], row);
    }
  }

  /** Forgets all ends. */
  void clear() {
    count = 0;
  }

  /** Follows a placement from here on. */
  void load(int[] points) {
    Arrays.fill(rowSums, 0);
    for (int port = 0; port < points.length; port++) {
      rowSums[rowOf[port]] += mix(points[port] + 1);
    }
    hash = 0;
    for (long sum : rowSums) {
      hash += mix(sum);
    }
  }

  /** Follows a port's move, and returns whether that leads to an earlier end. */
  boolean move(int port, int from, int to) {
    long before = rowSums[rowOf[port]];
    rowSums[rowOf[port]] = before - mix(from + 1) + mix(to + 1);
    hash += mix(rowSums[rowOf[port]]) - mix(before);
    boolean seen = false;
    for (int i = 0; i < Math.min(count, KEPT); i++) {
      seen |= ends[i] == hash;
    }
    return seen;
  }

  /** Notes the followed placement as an end. */
  void end() {
    ends[count++ % KEPT] = hash;
  }

  private static long mix(long value) {
    long spread = value * 0x9e3779b97f4a7c15L;
    return (spread ^ spread >>> 32) * 0xbf58476d1ce4e5b9L ^ spread >>> 29;
  }
}
