package org.trihybrid.internal.network;

import org.trihybrid.Architecture;
import org.trihybrid.internal.general.Network;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Wiring;

/** The one list of the networks. */
public final class Networks {
  private Networks() {}

  /** Returns the network of this hardware. Continuous phases have 0 bits. */
  public static Network of(Wiring wiring, int phaseBits) {
    Network feed = feed(wiring, phaseBits);
    return wiring.surface() == null ? feed : new SurfaceNetwork(feed, wiring.surface());
  }

  private static Network feed(Wiring wiring, int phaseBits) {
    if (wiring.architecture() == Architecture.FD) {
      return new DigitalNetwork(wiring);
    }
    PhaseNetwork phases =
        wiring.delays() != null
            ? new DelayNetwork(wiring, wiring.delays())
            : wiring.architecture() == Architecture.FC
                ? new FullNetwork(wiring)
                : new SubarrayNetwork(wiring);
    return phaseBits == 0 ? phases : new FewBitNetwork(phases, phaseBits);
  }

  /** Returns the network of a problem. */
  public static Network of(Problem problem) {
    return of(problem.wiring(), problem.phaseBits());
  }
}
