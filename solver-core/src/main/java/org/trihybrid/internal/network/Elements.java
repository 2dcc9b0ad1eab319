package org.trihybrid.internal.network;

import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.internal.general.DesignWorkspace;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Surface;

/**
 * The elements of a metasurface, and the channel H that they give the ports. An element's state is
 * a u of modulus 1, and its weight is {@code w = j (1 + u) / 2}.
 */
final class Elements {
  /** Each element's u, ports x elements. */
  final Dense states;

  /** The levels of u, which count only if there are bits. */
  final PhaseGrid grid;

  final int bits;
  final int count;

  /**
   * The derivative of the rates by each state, as last found: a change of u gains {@code
   * Re(conj(du) slope)}.
   */
  final Dense slopes;

  private final DesignWorkspace bench;
  private final int length;

  /** {@code j eta / 2}, which multiplies {@code 1 + u}. */
  private final Dense feeds;

  /** The conjugate of what each element radiates, in one row. */
  private final Dense factors;

  Elements(DesignWorkspace bench, Surface surface) {
    this.bench = bench;
    ComplexMatrix guide = surface.guide();
    bits = surface.bits();
    grid = new PhaseGrid(bits);
    length = guide.columns();
    count = guide.rows() * length;
    states = new Dense(guide.rows(), length);
    slopes = new Dense(guide.rows(), length);
    feeds = new Dense(guide.rows(), length);
    factors = new Dense(1, count);
    for (int at = 0; at < count; at++) {
      feeds.re[at] = -0.5 * guide.imag(at / length, at % length);
      feeds.im[at] = 0.5 * guide.real(at / length, at % length);
    }
  }

  /**
   * Aims the guides at the antennas in turn. Elements that all radiated fully would nearly cancel,
   * and a climb from so weak a channel would switch users off.
   */
  void reset() {
    int lanes = bench.problem.subcarriers();
    int users = bench.problem.users();
    int antennas = bench.problem.links().antennas();
    for (int port = 0; port < states.rows(); port++) {
      gather(port, (port % users * antennas + port / users % antennas) * lanes + lanes / 2);
      double re = 0;
      double im = 0;
      for (int at = port * length; at < (port + 1) * length; at++) {
        re += states.re[at];
        im += states.im[at];
      }
      // The fixed half of each weight then adds to the beam.
      turn(port, re, -im);
    }
  }

  /** Aims one guide at a random antenna, with a random phase. */
  void redraw(int port, UniformRandomProvider random) {
    gather(port, random.nextInt(bench.table().columns()));
    turn(port, random.nextDouble() - 0.5, random.nextDouble() - 0.5);
  }

  /** Writes what a guide gathers of a column of the channel at each element, as its states. */
  private void gather(int port, int column) {
    Dense table = bench.table();
    for (int at = port * length; at < (port + 1) * length; at++) {
      double re = table.real(at, column);
      double im = table.imag(at, column);
      states.re[at] = feeds.re[at] * re + feeds.im[at] * im;
      states.im[at] = feeds.re[at] * im - feeds.im[at] * re;
    }
  }

  /**
   * Gives a guide's elements the states nearest to those, turned by the phase of {@code x + j y}.
   */
  private void turn(int port, double x, double y) {
    for (int at = port * length; at < (port + 1) * length; at++) {
      double re = x * states.re[at] - y * states.im[at];
      double im = x * states.im[at] + y * states.re[at];
      if (bits == 0) {
        Matrices.setPhase(states, 0, at, re, im);
      } else {
        setLevel(at, grid.nearest(re, im));
      }
    }
  }

  /** Returns w. */
  ComplexMatrix weights() {
    double[] parts = new double[2 * count];
    for (int at = 0; at < count; at++) {
      parts[2 * at] = 0.0 - 0.5 * states.im[at];
      parts[2 * at + 1] = 0.5 * (1 + states.re[at]);
    }
    return ComplexMatrix.ofInterleaved(length, parts);
  }

  /** Takes w. */
  void adopt(ComplexMatrix weights) {
    for (int at = 0; at < count; at++) {
      states.re[at] = 2 * weights.imag(at / length, at % length) - 1;
      states.im[at] = -2 * weights.real(at / length, at % length);
    }
  }

  void setLevel(int at, int level) {
    states.re[at] = grid.cos(level);
    states.im[at] = grid.sin(level);
  }

  int level(int at) {
    return grid.nearest(states.re[at], states.im[at]);
  }

  /** Writes H. */
  void radiate() {
    for (int at = 0; at < count; at++) {
      double re = 1 + states.re[at];
      factors.re[at] = feeds.re[at] * re - feeds.im[at] * states.im[at];
      factors.im[at] = -(feeds.re[at] * states.im[at] + feeds.im[at] * re);
    }
    Dense channel = bench.channel.dense;
    // A row may spill into the next, which is written after it.
    for (int port = 0, first = 0; first < count; port++, first += length) {
      bench.kernels.combine(
          factors, bench.table(), first, first + length, 0, channel.columns(), channel, port);
    }
    bench.channel.push();
  }

  /** Finds the slopes, given the derivative by the conjugate of H. */
  void differentiate(Dense byChannel) {
    Dense table = bench.table();
    int columns = table.columns();
    for (int at = 0; at < count; at++) {
      double re = 0;
      double im = 0;
      int own = at / length * byChannel.stride;
      for (int from = at * table.stride, end = from + columns; from < end; from++, own++) {
        re += byChannel.re[own] * table.re[from] + byChannel.im[own] * table.im[from];
        im += byChannel.re[own] * table.im[from] - byChannel.im[own] * table.re[from];
      }
      slopes.re[at] = 2 * (feeds.re[at] * re + feeds.im[at] * im);
      slopes.im[at] = 2 * (feeds.re[at] * im - feeds.im[at] * re);
    }
  }
}
