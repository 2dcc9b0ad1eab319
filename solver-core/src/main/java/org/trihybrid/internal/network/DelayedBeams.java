package org.trihybrid.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trihybrid.internal.general.BackendKernelMatrix;
import org.trihybrid.internal.general.DesignWorkspace;
import org.trihybrid.internal.kernels.Batch;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.model.Delays;
import org.trihybrid.internal.model.Elementary;
import org.trihybrid.internal.model.Wiring;

/**
 * The effective channel behind phases and delays, and its derivatives. F differs on each
 * subcarrier, but only by one factor d a line. So the long products are those of phases alone, for
 * each line's ports and the whole band at once, and only their small results are turned.
 */
final class DelayedBeams {
  /** E, as last projected. */
  final Batch effective;

  private final DesignWorkspace bench;
  private final Kernels kernels;
  private final Delays delays;
  private final int chains;
  private final int lines;
  private final int lanes;
  private final List<Segment> segments = new ArrayList<>();

  /** The conjugate of each d, chains x lines, and the delays that it was found for. */
  private final Batch backs;

  private final double[] known;

  /**
   * {@code Theta^H H} of each line, and W as each line sees it, with a row a line of each chain.
   */
  private final Dense parts;

  private final Batch partsEach;
  private final Dense spread;
  private final Batch spreadEach;

  /** {@code F^H H}, {@code F^H Lambda F}, and the R with {@code R^H R} as the inverse of that. */
  private final Batch seen;

  private final Batch square;
  private final Batch root;

  /** Z, {@code W = Z Y}, {@code Z W^H}, and each line's part times its chain's {@code W^H}. */
  private final Batch combiner;

  private final Batch weighted;
  private final Batch cost;
  private final Batch gains;

  /** The ports that all of their chains reach through the same line. */
  private final class Segment {
    final int line;
    final int firstPort;
    final int size;
    final int firstChain;
    final int width;
    final BackendKernelMatrix channel;
    final BackendKernelMatrix phases;
    final BackendKernelMatrix wide;
    final BackendKernelMatrix pull;

    /** {@code Theta^H Lambda Theta}, and the cost as these ports see it. */
    final Dense overlap;

    final Dense ownCost;

    /** {@code conj(d_i) d_j} on each subcarrier, with a row for each pair {@code j < i}. */
    final Dense pairs;

    Segment(Wiring wiring, int line, int firstChain, int width) {
      this.line = line;
      this.firstChain = firstChain;
      this.width = width;
      firstPort = wiring.firstPort(firstChain, line);
      size = wiring.firstPort(firstChain, line + 1) - firstPort;
      int columns = bench.channel.dense.columns();
      channel = new BackendKernelMatrix(bench.algebra, size, columns);
      phases = new BackendKernelMatrix(bench.algebra, size, width);
      wide = new BackendKernelMatrix(bench.algebra, width, columns);
      pull = new BackendKernelMatrix(bench.algebra, size, width);
      overlap = new Dense(width, width);
      ownCost = new Dense(width, width);
      pairs = new Dense(width * (width - 1) / 2, lanes);
    }

    /** Returns the row of one of its chains among all lines. */
    int row(int i) {
      return (firstChain + i) * lines + line;
    }
  }

  DelayedBeams(DesignWorkspace bench, Wiring wiring, Delays delays) {
    this.bench = bench;
    this.delays = delays;
    kernels = bench.kernels;
    chains = wiring.chains();
    lines = delays.lines();
    lanes = bench.problem.subcarriers();
    int width = wiring.shifters() / wiring.ports();
    for (int chain = 0; chain < chains; chain += width) {
      for (int line = 0; line < lines; line++) {
        segments.add(new Segment(wiring, line, chain, width));
      }
    }
    int antennas = bench.problem.antennas();
    backs = new Batch(chains, lines, lanes);
    known = new double[chains * lines];
    Arrays.fill(known, Double.NaN);
    parts = new Dense(chains * lines, antennas * lanes);
    partsEach = new Batch(parts, lanes).rowBlocks(chains);
    spread = new Dense(chains * lines, antennas * lanes);
    spreadEach = new Batch(spread, lanes).rowBlocks(chains);
    seen = new Batch(chains, antennas, lanes);
    effective = new Batch(chains, antennas, lanes);
    combiner = new Batch(chains, antennas, lanes);
    weighted = new Batch(chains, antennas, lanes);
    square = new Batch(chains, chains, lanes);
    root = new Batch(chains, chains, lanes);
    cost = new Batch(chains, chains, lanes);
    gains = new Batch(chains * lines, 1, lanes);
  }

