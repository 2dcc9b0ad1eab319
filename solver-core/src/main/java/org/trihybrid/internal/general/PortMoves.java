package org.trihybrid.internal.general;

import org.jspecify.annotations.Nullable;
import org.trihybrid.Architecture;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Occupancy;
import org.trihybrid.internal.model.Parallel;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Wiring;

/** Moves one port at a time. The points are ranked without it, and the best is tried. */
final class PortMoves {
  /** A move must gain this share of one port's part of the merit. */
  private static final double MARGIN = 1e-3;

  /** A point is tried for a port behind phases if it aligns this well, against the port's own. */
  private static final double ALIGNED = 0.9;

  private final DesignWorkspace bench;
  private final Problem problem;
  private final Ranker ranker;
  private final Occupancy occupancy;
  private final long[] open;
  private final int[] listed;
  private final PowerSplit split;
  private final double[] weights;
  private final Dense phases;
  private long steps;
  private int settled;

  PortMoves(DesignWorkspace bench) {
    this.bench = bench;
    problem = bench.problem;
    ranker = new Ranker(bench);
    occupancy = new Occupancy(problem.geometry());
    open = occupancy.newSet();
    listed = new int[problem.points()];
    split = new PowerSplit(problem.users());
    weights = new double[problem.users()];
    phases = new Dense(1, problem.wiring().chains());
  }

  /**
   * Gives each port in turn its best point, and returns whether any moved. The workbench must be
   * evaluated, and is left with the right merit but not evaluated.
   *
   * @param grid the levels of the phases, if they are to stay on them
   */
  boolean pass(int first, @Nullable PhaseGrid grid) {
    occupancy.reset(bench.points);
    remember();
    boolean moved = false;
    for (int step = 0; step < problem.ports() && settled < problem.ports(); step++, steps++) {
      Parallel.checkInterrupt();
      boolean better = move((first + step) % problem.ports(), grid);
      settled = better ? 1 : settled + 1;
      moved |= better;
    }
    return moved;
  }

  /** Starts a descent. Its passes end once every port has stayed since the last move. */
  void begin() {
    settled = 0;
  }

  /** Returns whether the descent has no move left to make. */
  boolean settled() {
    return settled >= problem.ports();
  }

  /** Gives a port that was thrown to another point the phases that suit it there. */
  void realign(int port, @Nullable PhaseGrid grid) {
    if (!isAlone(port)) {
      bench.uplink.scale(bench.goal.split.scales);
      takeOut(port);
      ranker.prepare(bench.goal.weights);
      listed[0] = bench.points[port];
      ranker.scoreJoined(listed, 1, port);
      bench.place(port, listed[0]);
      ranker.turn(port, 0, grid);
    }
  }

  private void remember() {
    split.copyFrom(bench.goal.split);
    System.arraycopy(bench.goal.weights, 0, weights, 0, weights.length);
  }

  private boolean isAlone(int port) {
    Wiring wiring = problem.wiring();
    return !bench.isHybrid()
        || (wiring.architecture() == Architecture.PC && wiring.size(wiring.chainOf(port)) == 1);
  }

  private void takeOut(int port) {
    bench.lift(port);
    if (!isAlone(port)) {
      Dense analog = bench.hybrid().analog;
      phases.copyRow(0, analog, port);
      for (int chain = 0; chain < analog.columns(); chain++) {
        analog.set(port, chain, 0, 0);
      }
    }
    bench.stage.project();
    bench.uplink.evaluate();
  }

  private boolean move(int port, @Nullable PhaseGrid grid) {
    int from = bench.points[port];
    int count = list(from);
    boolean alone = isAlone(port);
    if (count == 1 && (alone || grid == null)) {
      return false;
    }
    bench.uplink.scale(split.scales);
    takeOut(port);
    double margin = MARGIN * Draft.size(bench.merit) / problem.ports();
    double[] scores = ranker.scores;
    if (alone) {
      ranker.scoreAlone(listed, count, weights);
      scores[0] += margin;
    } else {
      ranker.prepare(weights);
      ranker.scoreJoined(listed, count, port);
      scores[0] *= ALIGNED;
    }
    int best = 0;
    for (int i = 1; i < count; i++) {
      // Rounding must not choose between equal points.
      best = scores[i] > scores[best] * (1 + 1e-9) ? i : best;
    }
    if (best > 0 && attempt(port, best, grid, margin)) {
      occupancy.lift(from);
      occupancy.place(listed[best]);
      return true;
    }
    if (!alone && grid != null && attempt(port, 0, grid, margin)) {
      return true;
    }
    bench.place(port, from);
    if (!alone) {
      bench.hybrid().analog.copyRow(port, phases, 0);
    }
    return false;
  }

  private boolean attempt(int port, int index, @Nullable PhaseGrid grid, double margin) {
    bench.place(port, listed[index]);
    if (!isAlone(port)) {
      ranker.turn(port, index, grid);
    }
    double merit = bench.appraise();
    if (merit > bench.merit + margin) {
      bench.merit = merit;
      remember();
      return true;
    }
    bench.goal.split.copyFrom(split);
    return false;
  }

  /** Lists a port's own point, and then those that it could move to. */
  private int list(int point) {
    listed[0] = point;
    int count = 1;
    occupancy.openTo(point, open);
    for (int word = 0; problem.movable() && word < open.length; word++) {
      count = Occupancy.list(word, open[word], listed, count);
    }
    return count;
  }

  /** Returns the ports tried since this was last called. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }
}
