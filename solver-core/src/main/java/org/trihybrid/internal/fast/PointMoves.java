package org.trihybrid.internal.fast;

import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.search.Placement;

/**
 * Moves ports behind a discrete analog precoder. The span has a basis in which only one vector
 * touches a given port, so a new point changes one row of the effective channel, as it does for a
 * subarray. All the port's shifters may also turn by one common level.
 */
final class PointMoves {
  private static final double MARGIN = 1e-4;

  /** A port with more than this share of its row is judged by its own gain, not by alignment. */
  private static final double DOMINANT = 0.8;

  private final Kernels kernels;
  private final int users;
  private final PhaseGrid grid;
  private final Span span;
  private final Exchange exchange;
  private final Candidates candidates;
  private final SubarrayMover joiner;
  private final Dense row;
  private final Dense weights;

  PointMoves(Kernels kernels, Problem problem, PhaseGrid grid, Span span, Exchange exchange) {
    this.kernels = kernels;
    users = problem.users();
    this.grid = grid;
    this.span = span;
    this.exchange = exchange;
    candidates = new Candidates(kernels, problem, exchange);
    row = new Dense(1, users);
    joiner = new SubarrayMover(kernels, problem, candidates, exchange);
    weights = new Dense(1, users);
  }

  /** Takes up a placement's points. */
  void load(Whitened channel, Placement at) {
    candidates.use(channel);
    candidates.load(at.points);
  }

  /** Gives each port in turn its best point, and returns whether any moved. */
  boolean improve(Whitened channel, Placement at, int first) {
    boolean moved = false;
    for (int step = 0, port = first; step < at.points.length; step++) {
      moved |= improvePort(at, port);
      port = port + 1 == at.points.length ? 0 : port + 1;
    }
    if (moved) {
      span.load(channel, at);
    }
    return moved;
  }

  private boolean improvePort(Placement at, int port) {
    double share = Math.sqrt(span.covered[port]);
    leaveOut(port, share);
    int point = at.points[port];
    joiner.leave(row, 0, point, share, 0);

    if (span.covered[port] > DOMINANT) {
      int count = candidates.list(point);
      int alone = count == 0 ? -1 : candidates.best(count, 0);
      if (join(at, port, alone, share)) {
        return true;
      }
    }
    for (int rival = 0; rival < 2; rival++) {
      if (join(at, port, joiner.nextRival(point, SubarrayMover.ALIGNED), share)) {
        return true;
      }
    }
    return join(at, port, point, share);
  }

  private boolean join(Placement at, int port, int point, double share) {
    if (point < 0) {
      return false;
    }
    joiner.measure(point);
    int turn = grid.nearest(joiner.real, -joiner.imag);
    if ((point == at.points[port] && turn == 0)
        || !joiner.join(point, share * grid.cos(turn), share * grid.sin(turn), MARGIN)) {
      return false;
    }
    candidates.move(at.points[port], point);
    at.points[port] = point;
    for (int[] levels : at.levels) {
      levels[port] = grid.wrap(levels[port] - turn);
    }
    follow(port, share);
    return true;
  }

  /** Takes the port's row out. */
  private void leaveOut(int port, double share) {
    weights.copyRow(0, span.analog, port);
    kernels.combine(weights, span.combiner, 0, users, 0, users, row, 0);
    double inverse = 1 / share;
    for (int k = 0; k < users; k++) {
      row.set(0, k, row.re[k] * inverse, row.im[k] * inverse);
    }
    exchange.takeOut(row, 0);
  }

  /** Updates Z for the ports still to come. For them the channel has turned, and F has not. */
  private void follow(int port, double share) {
    double inverse = 1 / share;
    Dense z = span.combiner;
    for (int chain = 0; chain < users; chain++) {
      double dr = span.dual.real(chain, port) * inverse;
      double di = span.dual.imag(chain, port) * inverse;
      for (int k = 0; k < users; k++) {
        double re = joiner.row.re[k] - row.re[k];
        double im = joiner.row.im[k] - row.im[k];
        z.set(
            chain,
            k,
            z.real(chain, k) + (dr * re + di * im),
            z.imag(chain, k) + (dr * im - di * re));
      }
    }
  }
}
