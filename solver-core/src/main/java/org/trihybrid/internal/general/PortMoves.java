package org.trihybrid.internal.general;

import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.internal.model.Occupancy;
import org.trihybrid.internal.model.Parallel;
import org.trihybrid.internal.model.PowerSplit;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.search.Kicker;
import org.trihybrid.internal.search.State;

/** Moves the ports of any network. The points are ranked without a port, and the best is tried. */
public final class PortMoves {
  /** What a stage must do for that. */
  public interface Socket {

    /** Cuts a port off. */
    default void detach(int port) {}

    /**
     * Returns the index of the listed point that suits that port best, or -1 if it should stay as
     * it was. The first is its own, and the uplink is evaluated without it.
     */
    int choose(int port, int[] points, int count, double[] weights, double margin);

    /** Connects the port as suits a listed point, or for -1 as it was. */
    default void attach(int port, int index) {}
  }

  /** A move must gain this share of one port's part of the merit. */
  private static final double MARGIN = 1e-3;

  private final DesignWorkspace bench;
  private final Problem problem;
  private final Socket socket;
  private final Kicker kicker;
  private final Occupancy occupancy;
  private final long[] open;
  private final int[] listed;
  private final PowerSplit split;
  private final double[] weights;

  private long steps;
  private int next;
  private int settled;

  /** Creates the workspace, given each subarray's first port and then the number of ports. */
  public PortMoves(DesignWorkspace bench, Socket socket, int[] subarrays) {
    this.bench = bench;
    this.socket = socket;
    problem = bench.problem;
    kicker = new Kicker(problem, subarrays);

    occupancy = new Occupancy(problem.geometry());
    open = occupancy.newSet();
    listed = new int[problem.points()];
    split = new PowerSplit(problem.users());
    weights = new double[problem.users()];
  }

  /** Begins a descent at a port. */
  void begin(int first) {
    next = first;
    settled = 0;
  }

  /** Throws a few ports of an evaluated workspace to other points, and begins a descent. */
  void kick(UniformRandomProvider random) {

    int[] thrown = bench.points.clone();

    int first = kicker.kick(thrown, random);
    remember();
    for (int port = 0; port < thrown.length; port++) {
      if (thrown[port] != bench.points[port]) {
        takeOut(port);
        listed[0] = thrown[port];
        socket.choose(port, listed, 1, weights, 0);
        bench.place(port, thrown[port]);
        socket.attach(port, 0);
      }
    }
    bench.merit = bench.appraise();
    begin(first);
  }

  /**
   * Gives each port of an evaluated workspace its best point, and returns whether any moved. The
   * workspace is not left evaluated.
   */
  boolean pass() {
    occupancy.reset(bench.points);
    remember();
    boolean moved = false;
    for (int step = 0; step < problem.ports() && !settled(); step++, steps++) {
      Parallel.checkInterrupt();

      boolean better = move(next);
      settled = better ? 1 : settled + 1;
      moved |= better;
      next = (next + 1) % problem.ports();
    }
    return moved;
  }

  /** Returns whether every port has stayed since the last move. */
  boolean settled() {
    return settled >= problem.ports();
  }

  private void remember() {
    split.copyFrom(bench.goal.split);
    System.arraycopy(bench.goal.weights, 0, weights, 0, weights.length);
  }

  private void takeOut(int port) {
    bench.uplink.scale(split.scales);
    bench.lift(port);
    socket.detach(port);
    bench.stage.project();
    bench.uplink.evaluate();
  }

  private boolean move(int port) {
    int from = bench.points[port];
    listed[0] = from;
    int count = 1;
    occupancy.openTo(from, open);
    for (int word = 0; word < open.length; word++) {
      count = Occupancy.list(word, open[word], listed, count);
    }
    takeOut(port);
    double margin = MARGIN * State.size(bench.merit) / problem.ports();
    int best = socket.choose(port, listed, count, weights, margin);

    if (best >= 0) {
      bench.place(port, listed[best]);
      socket.attach(port, best);
      double merit = bench.appraise();
      if (merit > bench.merit + margin) {
        bench.merit = merit;
        remember();
        occupancy.lift(from);
        occupancy.place(listed[best]);
        return true;
      }
      bench.goal.split.copyFrom(split);
    }
    bench.place(port, from);
    socket.attach(port, -1);
    return false;
  }

  /** Returns the ports tried since this was last called. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }
}
