package org.trihybrid.internal.fast;

import org.trihybrid.internal.fast.dual.Uplink;
import org.trihybrid.internal.fast.score.Batch;
import org.trihybrid.internal.fast.score.SimdScorer;
import org.trihybrid.internal.model.Occupancy;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;

/**
 * Moves ports behind a discrete analog precoder. The span has a basis in which only one vector
 * touches a given port, so a new point changes one row of the effective channel, as it does for a
 * subarray. All the port's shifters may also turn by one common level.
 */
final class PointMoves {
  private static final double MARGIN = 1e-4;

  private final PhaseGrid grid;
  private final Span span;
  private final Uplink uplink;
  private final Occupancy occupancy;
  private final Batch batch;
  private final SimdScorer scorer;
  private final Candidates candidates;
  private final double[] rowRe;
  private final double[] rowIm;

  PointMoves(Problem problem, PhaseGrid grid, Span span, Uplink uplink) {
    this.grid = grid;
    this.span = span;
    this.uplink = uplink;
    occupancy = new Occupancy(problem.geometry());
    batch = new Batch(problem.weights(), problem.points() + 1);
    scorer = new SimdScorer(batch);
    candidates = new Candidates(problem, batch);
    rowRe = new double[problem.users()];
    rowIm = new double[problem.users()];
  }

  /** Gives each port in turn its best point, and returns whether any moved. */
  boolean improve(Whitened channel, Placement at, int first) {
    occupancy.reset(at.points);
    span.build(channel, at, -1);
    boolean moved = false;
    for (int step = 0; step < at.points.length; step++) {
      if (improvePort(channel, at, (first + step) % at.points.length)) {
        span.build(channel, at, -1);
        moved = true;
      }
    }
    return moved;
  }

  private boolean improvePort(Whitened channel, Placement at, int port) {
    double share = Math.sqrt(span.covered(port));
    leaveOut(port, share);
    occupancy.lift(at.points[port]);
    candidates.points[0] = at.points[port];
    int count = occupancy.freePoints(candidates.points, 1);
    candidates.snapped(channel, count, rowRe, rowIm, share, grid);
    scorer.score(count);
    int best = batch.best(count, MARGIN);
    at.points[port] = candidates.points[best];
    occupancy.place(at.points[port]);
    int turn = grid.nearest(candidates.turnRe[best], candidates.turnIm[best]);
    for (int[] levels : at.levels) {
      levels[port] = grid.wrap(levels[port] - turn);
    }
    return best > 0;
  }

  /** Inverts without the port's row, and leaves that row less the port's own share. */
  private void leaveOut(int port, double share) {
    for (int k = 0; k < rowRe.length; k++) {
      double re = 0;
      double im = 0;
      for (int r = 0; r < span.rank; r++) {
        re += span.basisRe[r][port] * span.rowRe[r][k] - span.basisIm[r][port] * span.rowIm[r][k];
        im += span.basisRe[r][port] * span.rowIm[r][k] + span.basisIm[r][port] * span.rowRe[r][k];
      }
      rowRe[k] = re / share;
      rowIm[k] = im / share;
    }
    span.gram.addRow(rowRe, rowIm, -1);
    span.gram.writeTo(uplink.gram);
    span.gram.addRow(rowRe, rowIm, 1);
    uplink.invert();
    batch.setInverse(uplink.errors, uplink.amplitudes);
    for (int k = 0; k < rowRe.length; k++) {
      rowRe[k] -= share * span.channelRe[k][port];
      rowIm[k] -= share * span.channelIm[k][port];
    }
  }
}
