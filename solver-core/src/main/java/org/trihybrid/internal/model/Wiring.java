package org.trihybrid.internal.model;

import org.trihybrid.Architecture;
import org.trihybrid.PowerModel;

/** Which RF chain reaches which port. */
public record Wiring(Architecture architecture, int ports, int users) {
  /** Returns N_RF. */
  public int chains() {
    return architecture == Architecture.FD ? ports : users;
  }

  /** Returns N_PS. */
  public int shifters() {
    return switch (architecture) {
      case FC -> ports * users;
      case PC -> ports;
      case FD -> 0;
    };
  }

  /** Returns P_C, the power drawn whatever is transmitted. */
  public double circuitPower(PowerModel model) {
    return model.oscillator()
        + chains() * (model.rfChain() + 2 * model.dac())
        + shifters() * model.phaseShifter();
  }

  /** Returns the first port that a chain reaches. */
  public int firstPort(int chain) {
    return switch (architecture) {
      case FC -> 0;
      case PC -> chain * (ports / users) + Math.min(chain, ports % users);
      case FD -> chain;
    };
  }

  /** Returns the number of ports that a chain reaches. */
  public int size(int chain) {
    return endPort(chain) - firstPort(chain);
  }

  /** Returns the port after the last that a chain reaches. */
  public int endPort(int chain) {
    return architecture == Architecture.FC ? ports : firstPort(chain + 1);
  }
}
