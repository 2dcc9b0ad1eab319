package org.trihybrid.internal.network;

import org.trihybrid.internal.general.DesignWorkspace;
import org.trihybrid.internal.model.Wiring;

/** Partially connected: each chain feeds its own ports. */
final class SubarrayNetwork extends PhaseNetwork {
  SubarrayNetwork(Wiring wiring) {
    super(wiring);
  }

  @Override
  public boolean spans(int beams) {
    return false;
  }

  @Override
  public PhaseStage open(DesignWorkspace bench) {
    return new FlatStage(bench, this);
  }

  @Override
  public int[] subarrays() {
    return wiring.subarrays();
  }
}
