package org.trihybrid.internal.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Architecture;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.PowerModel;
import org.trihybrid.internal.kernels.Dense;

/**
 * Which RF chain reaches which port, through which delay line, and what the ports feed.
 *
 * @param feeds the RF chains of {@code fc} and {@code pc}: one a user in the paper's problem
 */
public record Wiring(
    Architecture architecture,
    int ports,
    int feeds,
    @Nullable Delays delays,
    @Nullable Surface surface) {
  /** Creates the wiring of the paper, with no delays and no metasurface. */
  public Wiring(Architecture architecture, int ports, int feeds) {
    this(architecture, ports, feeds, null, null);
  }

  /** Returns whether it is the paper's. */
  public boolean isPlain() {
    return delays == null && surface == null;
  }

  /** Returns the fully digital one on the same antennas. */
  public Wiring digital(int streams) {
    return new Wiring(Architecture.FD, ports, streams, null, surface);
  }

  /** Returns a copy with other delays, or none. */
  public Wiring with(@Nullable Delays others) {
    return new Wiring(architecture, ports, feeds, others, surface);
  }

  /** Returns whether its elements or its delays take only a few values. */
  public boolean hasLevels() {
    return (surface != null && surface.bits() > 0) || (delays != null && delays.bits() > 0);
  }

  /** Returns a copy with continuous delays or, if those are so already, continuous elements. */
  public Wiring finer() {
    if (delays != null && delays.bits() > 0) {
      return with(delays.continuous());
    }
    Surface continuous = surface == null ? null : new Surface(surface.guide(), 0);
    return new Wiring(architecture, ports, feeds, delays, continuous);
  }

  Wiring sample(int subcarriers) {
    return delays == null ? this : with(delays.sample(subcarriers));
  }

  /** Returns each chain's delay lines. */
  public int lines() {
    return delays == null ? 0 : delays.lines();
  }

  /** Returns the first port behind a chain's delay line. Any larger shares come first. */
  public int firstPort(int chain, int line) {
    int size = size(chain);
    return firstPort(chain) + line * (size / lines()) + Math.min(line, size % lines());
  }

  /** Returns the delay line through which a chain reaches a port. */
  public int line(int port, int chain) {
    int index = port - firstPort(chain);
    int share = size(chain) / lines();
    return Math.max(index / (share + 1), (index - size(chain) % lines()) / share);
  }

  /** Returns a design's F_RF on one subcarrier: its phases, turned by any delays. */
  public ComplexMatrix analog(Precoder precoder, int subcarrier) {
    if (delays == null) {
      return precoder.analog();
    }
    Dense analog = Matrices.thaw(precoder.analog());
    for (int chain = 0; chain < feeds; chain++) {
      for (int line = 0; line < lines(); line++) {
        turn(analog, chain, line, -delays.frequency(subcarrier) * precoder.delays()[line][chain]);
      }
    }
    return Matrices.freeze(analog, 1);
  }

  /** Turns the entries of F_RF behind one delay line by an angle in whole turns. */
  public void turn(Dense analog, int chain, int line, double turns) {
    double cos = Elementary.cosTurns(turns);
    double sin = Elementary.sinTurns(turns);
    for (int port = firstPort(chain, line), end = firstPort(chain, line + 1); port < end; port++) {
      double re = analog.real(port, chain);
      double im = analog.imag(port, chain);
      analog.set(port, chain, cos * re - sin * im, sin * re + cos * im);
    }
  }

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
        + shifters() * model.phaseShifter()
        + chains() * lines() * model.delayLine()
        + (surface == null ? 0 : ports * surface.elements()) * model.element();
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