  /** Computes E and G, for these phases and these delays of one chain after another. */
  void project(Dense analog, double[] times, double ridge) {
    boolean turned = findTurns(times);
    Arrays.fill(square.re, 0);
    Arrays.fill(square.im, 0);
    for (Segment each : segments) {
      for (int i = 0; i < each.size; i++) {
        each.channel.dense.copyRow(i, bench.channel.dense, each.firstPort + i);
        for (int j = 0, at = (each.firstPort + i) * chains + each.firstChain; j < each.width; j++) {
          each.phases.dense.set(i, j, analog.re[at + j], analog.im[at + j]);
        }
      }
      bench.algebra.multiplyAdjointLeft(each.phases.push(), each.channel.push(), each.wide.matrix);
      Dense wide = each.wide.pull();
      for (int i = 0; i < each.width; i++) {
        parts.copyRow(each.row(i), wide, i);
      }
      if (turned) {
        findPairs(each);
      }
      addOverlap(each);
    }
    kernels.multiplyEach(backs.rowBlocks(chains), partsEach, false, seen.rowBlocks(chains));
    kernels.whitenEach(square, ridge, ridge, root);
    kernels.multiplyEach(root, seen, false, effective);
    kernels.multiplyEach(effective.adjoint(), effective, true, bench.uplink.gram);
  }

  private boolean findTurns(double[] times) {
    boolean turned = false;
    for (int row = 0; row < known.length; row++) {
      if (times[row] != known[row]) {
        turned = true;
        known[row] = times[row];
        for (int lane = 0; lane < lanes; lane++) {
          double turns = delays.frequency(lane) * times[row];
          backs.re[row * lanes + lane] = Elementary.cosTurns(turns);
          backs.im[row * lanes + lane] = Elementary.sinTurns(turns);
        }
      }
    }
    return turned;
  }

  private void findPairs(Segment each) {
    double[] re = backs.re;
    double[] im = backs.im;
    for (int i = 1, to = 0; i < each.width; i++) {
      for (int j = 0; j < i; j++) {
        int own = each.row(i) * lanes;
        int other = each.row(j) * lanes;
        for (int end = to + lanes; to < end; to++, own++, other++) {
          each.pairs.re[to] = re[own] * re[other] + im[own] * im[other];
          each.pairs.im[to] = im[own] * re[other] - re[own] * im[other];
        }
      }
    }
  }

  /** Adds a segment's share to the lower triangle of {@code F^H Lambda F}. */
  private void addOverlap(Segment each) {
    Dense phases = each.phases.dense;
    Dense pairs = each.pairs;
    for (int i = 0, from = 0; i < each.width; i++) {
      for (int j = 0; j <= i; j++) {
        double re = 0;
        double im = 0;
        for (int port = 0, at = 0; port < each.size; port++, at += each.width) {
          double price = bench.prices.ofPort[each.firstPort + port];
          re +=
              price
                  * (phases.re[at + i] * phases.re[at + j] + phases.im[at + i] * phases.im[at + j]);
          im +=
              price
                  * (phases.re[at + i] * phases.im[at + j] - phases.im[at + i] * phases.re[at + j]);
        }
        each.overlap.set(i, j, re, im);
        int to = square.at(each.firstChain + i, each.firstChain + j);
        int end = to + lanes;
        for (; j < i && to < end; to++, from++) {
          square.re[to] += re * pairs.re[from] - im * pairs.im[from];
          square.im[to] += re * pairs.im[from] + im * pairs.re[from];
        }
        for (; to < end; to++) {
          square.re[to] += re;
        }
      }
    }
  }

  /** Finds W and the cost, given the derivative Y by G. The methods below rely on them. */
  void weigh(Batch sensitivity) {
    kernels.multiplyEach(root.adjoint(), effective, false, combiner);
    kernels.multiplyEach(combiner, sensitivity, false, weighted);
    kernels.multiplyEach(combiner, weighted.adjoint(), true, cost);
    kernels.multiplyEach(
        backs.rowBlocks(chains).adjoint(), weighted.rowBlocks(chains), false, spreadEach);
  }

  /** Writes the derivative of the rates by the conjugate of each phase shifter's value. */
  void deriveByPhases(Dense to) {
    for (Segment each : segments) {
      for (int i = 0; i < each.width; i++) {
        each.wide.dense.copyRow(i, spread, each.row(i));
      }
      bench.algebra.multiplyAdjointRight(each.channel.matrix, each.wide.push(), each.pull.matrix);
      Dense pull = each.pull.pull();
      Dense phases = each.phases.dense;
      Dense own = findCost(each);
      for (int port = 0; port < each.size; port++) {
        double price = bench.prices.ofPort[each.firstPort + port];
        for (int i = 0, first = port * each.width; i < each.width; i++) {
          double re = 0;
          double im = 0;
          for (int j = 0, at = i; j < each.width; j++, at += each.width) {
            re += phases.re[first + j] * own.re[at] - phases.im[first + j] * own.im[at];
            im += phases.re[first + j] * own.im[at] + phases.im[first + j] * own.re[at];
          }
          to.set(
              each.firstPort + port,
              each.firstChain + i,
              pull.re[first + i] - price * re,
              pull.im[first + i] - price * im);
        }
      }
    }
  }

