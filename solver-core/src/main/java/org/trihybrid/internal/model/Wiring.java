package org.trihybrid.internal.model;

import java.util.Arrays;
import org.trihybrid.Architecture;
import org.trihybrid.PowerModel;
import org.trihybrid.internal.kernels.Dense;

/**
 * Which RF chain reaches which port.
 *
 * @param feeds the RF chains of {@code fc} and {@code pc}: one a user in the paper's problem
 */
public record Wiring(Architecture architecture, int ports, int feeds) {
  /** Returns N_RF. */
  public int chains() {
    return architecture == Architecture.FD ? ports : feeds;
  }

  /** Returns N_PS. */
  public int shifters() {
    return switch (architecture) {
      case FC -> ports * feeds;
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
      case PC -> chain * (ports / feeds) + Math.min(chain, ports % feeds);
      case FD -> chain;
    };
  }

  /** Returns whether a chain reaches a port. */
  public boolean connects(int port, int chain) {
    return port >= firstPort(chain) && port < endPort(chain);
  }

  /**
   * Returns the first port of each subarray, and then the number of ports. Without subarrays, each
   * port counts as one.
   */
  public int[] subarrays() {
    boolean partial = architecture == Architecture.PC;
    int[] firsts = new int[1 + (partial ? feeds : ports)];
    Arrays.setAll(firsts, i -> partial ? firstPort(i) : i);
    return firsts;
  }

  /**
   * Returns a design that sends just what a fully digital one does, given a chain a port. The F_RF
   * of {@code fc} is the corner of Sylvester's Hadamard matrix, whose signs lie on every grid of
   * phases. It is {@code L D L^T}, where L sums over the subsets of an index's bits and D is -2 to
   * the power of their number.
   */
  public Precoder carry(Precoder digital) {
    if (architecture != Architecture.FC) {
      return digital;
    }
    Dense signs = new Dense(ports, ports);
    Arrays.setAll(signs.re, at -> 1 - 2 * (Integer.bitCount(at / ports & at % ports) & 1));
    return digital.with(
        Matrices.freeze(signs, 1),
        rows -> {
          for (int bit = 1; bit < ports; bit *= 2) {
            for (int port = 0; port < ports; port++) {
              if ((port & bit) != 0) {
                combine(rows, port, -0.5, port ^ bit, 0.5);
              }
            }
          }
          for (int bit = 1; bit < ports; bit *= 2) {
            for (int port = 0; port < ports; port++) {
              if ((port & bit) != 0) {
                combine(rows, port ^ bit, 1, port, -1);
              }
            }
          }
          return rows;
        });
  }

  private static void combine(Dense rows, int row, double own, int other, double added) {
    for (int j = 0; j < rows.columns(); j++) {
      rows.set(
          row,
          j,
          own * rows.real(row, j) + added * rows.real(other, j),
          own * rows.imag(row, j) + added * rows.imag(other, j));
    }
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
