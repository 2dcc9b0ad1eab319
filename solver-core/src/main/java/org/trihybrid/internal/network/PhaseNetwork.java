package org.trihybrid.internal.network;

import org.trihybrid.internal.general.DesignWorkspace;
import org.trihybrid.internal.model.Wiring;

/** A phase shifter on each wire. */
abstract class PhaseNetwork extends WiredNetwork {
  PhaseNetwork(Wiring wiring) {
    super(wiring);
  }

  @Override
  public abstract PhaseStage open(DesignWorkspace bench);
}
