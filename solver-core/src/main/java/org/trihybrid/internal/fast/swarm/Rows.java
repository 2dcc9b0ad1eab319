package org.trihybrid.internal.fast.swarm;

import static org.trihybrid.internal.kernels.Kernels.WIDTH;
import static org.trihybrid.internal.kernels.SwarmKernels.ENTRY;

import java.util.Arrays;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.SwarmKernels;
import org.trihybrid.internal.kernels.SwarmKernels.Shape;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.search.Placement;

/** The effective channel of each lane: its ports' channels and phases, and the rows they form. */
final class Rows {
  /** Each row's first port, and then the number of ports. */
  final int[] firsts;

  /** The size of a port's factor in each row: one over the root of the row's number of ports. */
  final double[] shares;

  /** Each port's channel, its factor in its row, and the rows. */
  final double[][] parts;

  final double[][] turns;
  final double[][] sums;

  private final int subcarriers;
  private final Placement spare;
  private final double[] nothing;
  private final double[] gram;
  private Dense table = new Dense(0, 0);

  /** Whether G is that of the rows. */
  private boolean summed;

  Rows(Problem problem, int[] firsts) {
    this.firsts = firsts;
    subcarriers = problem.subcarriers();
    spare = new Placement(problem);
    int length = problem.users() * subcarriers * ENTRY;
    shares = new double[firsts.length - 1];
    Arrays.setAll(shares, index -> 1 / Math.sqrt(size(index)));
    parts = new double[problem.ports()][length];
    turns = new double[problem.ports()][ENTRY];
    sums = new double[shares.length][];
    Arrays.setAll(sums, index -> size(index) > 1 ? new double[length] : parts[firsts[index]]);
    nothing = new double[length];
    gram = new double[problem.users() * length];
  }

  /** Returns a row's number of ports. */
  int size(int index) {
    return firsts[index + 1] - firsts[index];
  }

  /** Returns whether any row has several ports. */
  boolean areJoined() {
    return sums.length < parts.length;
  }

  void use(Whitened channel) {
    table = channel.rows();
  }

  /** Takes up a placement in a lane. */
  void load(int lane, Placement at) {
    for (int index = 0; index != shares.length; index++) {
      for (int port = firsts[index]; port != firsts[index + 1]; port++) {
        fetch(at.points[port], lane, parts[port]);
        turns[port][lane] = shares[index] * at.turnRe[port];
        turns[port][lane + WIDTH] = shares[index] * at.turnIm[port];
      }
    }
  }

  /**
   * All lanes start at the first port. So that a kicked one does not go straight back, the rows of
   * one size take each other's places until the row before this port is their last.
   */
  void rotate(Placement at, int port) {
    int last = port == 0 ? parts.length - 1 : port - 1;
    int row = 0;
    while (firsts[row + 1] <= last) {
      row++;
    }
    int larger = parts.length % shares.length;
    int start = row < larger ? 0 : firsts[larger];
    int end = row < larger ? firsts[larger] : parts.length;
    spare.copyFrom(at);
    for (int to = start, from = firsts[row + 1]; to < end; to++, from++) {
      from = from == end ? start : from;
      at.points[to] = spare.points[from];
      at.turnRe[to] = spare.turnRe[from];
      at.turnIm[to] = spare.turnIm[from];
    }
  }

  /** Writes a point's channel into one lane of a row. */
  void fetch(int point, int lane, double[] to) {
    double[] re = table.re;
    double[] im = table.im;
    int first = point * table.stride;
    for (int from = first, at = lane; from != first + subcarriers; from++) {
      for (int column = from; column != from + table.stride; column += subcarriers, at += ENTRY) {
        to[at] = re[column];
        to[at + WIDTH] = im[column];
      }
    }
  }

  /** Forms the rows from their ports. */
  void join(SwarmKernels kernels, Shape shape) {
    for (int index = 0; index < sums.length; index++) {
      for (int port = firsts[index]; size(index) > 1 && port < firsts[index + 1]; port++) {
        double[] sum = port == firsts[index] ? nothing : sums[index];
        kernels.join(shape, sum, 1, turns[port], parts[port], sums[index]);
      }
    }
    changed();
  }

  /** Notes that the caller has changed a row. */
  void changed() {
    summed = false;
  }

  /** Returns the lower triangle of G. */
  double[] gram(SwarmKernels kernels, Shape shape) {
    if (!summed) {
      Arrays.fill(gram, 0);
      for (double[] each : sums) {
        kernels.include(shape, each, gram);
      }
      summed = true;
    }
    return gram;
  }
}
