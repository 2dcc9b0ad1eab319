package org.trihybrid.internal.fast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.fast.dual.Scheduler;
import org.trihybrid.internal.fast.dual.Uplink;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.kernels.Simd;
import org.trihybrid.internal.model.Parallel;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.search.Descents;
import org.trihybrid.internal.search.Explorer;
import org.trihybrid.internal.search.Placement;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/**
 * Moves one port at a time to its best free point, with the uplink powers held. A port belongs to
 * one row of the effective channel: its own for {@code fd} and {@code fc}, and its subarray's
 * phased sum for {@code pc}. One inverse without that row scores all its candidates.
 */
public final class Descent implements Descents {
  /**
   * A move must add this share of the row's worth; smaller gains cost more steps than they bring.
   */
  private static final double MARGIN = 4e-3;

  /** A port that stays is turned afresh once it has lost this share of its squared alignment. */
  private static final double MISALIGNED = 0.05;

  /** From this many ports a user on, the points are ranked once a pass. */
  private static final int RANKING = 3;

  private static final double WANDER = 0.03;
  private static final double HOPE = 0.3;
  private static final int LARGE_WALKS = 8;

  /**
   * Up to this many ports, with two or more a user and no doubt whom to serve, there are few
   * optima.
   */
  private static final int FEW_PORTS = 16;

  /**
   * A trial's powers only have to rank it. More users bring closer rivals, so their square divides
   * this.
   */
  private static final double TOLERANCE = 1e-2;

  private final Placement at;

  private final Scheduler scheduler;

  /** The ends of earlier descents, at which a later one stops. */
  private final Visited visited;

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

  /** Creates the workspace, given each row's first port and then the number of ports. */
  public Descent(Problem problem, int[] firsts, LinearAlgebra algebra) {
    grid = problem.quantised() ? new PhaseGrid(problem.phaseBits()) : null;
    at = new Placement(problem);
    Uplink uplink = new Uplink(algebra, problem);
    scheduler = new Scheduler(problem, uplink);
    users = problem.users();
    int count = firsts.length - 1;
    ranks = count == problem.ports() && count >= RANKING * users;
    rowOf = new int[problem.ports()];
    shares = new double[problem.ports()];
    for (int row = 0; row < count; row++) {
      Arrays.fill(rowOf, firsts[row], firsts[row + 1], row);
      Arrays.fill(
          shares, firsts[row], firsts[row + 1], 1 / Math.sqrt(firsts[row + 1] - firsts[row]));
    }
    visited = new Visited(firsts);
    Kernels kernels = Simd.kernels();
    rows = new Dense(count, users);
    exchange = new Exchange(kernels, problem, uplink);

    candidates = new Candidates(kernels, problem, exchange);
    joiner = new SubarrayMover(kernels, candidates, exchange, grid);
    row = new Dense(1, users);
  }

  @Override
  public Placement[] trials() {
    return new Placement[] {at};
  }

  /** With ports to spare, a pass comes much nearer to the end of its descent. */
  @Override
  public Explorer.Pace pace(Placement first) {
    int walks = rows.rows() < rowOf.length ? 1 : LARGE_WALKS;
    boolean easy = !first.contested && rowOf.length <= FEW_PORTS && rowOf.length >= 2 * users;
    return new Explorer.Pace(
        easy ? (walks == 1 ? 0.75 : 0.5) : 1, 1, walks, ranks ? HOPE / 6 : HOPE, WANDER);
  }

  @Override
  public void use(Whitened channel) {
    candidates.use(channel);
    visited.clear();
    repeated = true;
  }

  @Override
  public void load(int lane, int first) {
    if (!repeated) {
      visited.end();
    }
    visited.load(at.points);
    candidates.load(at.points);
    rows.clear();
    for (int port = 0; port < rowOf.length; port++) {
      addToRow(port);
    }
    exchange.restart(rows);
    next = first;
    settled = 0;
    repeated = false;
  }

  @Override
  public void reckon(int lanes) {
    exchange.hold(at.powers);
    exchange.publish();
    at.merit = scheduler.tune(at.powers, TOLERANCE / (users * users));
  }

  @Override
  public int pass(int lanes, boolean contested) {
    Parallel.checkInterrupt();
    exchange.hold(at.powers);
    if (ranks) {
      candidates.rank();
    }
    int ports = rowOf.length;
    out = -1;
    for (int step = 0; settled < ports && step < ports; step++) {
      int from = at.points[next];
      if (shares[next] < 1) {
        moveJoined(next);
      } else {
        moveAlone(next);
      }
      settled++;
      if (from != at.points[next]) {
        candidates.move(from, at.points[next]);
        repeated = visited.move(next, from, at.points[next]);
        settled = repeated ? ports : 1;
      }
      next = next + 1 == ports ? 0 : next + 1;
    }
    at.merit = repeated ? Double.NEGATIVE_INFINITY : exchange.value();
    if (contested && !repeated) {
      reckon(lanes);
    }
    return settled < ports ? 1 : 0;
  }

  @Override
  public void writeGram(int lane, Matrix to) {
    exchange.gram().writeTo(to);
  }

  private void moveAlone(int port) {
    int count = candidates.list(at.points[port]);
    if (count == 0) {
      return;
    }
    takeOut(port);
    int point = candidates.best(count, MARGIN);
    if (point >= 0) {
      for (int k = 0; k < users; k++) {
        row.set(0, k, candidates.table.real(k, point), candidates.table.imag(k, point));
      }
      exchange.replace(row);
      at.points[port] = point;
    }
  }

  private void moveJoined(int port) {
    takeOut(port);
    int point = at.points[port];
    double share = shares[port];
    joiner.leave(rows, out, point, share * at.turnRe[port], share * at.turnIm[port]);
    joiner.align(point);
    if (join(port, joiner.first) || join(port, joiner.second)) {
      return;
    }

    // Of two ports, the other's moves keep this one's phase right.
    if (grid == null && share > 0.7) {
      return;
    }
    double kept = joiner.real(point) * at.turnRe[port] - joiner.imag(point) * at.turnIm[port];
    double wanted = (1 - MISALIGNED) * joiner.square(point) - Double.MIN_NORMAL;
    if (wanted > 0 && kept * Math.abs(kept) < wanted) {
      join(port, point);
    }
  }

  private boolean join(int port, int point) {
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
    boolean gains = joiner.join(point, share * re, share * im, share * share * MARGIN);
    if (gains) {
      at.points[port] = point;
      at.turnRe[port] = re;
      at.turnIm[port] = im;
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

  private void addToRow(int port) {
    Dense table = candidates.table;
    double tr = shares[port] * at.turnRe[port];
    double ti = shares[port] * at.turnIm[port];
    for (int k = 0, from = at.points[port], to = rowOf[port] * users; k < users; k++, to++) {
      rows.re[to] += table.re[from] * tr - table.im[from] * ti;
      rows.im[to] += table.re[from] * ti + table.im[from] * tr;
      from += table.stride;
    }
  }
}