  /** Returns {@code diag(d) Z W^H diag(d)^H} of a segment, summed over the band. */
  private Dense findCost(Segment each) {
    Dense pairs = each.pairs;
    for (int i = 0, from = 0; i < each.width; i++) {
      for (int j = 0; j <= i; j++) {
        double re = 0;
        double im = 0;
        int at = cost.at(each.firstChain + j, each.firstChain + i);
        int end = at + lanes;
        for (; j < i && at < end; at++, from++) {
          re += cost.re[at] * pairs.re[from] - cost.im[at] * pairs.im[from];
          im += cost.re[at] * pairs.im[from] + cost.im[at] * pairs.re[from];
        }
        for (; at < end; at++) {
          re += cost.re[at];
        }
        each.ownCost.set(i, j, re, -im);
        each.ownCost.set(j, i, re, im);
      }
    }
    return each.ownCost;
  }

  /**
   * Writes the derivative by each line's common phase, and its moment: the sum over the subcarriers
   * of their parts in it, each times its frequency less the carrier's.
   */
  void deriveByLines(double[] sums, double[] moments) {
    double[] offsets = delays.offsets();
    kernels.multiplyEach(
        partsEach, weighted.rowBlocks(chains).adjoint(), false, gains.rowBlocks(chains));
    for (int row = 0, at = 0; row < sums.length; row++) {
      double sum = 0;
      double moment = 0;
      for (int lane = 0; lane < lanes; lane++, at++) {
        double turn = backs.re[at] * gains.im[at] + backs.im[at] * gains.re[at];
        sum += turn;
        moment += offsets[lane] * turn;
      }
      sums[row] = 2 * sum;
      moments[row] = 2 * moment;
    }
    for (Segment each : segments) {
      Dense pairs = each.pairs;
      for (int i = 1, from = 0; i < each.width; i++) {
        for (int j = 0; j < i; j++) {
          double x = each.overlap.real(i, j);
          double y = each.overlap.imag(i, j);
          double sum = 0;
          double moment = 0;
          for (int lane = 0, at = cost.at(j, i); lane < lanes; lane++, at++, from++) {
            double turn =
                x * (cost.re[at] * pairs.im[from] + cost.im[at] * pairs.re[from])
                    + y * (cost.re[at] * pairs.re[from] - cost.im[at] * pairs.im[from]);
            sum += turn;
            moment += offsets[lane] * turn;
          }
          sums[each.row(i)] -= 2 * sum;
          sums[each.row(j)] += 2 * sum;
          moments[each.row(i)] -= 2 * moment;
          moments[each.row(j)] += 2 * moment;
        }
      }
    }
  }

  /** Writes W and the cost as one port sees them, for the chains that reach it. */
  void aim(int port, Dense aim, Dense ownCost) {
    for (Segment each : segments) {
      if (port >= each.firstPort && port < each.firstPort + each.size) {
        Dense own = findCost(each);
        for (int i = 0; i < each.width; i++) {
          aim.copyRow(each.firstChain + i, spread, each.row(i));
          for (int j = 0; j < each.width; j++) {
            ownCost.set(each.firstChain + i, each.firstChain + j, own.real(i, j), own.imag(i, j));
          }
        }
      }
    }
  }

  /** Writes {@code F W}. */
  void pullBack(Dense to) {
    radiate(spread, to);
  }

  /** Writes the digital precoders of beams in the effective space, and what the ports then send. */
  void precode(Dense beams, Dense digital, Dense scratch, Dense sent) {
    Batch each = new Batch(digital, lanes);
    kernels.multiplyEach(root.adjoint(), new Batch(beams, lanes), false, each);
    kernels.multiplyEach(
        backs.rowBlocks(chains).adjoint(),
        each.rowBlocks(chains),
        false,
        new Batch(scratch, lanes).rowBlocks(chains));
    radiate(scratch, sent);
  }

  /** Gives each port the phased sum of what its lines carry. */
  private void radiate(Dense carried, Dense to) {
    to.clear();
    for (Segment each : segments) {
      for (int port = 0; port < each.size; port++) {
        for (int i = 0; i < each.width; i++) {
          double re = each.phases.dense.real(port, i);
          double im = each.phases.dense.imag(port, i);
          int from = each.row(i) * carried.stride;
          int at = (each.firstPort + port) * to.stride;
          for (int end = at + to.columns(); at < end; at++, from++) {
            to.re[at] += re * carried.re[from] - im * carried.im[from];
            to.im[at] += re * carried.im[from] + im * carried.re[from];
          }
        }
      }
    }
  }
}
