package org.trihybrid.internal.fast;

import org.trihybrid.internal.fast.score.Batch;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;

/** Fills a batch with the rows that one port could give. Candidate 0 is the port as it stands. */
final class Candidates {
  /**
   * A point is scored only if its squared alignment with its subarray is at least this share of the
   * present point's. Others hardly ever win.
   */
  private static final double SHORTLIST = 0.9;

  /** Each candidate's point. */
  final int[] points;

  /** Each candidate's factor in its subarray's sum. */
  final double[] turnRe;

  final double[] turnIm;

  private final Batch batch;
  private final double[] alignRe;
  private final double[] alignIm;

  Candidates(Problem problem, Batch batch) {
    this.batch = batch;
    points = new int[batch.scores.length];
    turnRe = new double[points.length];
    turnIm = new double[points.length];
    alignRe = new double[problem.points()];
    alignIm = new double[problem.points()];
  }

  /** Gives each of the first points its channel as the row. */
  void plain(Whitened channel, int count) {
    for (int k = 0; k < batch.re.length; k++) {
      double[] hr = channel.real()[k];
      double[] hi = channel.imag()[k];
      double[] re = batch.re[k];
      double[] im = batch.im[k];
      for (int i = 0; i < count; i++) {
        re[i] = hr[points[i]];
        im[i] = hi[points[i]];
      }
    }
  }

  /**
   * Shortlists the first points, and returns how many stay. A point's channel h joins the rest b of
   * its subarray, turned so that its alignment {@code h N b^H} is positive. That phase maximises
   * the determinant of {@code I + S G S}, so no other is tried. The caller sets candidate 0's turn.
   */
  int phased(Whitened channel, int free, double[] restRe, double[] restIm, double scale) {
    batch.align(channel, restRe, restIm, alignRe, alignIm);
    double least = SHORTLIST * alignment(points[0]) + Double.MIN_NORMAL;
    int count = 1;
    for (int i = 1; i < free; i++) {
      int point = points[i];
      points[count] = point;
      // The sign bit, since a branch here would be mispredicted.
      count += (int) (Double.doubleToRawLongBits(least - alignment(point)) >>> 63);
    }
    for (int i = 1; i < count; i++) {
      double inverse = 1 / Math.sqrt(alignment(points[i]));
      turnRe[i] = alignRe[points[i]] * inverse;
      turnIm[i] = -alignIm[points[i]] * inverse;
    }
    join(channel, count, restRe, restIm, scale);
    return count;
  }

  /** As {@link #phased}, for all the first points, with each turn moved to its nearest level. */
  void snapped(
      Whitened channel, int count, double[] restRe, double[] restIm, double scale, PhaseGrid grid) {
    batch.align(channel, restRe, restIm, alignRe, alignIm);
    for (int i = 0; i < count; i++) {
      int level = i == 0 ? 0 : grid.nearest(alignRe[points[i]], -alignIm[points[i]]);
      turnRe[i] = grid.cos(level);
      turnIm[i] = grid.sin(level);
    }
    join(channel, count, restRe, restIm, scale);
  }

  private void join(Whitened channel, int count, double[] restRe, double[] restIm, double scale) {
    for (int i = 0; i < count; i++) {
      int point = points[i];
      double tr = scale * turnRe[i];
      double ti = scale * turnIm[i];
      for (int k = 0; k < restRe.length; k++) {
        double a = channel.real()[k][point];
        double b = channel.imag()[k][point];
        batch.re[k][i] = restRe[k] + (a * tr - b * ti);
        batch.im[k][i] = restIm[k] + (a * ti + b * tr);
      }
    }
  }

  private double alignment(int point) {
    return alignRe[point] * alignRe[point] + alignIm[point] * alignIm[point];
  }
}
