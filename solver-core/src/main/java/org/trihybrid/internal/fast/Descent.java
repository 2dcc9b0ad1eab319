package org.trihybrid.internal.fast;

import java.util.Arrays;
import org.trihybrid.Architecture;
import org.trihybrid.internal.fast.dual.Uplink;
import org.trihybrid.internal.fast.score.Batch;
import org.trihybrid.internal.fast.score.SimdScorer;
import org.trihybrid.internal.model.Gram;
import org.trihybrid.internal.model.Occupancy;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.model.Wiring;

/**
 * Moves one port at a time to its best free point, with the uplink powers held. A port belongs to
 * one row of the effective channel: its own for {@code fd} and {@code fc}, and its subarray's
 * phased sum for {@code pc}. One inverse without that row scores all its candidates.
 */
public final class Descent {
  /**
   * A move must add this share of the row's worth; smaller gains cost more steps than they bring.
   */
  private static final double MARGIN = 4e-3;

  private static final int MAX_PASSES = 50;
  private static final int[] NO_POINTS = {};

  private final int users;
  private final int[] firstOfRow;
  private final int[] endOfRow;
  private final double[] rowScale;

  // Each row, at the index of its first port.
  private final double[][] rowRe;
  private final double[][] rowIm;

  private final Uplink uplink;
  private final Gram gram;
  private final Occupancy occupancy;
  private final Batch batch;
  private final SimdScorer scorer;
  private final Candidates candidates;
  private int leftOut = -1;
  private int[] known = NO_POINTS;
  private int next;
  private int settled;
  private long steps;

  /** Creates the workspace. */
  public Descent(Problem problem, Uplink uplink) {
    this.uplink = uplink;
    users = problem.users();
    boolean phased = problem.wiring().architecture() == Architecture.PC;
    Wiring rows = phased ? problem.wiring() : new Wiring(Architecture.FD, problem.ports(), users);
    firstOfRow = new int[problem.ports()];
    endOfRow = new int[problem.ports()];
    rowScale = new double[problem.ports()];
    for (int row = 0; row < rows.chains(); row++) {
      for (int port = rows.firstPort(row); port < rows.endPort(row); port++) {
        firstOfRow[port] = rows.firstPort(row);
        endOfRow[port] = rows.endPort(row);
        rowScale[port] = 1 / Math.sqrt(endOfRow[port] - firstOfRow[port]);
      }
    }
    rowRe = new double[problem.ports()][users];
    rowIm = new double[problem.ports()][users];
    gram = new Gram(users);
    occupancy = new Occupancy(problem.geometry());
    int capacity = problem.points() + 1;
    batch = new Batch(problem.weights(), capacity);
    scorer = new SimdScorer(batch);
    candidates = new Candidates(problem, batch);
  }

  /** Takes up a placement, and returns the mean gain of a user behind it. */
  public double load(Whitened channel, Placement at) {
    known = NO_POINTS;
    occupancy.reset(at.points);
    gram.clear();
    for (int first = 0; first < at.points.length; first = endOfRow[first]) {
      Arrays.fill(rowRe[first], 0);
      Arrays.fill(rowIm[first], 0);
      for (int port = first; port < endOfRow[first]; port++) {
        addPort(channel, at, port, 1);
      }
      addRow(first, 1);
    }
    gram.writeTo(uplink.gram);
    return gram.trace() / users;
  }

  /** Names points that are already a local optimum, so that a descent that reaches them ends. */
  void knownOptimum(int[] points) {
    known = points;
  }

  /**
   * Descends from the loaded placement, starting at a port, until no port moves or the passes are
   * used. It leaves the uplink with the result's Gram matrix, and returns whether any port moved.
   */
  public boolean descend(Whitened channel, Placement at, int first, int passes) {
    next = first;
    settled = 0;
    return resume(channel, at, passes);
  }

  /** Goes on with the last descent. */
  boolean resume(Whitened channel, Placement at, int passes) {
    int ports = at.points.length;
    uplink.setPowers(at.powers);
    boolean moved = false;
    for (int step = 0; settled < ports && step < Math.min(passes, MAX_PASSES) * ports; step++) {
      // The ports of one row share the inverse without it.
      if (step == 0 || next == firstOfRow[next]) {
        leaveOut(firstOfRow[next]);
      }
      boolean better = improve(channel, at, next);
      settled = better ? 1 : settled + 1;
      moved |= better;
      if (better && Arrays.equals(at.points, known)) {
        settled = ports;
      }
      next = next + 1 == ports ? 0 : next + 1;
    }
    putBack();
    gram.writeTo(uplink.gram);
    return moved;
  }

  /** Inverts without the row that starts at this port. */
  private void leaveOut(int first) {
    putBack();
    addRow(first, -1);
    leftOut = first;
    gram.writeTo(uplink.gram);
    uplink.invert();
    batch.setInverse(uplink.errors, uplink.amplitudes);
  }

  private void putBack() {
    if (leftOut >= 0) {
      addRow(leftOut, 1);
      leftOut = -1;
    }
  }

  private void addRow(int first, double sign) {
    gram.addRow(rowRe[first], rowIm[first], sign);
  }

  private boolean improve(Whitened channel, Placement at, int port) {
    steps++;
    int first = firstOfRow[port];
    occupancy.lift(at.points[port]);
    candidates.points[0] = at.points[port];
    int count = occupancy.freePoints(candidates.points, 1);
    boolean shared = endOfRow[port] - first > 1;
    if (shared) {
      candidates.turnRe[0] = at.turnRe[port];
      candidates.turnIm[0] = at.turnIm[port];
      addPort(channel, at, port, -1);
      count = candidates.phased(channel, count, rowRe[first], rowIm[first], rowScale[port]);
    } else {
      candidates.plain(channel, count);
    }
    scorer.score(count);
    int best = batch.best(count, MARGIN);
    at.points[port] = candidates.points[best];
    at.turnRe[port] = shared ? candidates.turnRe[best] : 1;
    at.turnIm[port] = shared ? candidates.turnIm[best] : 0;
    for (int k = 0; k < users; k++) {
      rowRe[first][k] = batch.re[k][best];
      rowIm[first][k] = batch.im[k][best];
    }
    occupancy.place(at.points[port]);
    return best > 0;
  }

  /** Adds a port's share to its row, or takes it out. */
  private void addPort(Whitened channel, Placement at, int port, double sign) {
    double tr = sign * rowScale[port] * at.turnRe[port];
    double ti = sign * rowScale[port] * at.turnIm[port];
    for (int k = 0; k < users; k++) {
      double hr = channel.real()[k][at.points[port]];
      double hi = channel.imag()[k][at.points[port]];
      rowRe[firstOfRow[port]][k] += hr * tr - hi * ti;
      rowIm[firstOfRow[port]][k] += hr * ti + hi * tr;
    }
  }

  /** Returns the ports tried since this was last called. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }
}
