package org.trihybrid.internal.fast;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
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

  /** From this many users on, one port a user fewer will do for that. */
  private static final int MANY_USERS = 32;

  /** From this many ports on, annealing finds more than kicks, which each repair one place. */
  private static final int MANY_PORTS = 64;

  /** The most that a move loses as annealing starts, as a share of the port's worth. */
  private static final double HEAT = 0.2;

  /** The optima of subarrays are deeper, since each port's phase suits the others'. */
  private static final double JOINED_HEAT = 3;

  /** A later annealing must be longer than the first to be likely to beat it. */
  private static final int LEAST_PASSES = 32;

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
  private final @Nullable SubarrayMover joiner;
  private final Dense row;

  /** While it anneals, the source of each move's allowance, and the most that a move may lose. */
  private @Nullable UniformRandomProvider noise;

  private double heat;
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
    ranks =
        count == problem.ports() && count >= (users < MANY_USERS ? RANKING : RANKING - 1) * users;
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
    joiner =
        count < rowOf.length ? new SubarrayMover(kernels, problem, candidates, exchange) : null;
    row = new Dense(1, users);
  }

  @Override
  public Placement[] trials() {
    return new Placement[] {at};
  }

  /** With ports to spare, a pass comes much nearer to the end of its descent. */
  @Override
  public Explorer.Pace pace(Placement first) {
    if (anneals() && !needsKicks(first)) {
      return new Explorer.Pace(0.5, LEAST_PASSES, 1, 0, 0, true);
    }
    int walks = rows.rows() < rowOf.length ? 1 : LARGE_WALKS;
    boolean easy = !first.contested && rowOf.length <= FEW_PORTS && rowOf.length >= 2 * users;
    return new Explorer.Pace(
        easy ? (walks == 1 ? 0.75 : 0.5) : 1, 1, walks, ranks ? HOPE / 6 : HOPE, WANDER);
  }

  /** Only kicks try other sets of users. Among many, one or two that are off matter little. */
  private boolean needsKicks(Placement first) {
    return first.contested && (users < MANY_USERS || 10 * first.unserved() >= users);
  }

  @Override
  public boolean anneals() {
    return rowOf.length >= MANY_PORTS;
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
      if (joiner != null && shares[next] < 1) {
        moveJoined(joiner, next);
      } else {
        moveAlone(next);
      }
      settled++;
      if (from != at.points[next]) {
        candidates.move(from, at.points[next]);
        repeated = visited.move(next, from, at.points[next]) && noise == null;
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

  /** Threshold accepting (Dueck and Scheuer, 1990), with a random threshold that falls to 0. */
  @Override
  public void anneal(int passes, boolean contested, UniformRandomProvider random) {
    noise = random;
    for (int left = passes; left > 0; left--) {
      heat = (joiner == null ? HEAT : JOINED_HEAT) * left / passes;
      pass(1, contested);
      settled = 0;
    }
    noise = null;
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
    int point = candidates.best(count, margin());
    if (point >= 0) {
      row.copyRow(0, candidates.rows, point);
      exchange.replace(row);
      at.points[port] = point;
    }
  }

  /** Returns the share of its row's worth that a move must gain. While hot, a move may lose. */
  private double margin() {
    return noise == null ? MARGIN : -heat * noise.nextDouble();
  }

  private void moveJoined(SubarrayMover mover, int port) {
    takeOut(port);
    int point = at.points[port];
    double share = shares[port];
    mover.leave(rows, out, point, share * at.turnRe[port], share * at.turnIm[port]);
    double bar = noise == null ? SubarrayMover.ALIGNED : 0;
    int rival = mover.nextRival(point, bar);
    if (rival >= 0
        && (join(mover, port, rival, margin())
            || join(mover, port, mover.nextRival(point, bar), margin()))) {
      return;
    }
    // Of two ports, the other's moves keep this one's phase right.
    if (grid == null && share > 0.7) {
      return;
    }
    double wanted = (1 - MISALIGNED) * mover.measure(point) - Double.MIN_NORMAL;
    double kept = mover.real * at.turnRe[port] - mover.imag * at.turnIm[port];
    if (wanted > 0 && kept * Math.abs(kept) < wanted) {
      join(mover, port, point, MARGIN);
    }
  }

  private boolean join(SubarrayMover mover, int port, int point, double margin) {
    double square = point < 0 ? 0 : mover.measure(point);
    if (square < Double.MIN_NORMAL) {
      return false;
    }
    double inverse = 1 / Math.sqrt(square);
    double re = mover.real * inverse;
    double im = -mover.imag * inverse;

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
    boolean gains = mover.join(point, share * re, share * im, share * share * margin);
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
    double re = shares[port] * at.turnRe[port];
    double im = shares[port] * at.turnIm[port];
    candidates.add(rows, rowOf[port], at.points[port], re, im, rows, rowOf[port]);
  }
}
