package org.trihybrid.internal.network;

import org.trihybrid.internal.model.Wiring;

/** A phase shifter on each wire, the same for the whole band. */
abstract class PhaseNetwork extends WiredNetwork {
  PhaseNetwork(Wiring wiring) {
    super(wiring);
  }
}
