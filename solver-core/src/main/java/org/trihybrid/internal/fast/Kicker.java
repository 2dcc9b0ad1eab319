package org.trihybrid.internal.fast;

import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.internal.model.Occupancy;
import org.trihybrid.internal.model.Problem;

/** Throws a few ports to random free points, so that a descent can reach another optimum. */
final class Kicker {
  private final Occupancy occupancy;
  private final int[] free;
  private final int[] order;
  private final int[] left;

  Kicker(Problem problem) {
    occupancy = new Occupancy(problem.geometry());
    free = new int[problem.points()];
    order = new int[problem.ports()];
    left = new int[problem.ports()];
  }

  /** Lets two ports trade points. */
  static void trade(Placement at, UniformRandomProvider random) {
    int first = random.nextInt(at.points.length);
    int second = random.nextInt(at.points.length);
    int held = at.points[first];
    at.points[first] = at.points[second];
    at.points[second] = held;
  }

  /** Kicks a placement, and returns the port at which the descent should start. */
  int kick(Placement at, UniformRandomProvider random) {
    int ports = order.length;
    int count = Math.min(ports, 1 + random.nextInt(3 + ports / 16));
    occupancy.reset(at.points);
    for (int port = 0; port < ports; port++) {
      order[port] = port;
    }
    for (int i = 0; i < count; i++) {
      int pick = i + random.nextInt(ports - i);
      int port = order[pick];
      order[pick] = order[i];
      order[i] = port;
      left[i] = at.points[port];
      occupancy.lift(left[i]);
    }
    for (int i = 0; i < count; i++) {
      int choices = occupancy.freePoints(free, 0);
      if (choices == 0) {
        // The first ones took the room. The ports trade places instead, which matters for pc.
        for (int j = 0; j < count; j++) {
          at.points[order[j]] = left[(j + 1) % count];
        }
        break;
      }
      at.points[order[i]] = free[random.nextInt(choices)];
      occupancy.place(at.points[order[i]]);
    }
    return (order[0] + 1) % ports;
  }
}
