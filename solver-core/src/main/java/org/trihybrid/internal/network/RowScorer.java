package org.trihybrid.internal.network;

import org.trihybrid.internal.general.BandUplink;
import org.trihybrid.internal.general.DesignWorkspace;
import org.trihybrid.internal.general.PortMoves;
import org.trihybrid.internal.kernels.Batch;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.model.Elementary;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Rates;

/**
 * Ranks the points for a port with an RF chain of its own, with T and the rates' weights held. It
 * adds its channel r to G as one term. With {@code v = r T M}, that multiplies {@code det M_kk} by
 * {@code 1 - v_k M_kk^-1 v_k^H / (1 + v T^H r^H)}, exactly.
 */
final class RowScorer implements PortMoves.Socket {
  /** The points that are scored at once. */
  private static final int CHUNK = 32;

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

  RowScorer(DesignWorkspace bench) {
    this.bench = bench;
    Problem problem = bench.problem;
    uplink = bench.uplink;
    users = problem.users();
    lanes = problem.subcarriers();
    scores = new double[problem.points()];
    rows = new Dense(CHUNK, bench.channel.dense.columns());
    rowsEach = new Batch(rows, lanes);
    sent = new Batch(CHUNK, problem.streams(), lanes);
    images = new Batch(CHUNK, problem.streams(), lanes);
    whitened = new Batch(CHUNK, problem.streams(), lanes);
    leverage = new Batch(CHUNK, 1, lanes);
    inverse = new double[lanes];
  }

  @Override
  public int choose(int port, int[] points, int count, double[] weights, double margin) {
    score(points, count, weights);
    scores[0] += margin;
    return best(count);
  }

  /** Returns the index of the best score, or -1 if that is the first. */
  int best(int count) {
    int best = 0;
    for (int i = 1; i < count; i++) {
      // Rounding must not choose between equal points.
      best = scores[i] > scores[best] * (1 + 1e-9) ? i : best;
    }
    return best == 0 ? -1 : best;
  }

  /** Scores points by the weighted rates that each would add. */
  void score(int[] points, int count, double[] weights) {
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

  /** Takes the next chunk of the listed points, and returns its size. */
  private int gather(int[] points, int first, int count) {
    int size = Math.min(CHUNK, count - first);
    for (int i = 0; i < size; i++) {
      rows.copyRow(i, bench.table(), points[first + i]);
    }
    return size;
  }
}
