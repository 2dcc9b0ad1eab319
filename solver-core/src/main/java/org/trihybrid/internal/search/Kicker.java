package org.trihybrid.internal.search;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.model.Geometry;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Problem;

/** Disturbs the ports' points, so that a descent can reach another optimum. */
public final class Kicker {
  /** Out of ten kicks of {@code pc}, these trade two points, and these throw a whole subarray. */
  private static final int TRADES = 2;

  private static final int SUBARRAYS = 4;

  /** Larger subarrays hardly feel a trade, and do not recover from being thrown. */
  private static final int SMALL_SUBARRAY = 4;

  /** Among more ports, a descent would take long to undo all the nudges that do not help. */
  private static final int FEW_PORTS = 10;

  private final int[] firsts;
  private final boolean partial;
  private final boolean movable;

  /** The levels, where they are so few that a kick also turns one port. */
  private final @Nullable PhaseGrid coarse;

  private final Geometry geometry;
  private final int[] order;
  private final int[] left;

  /** Creates the workspace, given each subarray's first port and then the number of ports. */
  public Kicker(Problem problem, int[] subarrays) {
    firsts = subarrays;
    movable = problem.movable();
    coarse = problem.isCoarse() ? new PhaseGrid(problem.phaseBits()) : null;
    partial = firsts.length > 2 && firsts[1] > 1;
    geometry = problem.geometry();
    order = new int[problem.ports()];
    left = new int[problem.ports()];
  }

  /** Lets two ports trade points. */
  public static void trade(int[] points, int first, int second) {
    int held = points[first];
    points[first] = points[second];
    points[second] = held;
  }

  /**
   * Kicks the points, and returns the port at which the descent should start. That is not a kicked
   * one, which would mostly go straight back.
   */
  public int kick(int[] points, UniformRandomProvider random) {
    int ports = order.length;

    int kind = partial && firsts[1] <= SMALL_SUBARRAY ? random.nextInt(10) : Integer.MAX_VALUE;
    if (kind >= TRADES + SUBARRAYS) {
      int count = Math.min(ports, 1 + random.nextInt(3 + ports / 16));
      Arrays.setAll(order, port -> port);
      for (int i = 0; i < count; i++) {
        int pick = i + random.nextInt(ports - i);
        int port = order[pick];
        order[pick] = order[i];
        order[i] = port;
      }
      scatter(points, count, random);
      int next = Arrays.binarySearch(firsts, order[0] + 1);
      return (partial && next < 0 ? firsts[-next - 1] : order[0] + 1) % ports;
    }
    int chain = random.nextInt(firsts.length - 1);
    int first = firsts[chain];
    int size = firsts[chain + 1] - first;
    if (kind < TRADES) {
      int port = first + random.nextInt(size);
      trade(points, port, (first + size + random.nextInt(ports - size)) % ports);
      return (port + 1) % ports;
    }
    Arrays.setAll(order, i -> first + i);
    scatter(points, size, random);
    return (first + size) % ports;
  }

  /** Kicks a placement likewise, or gives it random phases if its ports cannot move. */
  public int kick(Placement at, UniformRandomProvider random) {
    if (coarse != null) {
      int port = random.nextInt(order.length);
      int level = random.nextInt(coarse.levels());
      at.turnRe[port] = coarse.cos(level);
      at.turnIm[port] = coarse.sin(level);
    }
    if (movable) {
      if (!partial && coarse == null && order.length <= FEW_PORTS) {
        nudge(at.points, random);
      }
      return kick(at.points, random);
    }
    for (int port = 0; port < order.length; port++) {
      double re = random.nextDouble() - 0.5;
      double im = random.nextDouble() - 0.5 + 0x1p-54;
      double scale = 1 / Math.sqrt(re * re + im * im);
      at.turnRe[port] = re * scale;
      at.turnIm[port] = im * scale;
    }
    return 0;
  }

  /**
   * Shifts about half of the ports to a close neighbour. The best points often lie such a joint
   * shift away from an optimum that no single port can leave.
   */
  private void nudge(int[] points, UniformRandomProvider random) {
    long bits = random.nextLong();
    for (int port = 0; port < points.length; port++, bits >>>= 2) {
      int point = points[port] + ((bits & 1) == 0 ? 1 : -1);
      boolean free =
          (bits & 2) == 0
              && point >= 0
              && point < geometry.points()
              && geometry.tooClose(point, points[port]);
      for (int other = 0; free && other < points.length; other++) {
        free = other == port || !geometry.tooClose(point, points[other]);
      }
      points[port] = free ? point : points[port];
    }
  }

  /** Throws the first ports of the order to random free points. */
  private void scatter(int[] points, int count, UniformRandomProvider random) {
    for (int i = 0; i < count; i++) {
      left[i] = points[order[i]];
      points[order[i]] = -1;
    }
    for (int i = 0; i < count; i++) {
      int point = draw(points, random);
      if (point < 0) {
        // The first ones took the room. The ports trade places instead, which matters for pc.
        for (int j = 0; j < count; j++) {
          points[order[j]] = left[(j + 1) % count];
        }
        return;
      }
      points[order[i]] = point;
    }
  }

  /** Returns a point that the placed ports leave free, or -1 if there is hardly any. */
  public int draw(int[] points, UniformRandomProvider random) {
    for (int attempt = 0; attempt < geometry.points(); attempt++) {
      int point = random.nextInt(geometry.points());
      boolean blocked = false;
      for (int other : points) {
        blocked |= geometry.tooClose(point, other);
      }
      if (!blocked) {
        return point;
      }
    }
    return -1;
  }
}
