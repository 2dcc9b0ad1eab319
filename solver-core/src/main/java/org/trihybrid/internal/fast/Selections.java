package org.trihybrid.internal.fast;

import java.util.function.Consumer;
import org.trihybrid.Architecture;
import org.trihybrid.internal.model.Geometry;
import org.trihybrid.internal.model.Occupancy;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Wiring;

/** Lists the selections that differ: sets of points and, for {@code pc}, their subarrays. */
final class Selections {
  private final Wiring wiring;
  private final Geometry geometry;
  private final Occupancy occupancy;
  private final int[][] free;
  private final int[] points;
  private final int[] ordered;
  private final int[] filled;

  Selections(Problem problem) {
    wiring = problem.wiring();
    geometry = problem.geometry();
    occupancy = new Occupancy(problem.geometry());
    free = new int[problem.ports()][problem.points()];
    points = new int[problem.ports()];
    ordered = new int[problem.ports()];
    filled = new int[wiring.chains()];
  }

  /** Visits each ascending set of points that starts with this one. The array is reused. */
  void forEachSet(int first, Consumer<int[]> visitor) {
    extend(0, first, visitor);
  }

  private void extend(int port, int point, Consumer<int[]> visitor) {
    points[port] = point;
    if (port + 1 == points.length) {
      visitor.accept(points);
      return;
    }
    // On a line, a later point would leave the remaining ports no room.
    int last = geometry.points() - 1 - (points.length - port - 2) * geometry.gap();
    occupancy.place(point);
    int count = occupancy.freePoints(free[port]);
    for (int i = 0; i < count; i++) {
      if (free[port][i] > point && free[port][i] <= last) {
        extend(port + 1, free[port][i], visitor);
      }
    }
    occupancy.lift(point);
  }

  /** Visits each order of a set's points that differs for the wiring. The array is reused. */
  void forEachWiring(int[] set, Consumer<int[]> visitor) {
    if (wiring.architecture() == Architecture.PC) {
      assign(set, 0, visitor);
    } else {
      visitor.accept(set);
    }
  }

  private void assign(int[] set, int index, Consumer<int[]> visitor) {
    if (index == set.length) {
      visitor.accept(ordered);
      return;
    }
    for (int chain = 0; chain < filled.length; chain++) {
      // Subarrays of one size are interchangeable, so they are opened in order.
      boolean waits =
          chain > 0 && filled[chain - 1] == 0 && wiring.size(chain) == wiring.size(chain - 1);
      if (!waits && filled[chain] < wiring.size(chain)) {
        ordered[wiring.firstPort(chain) + filled[chain]++] = set[index];
        assign(set, index + 1, visitor);
        filled[chain]--;
      }
    }
  }
}
