package org.trihybrid.internal.general;

import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.PowerSplit;
import org.trihybrid.internal.search.State;

/** A state of the general search: the points, the network's setting, and the uplink's precoders. */
public final class Draft extends State {
  final int[] points;
  final Setting setting;
  final Dense shape;
  final PowerSplit split;

  /** Whether it is a state of the network's stand-in. */
  boolean standsIn;

  Draft(DesignWorkspace bench) {
    points = new int[bench.points.length];
    setting = new Setting(bench.own);
    shape = new Dense(bench.uplink.shape.rows(), bench.uplink.shape.columns());
    split = new PowerSplit(bench.problem.users());
  }
}
