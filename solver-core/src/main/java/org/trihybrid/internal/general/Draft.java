package org.trihybrid.internal.general;

import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Problem;

/** A state of the search: the points, any phases, and the uplink's precoders. */
final class Draft {
  final int[] points;
  final Dense analog;
  final Dense shape;
  final PowerSplit split;

  /** Whether the phases are part of it. Otherwise it treats the array as fully digital. */
  boolean hybrid;

  /** Whether another set of served streams came close. */
  boolean contested;

  double merit = Double.NEGATIVE_INFINITY;

  Draft(Problem problem) {
    points = new int[problem.ports()];
    analog =
        new Dense(
            problem.wiring().shifters() == 0 ? 0 : problem.ports(), problem.wiring().chains());
    shape = new Dense(problem.antennas(), problem.links().streams() * problem.subcarriers());
    split = new PowerSplit(problem.users());
  }

  /** Returns whether a merit is higher than another by more than a share of it. */
  static boolean beats(double merit, double other, double share) {
    return merit > other + share * size(merit);
  }

  /** Returns what a change of a merit is measured against. */
  static double size(double merit) {
    return merit <= 0 ? 1 + merit : merit;
  }
}
