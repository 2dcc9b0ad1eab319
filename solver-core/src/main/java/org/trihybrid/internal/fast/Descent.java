package org.trihybrid.internal.fast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Architecture;
import org.trihybrid.internal.fast.dual.Uplink;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.kernels.Simd;
import org.trihybrid.internal.model.Parallel;
import org.trihybrid.internal.model.PhaseGrid;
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

  /** A port that stays is turned afresh once it has lost this share of its squared alignment. */
  private static final double MISALIGNED = 0.05;

  /** From this many ports a user on, the points are ranked once a pass. */
  private static final int RANKING = 3;

  private static final int MAX_PASSES = 50;

  /** The ends of earlier descents, at which a later one stops. */
  final Visited visited;

  private final int users;
  private final boolean ranks;
  private final int[] rowOf;

  /** Each port's share of its row: 1, or one over the root of its subarray's size. */
  private final double[] shares;

  private final @Nullable PhaseGrid grid;
  private final Dense rows;
  private final Exchange exchange;
  private final Candidates candidates;
  private final SubarrayMover joiner;
  private final Dense row;
  private int out;
  private boolean repeated;
  private int next;
  private int settled;
  private long steps;
  private double value;

  /** Creates the workspace. */
  public Descent(Problem problem, Uplink uplink) {
    this(problem, uplink, null);
  }

  /** Creates a workspace that keeps the turns on a grid, if there is one. */
  Descent(Problem problem, Uplink uplink, @Nullable PhaseGrid grid) {
    this.grid = grid;
    users = problem.users();
    boolean phased = problem.wiring().architecture() == Architecture.PC;
    Wiring wiring = phased ? problem.wiring() : new Wiring(Architecture.FD, problem.ports(), users);
    ranks = !phased && problem.ports() >= RANKING * users;
    rowOf = new int[problem.ports()];
    shares = new double[problem.ports()];
    for (int row = 0; row < wiring.chains(); row++) {
      Arrays.fill(rowOf, wiring.firstPort(row), wiring.endPort(row), row);
      Arrays.fill(
          shares, wiring.firstPort(row), wiring.endPort(row), 1 / Math.sqrt(wiring.size(row)));
    }
    visited = new Visited(rowOf);
    Kernels kernels = Simd.kernels();
    rows = new Dense(wiring.chains(), users);
    exchange = new Exchange(kernels, problem, uplink);
    candidates = new Candidates(kernels, problem, exchange);
    joiner = new SubarrayMover(kernels, candidates, exchange, grid);
    row = new Dense(1, users);
  }

  /** Takes up a placement, and returns the mean gain of a user behind it. */
  public double load(Whitened channel, Placement at) {
    visited.load(at.points);
    candidates.load(channel, at.points);
    rows.clear();
    for (int port = 0; port < rowOf.length; port++) {
      addToRow(at, port);
    }
    exchange.gram.setProduct(rows, rows);
    exchange.restart();
    return exchange.gram.trace() / users;
  }

  /**
   * Descends from the loaded placement, starting at a port, until no port moves or the passes are
   * used. It leaves the uplink with the result's Gram matrix, and returns whether any port moved.
   */
  public boolean descend(Placement at, int first, int passes) {
    next = first;
    settled = 0;
    repeated = false;
    return resume(at, passes);
  }

  /** Goes on with the last descent. */
  boolean resume(Placement at, int passes) {
    int ports = rowOf.length;
    exchange.hold(at.powers);
    boolean moved = false;
    for (int pass = 0; settled < ports && pass < Math.min(passes, MAX_PASSES); pass++) {
      Parallel.checkInterrupt();
      if (ranks) {
        candidates.rank();
      }
      moved |= pass(at);
    }
    value = exchange.publish();
    return moved;
  }

  /** Returns whether the last descent stopped at the end of an earlier one. */
  boolean repeated() {
    return repeated;
  }

  /** Returns whether the last descent has no move left to make. */
  boolean settled() {
    return settled >= rowOf.length;
  }

  /** Returns whether there are so many ports a user that the points are ranked. */
  boolean ranks() {
    return ranks;
  }

  /** Returns the objective where the last descent ended. */
  double value() {
    return value;
  }

  private boolean pass(Placement at) {
    int ports = rowOf.length;
    boolean moved = false;
    out = -1;
    for (int step = 0; settled < ports && step < ports; step++, steps++) {
      int from = at.points[next];
      boolean better = shares[next] < 1 ? moveJoined(at, next) : moveAlone(at, next);
      settled = better ? 1 : settled + 1;
      moved |= better;
      if (from != at.points[next]) {
        candidates.move(from, at.points[next]);
        repeated = visited.move(next, from, at.points[next]);
        settled = repeated ? ports : settled;
      }
      next = next + 1 == ports ? 0 : next + 1;
    }
    return moved;
  }

  private boolean moveAlone(Placement at, int port) {
    int count = candidates.list(at.points[port]);
    if (count == 0) {
      return false;
    }
    takeOut(port);
    int point = candidates.best(count, MARGIN);
    if (point < 0) {
      return false;
    }
    for (int k = 0; k < users; k++) {
      row.set(0, k, candidates.table.real(k, point), candidates.table.imag(k, point));
    }
    exchange.replace(row);
    take(at, port, point, 1, 0, row);
    return true;
  }

  private boolean moveJoined(Placement at, int port) {
    takeOut(port);
    int point = at.points[port];
    double share = shares[port];
    joiner.leave(rows, out, point, share * at.turnRe[port], share * at.turnIm[port]);
    joiner.align(point);
    if (join(at, port, joiner.first) || join(at, port, joiner.second)) {
      return true;
    }
    double kept = joiner.real(point) * at.turnRe[port] - joiner.imag(point) * at.turnIm[port];
    double wanted = (1 - MISALIGNED) * joiner.square(point) - Double.MIN_NORMAL;
    return wanted > 0 && kept * Math.abs(kept) < wanted && join(at, port, point);
  }

  private boolean join(Placement at, int port, int point) {
    if (point < 0) {
      return false;
    }
    double inverse = 1 / Math.sqrt(joiner.square(point));
    double re = joiner.real(point) * inverse;
    double im = -joiner.imag(point) * inverse;
    if (grid != null) {
      int level = grid.nearest(re, im);
      re = grid.cos(level);
      im = grid.sin(level);
      if (point == at.points[port] && re == at.turnRe[port] && im == at.turnIm[port]) {
        return false;
      }
    }
    double share = shares[port];
    // The smaller a port's part of its row, the less it can add.
    boolean gains = joiner.join(point, share * re, share * im, 2 * share * share * MARGIN);
    if (gains) {
      take(at, port, point, re, im, joiner.row);
    }
    return gains;
  }

  /** The ports of one row share the inverse without it. */
  private void takeOut(int port) {
    if (rowOf[port] != out) {
      out = rowOf[port];
      exchange.takeOut(rows, out);
    }
  }

  private void take(Placement at, int port, int point, double re, double im, Dense newRow) {
    at.points[port] = point;
    at.turnRe[port] = re;
    at.turnIm[port] = im;
    rows.copyRow(rowOf[port], newRow, 0);
  }

  private void addToRow(Placement at, int port) {
    Dense table = candidates.table;
    double tr = shares[port] * at.turnRe[port];
    double ti = shares[port] * at.turnIm[port];
    for (int k = 0, from = at.points[port], to = rowOf[port] * users; k < users; k++, to++) {
      rows.re[to] += table.re[from] * tr - table.im[from] * ti;
      rows.im[to] += table.re[from] * ti + table.im[from] * tr;
      from += table.stride;
    }
  }

  /** Returns the ports tried since this was last called. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }
}
