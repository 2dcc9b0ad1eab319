package org.trihybrid.internal.general;

import org.jspecify.annotations.Nullable;
import org.trihybrid.Architecture;
import org.trihybrid.internal.kernels.Batch;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.model.Elementary;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Rates;
import org.trihybrid.internal.model.Wiring;

/**
 * Ranks the points for a port that has been taken out, with T and the rates' weights held.
 *
 * <p>A port with an RF chain of its own adds its channel r to G as one term. With {@code v = r T
 * M}, that multiplies {@code det M_kk} by {@code 1 - v_k M_kk^-1 v_k^H / (1 + v T^H r^H)}, exactly.
 * A port behind phases is ranked to the first order, with the phases that suit each point.
 */
final class Ranker {
  /** The points that are scored at once. */
  private static final int CHUNK = 32;

  /** The rounds over the phases of a port with several, which disturb each other. */
  private static final int SWEEPS = 3;

  /** Each listed point's score. Higher is better. */
  final double[] scores;

  private final DesignWorkspace bench;
  private final BandUplink uplink;
  private final int users;
  private final int lanes;
  private final Dense rows;
  private final Batch rowsEach;
  private final Batch sent;
  private final Batch images;
  private final Batch whitened;
  private final Batch leverage;
  private final double[] inverse;
  private final BackendKernelMatrix aim;
  private final BackendKernelMatrix cost;
  private final Dense adjoint;
  private final Dense aligned;

  /** Each listed point's alignment with each chain. */
  private final Dense alignments;

  Ranker(DesignWorkspace bench) {
    this.bench = bench;
    Problem problem = bench.problem;
    uplink = bench.uplink;
    users = problem.users();
    lanes = problem.subcarriers();
    scores = new double[problem.points()];
    int columns = bench.channel.dense.columns();
    rows = new Dense(CHUNK, columns);
    rowsEach = new Batch(rows, lanes);
    sent = new Batch(CHUNK, problem.streams(), lanes);
    images = new Batch(CHUNK, problem.streams(), lanes);
    whitened = new Batch(CHUNK, problem.streams(), lanes);
    leverage = new Batch(CHUNK, 1, lanes);
    inverse = new double[lanes];
    int chains = problem.wiring().shifters() == 0 ? 1 : problem.wiring().chains();
    aim = new BackendKernelMatrix(bench.algebra, chains, columns);
    cost = new BackendKernelMatrix(bench.algebra, chains, chains);
    adjoint = new Dense(columns, chains);
    aligned = new Dense(CHUNK, chains);
    alignments = new Dense(problem.movable() ? problem.points() : 1, chains);
  }

  /** Scores points by the weighted rates that each would add as a row of its own. */
  void scoreAlone(int[] points, int count, double[] weights) {
    Kernels kernels = bench.kernels;
    Batch receivers = uplink.receivers();
    for (int first = 0; first < count; first += CHUNK) {
      int size = gather(points, first, count);
      Batch given = rowsEach.top(size);
      Batch image = images.top(size);
      kernels.multiplyEach(
          given.columnBlocks(users), uplink.precoders, false, sent.top(size).columnBlocks(users));
      kernels.multiplyEach(given, receivers, false, image);
      kernels.multiplyEach(
          image.rowBlocks(size),
          sent.top(size).rowBlocks(size).adjoint(),
          false,
          leverage.top(size).rowBlocks(size));
      kernels.multiplyEach(
          image.columnBlocks(users),
          uplink.ownRoots.adjoint(),
          false,
          whitened.top(size).columnBlocks(users));
      for (int i = 0; i < size; i++) {
        scores[first + i] = gain(i, weights);
      }
    }
  }

  private double gain(int candidate, double[] weights) {
    for (int lane = 0; lane < lanes; lane++) {
      inverse[lane] = 1 / (1 + leverage.re[candidate * lanes + lane]);
    }
    int each = bench.problem.links().streams() * lanes;
    double sum = 0;
    double product = 1;
    for (int k = 0, first = whitened.at(candidate, 0); k < users; k++, first += each) {
      for (int lane = 0; lane < lanes; lane++) {
        double energy = 0;
        for (int at = first + lane; at < first + each; at += lanes) {
          energy += whitened.square(at);
        }
        product *= Math.abs(1 - energy * inverse[lane]) + Kernels.FLOOR;
        if (product < 1e-200) {
          sum += weights[k] * Elementary.log(product);
          product = 1;
        }
      }
      if (k + 1 == users || weights[k + 1] != weights[k]) {
        sum += weights[k] * Elementary.log(product);
        product = 1;
      }
    }
    return -sum / (lanes * Rates.LN2);
  }

  /** Prepares to align points for a port behind phases. */
  void prepare(double[] weights) {
    uplink.differentiate(weights);
    bench.hybrid().aim(uplink.sensitivity(), aim, cost);
    Dense wide = aim.pull();
    for (int chain = 0; chain < wide.rows(); chain++) {
      for (int column = 0; column < wide.columns(); column++) {
        adjoint.set(column, chain, wide.real(chain, column), -wide.imag(chain, column));
      }
    }
  }

  /** Scores points by how well they align with the chains that reach a port. */
  void scoreJoined(int[] points, int count, int port) {
    Wiring wiring = bench.problem.wiring();
    for (int first = 0; first < count; first += CHUNK) {
      int size = gather(points, first, count);
      bench.kernels.multiply(rows, adjoint, adjoint.columns(), aligned.top(size));
      for (int i = 0; i < size; i++) {
        alignments.copyRow(first + i, aligned, i);
        double sum = 0;
        for (int chain = 0; chain < wiring.chains(); chain++) {
          sum += wiring.connects(port, chain) ? Math.sqrt(Matrices.square(aligned, i, chain)) : 0;
        }
        scores[first + i] = sum;
      }
    }
  }

  /** Gives a port the phases that suit a listed point, on a grid if there is one. */
  void turn(int port, int listed, @Nullable PhaseGrid grid) {
    Wiring wiring = bench.problem.wiring();
    Dense analog = bench.hybrid().analog;

    int sweeps = wiring.architecture() == Architecture.FC ? SWEEPS : 1;
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (int chain = 0; chain < wiring.chains(); chain++) {
        double re = alignments.real(listed, chain);
        double im = alignments.imag(listed, chain);
        for (int other = 0; sweep > 0 && other < wiring.chains(); other++) {
          double fr = other == chain ? 0 : analog.real(port, other);
          double fi = other == chain ? 0 : analog.imag(port, other);
          re -= fr * cost.dense.real(other, chain) - fi * cost.dense.imag(other, chain);
          im -= fr * cost.dense.imag(other, chain) + fi * cost.dense.real(other, chain);
        }
        if (wiring.connects(port, chain) && grid == null) {
          Matrices.setPhase(analog, port, chain, re, im);
        } else if (wiring.connects(port, chain) && grid != null) {
          int level = grid.nearest(re, im);
          analog.set(port, chain, grid.cos(level), grid.sin(level));
        }
      }
    }
  }

  private int gather(int[] points, int first, int count) {
    int size = Math.min(CHUNK, count - first);
    for (int i = 0; i < size; i++) {
      bench.table().copy(points[first + i], rows, i);
    }
    return size;
  }
}
