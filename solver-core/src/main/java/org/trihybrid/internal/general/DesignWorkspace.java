package org.trihybrid.internal.general;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.kernels.Simd;
import org.trihybrid.internal.model.Demands;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Score;
import org.trihybrid.internal.model.Streams;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.linalg.LinearAlgebra;

/** One state of a design, and the parts that evaluate and improve it. */
public final class DesignWorkspace {
  /** The climbs between moves only have to rank. */
  public static final double ROUGH = 3e-4;

  private static final double JITTER = 0.1;

  public final Problem problem;
  public final LinearAlgebra algebra;
  public final Kernels kernels = Simd.kernels();

  /** Each port's point. */
  public final int[] points;

  /** H, with a row a port. */
  public final BackendKernelMatrix channel;

  public final Prices prices;
  public final BandUplink uplink;
  public final Goal goal;

  /** The merit, as last evaluated. */
  public double merit;

  final Climb climb;

  /** The network's own stage. */
  final Network.Stage own;

  /** The stage in use, which may be that one's stand-in for a while. */
  Network.Stage stage;

  /** Whether another set of served streams came close. */
  boolean contested;

  private final Blocks directions;
  private @Nullable Whitened gains;
  private @Nullable Dense table;

  DesignWorkspace(Problem problem, Network network, LinearAlgebra algebra) {
    this.problem = problem;
    this.algebra = algebra;
    points = new int[problem.ports()];
    channel =
        new BackendKernelMatrix(
            algebra, problem.ports(), problem.antennas() * problem.subcarriers());
    prices = new Prices(problem);
    uplink = new BandUplink(kernels, problem.users(), problem.links(), false);
    goal = Goal.of(problem, uplink, prices);
    climb = new Climb(problem, uplink, goal);
    directions = new Blocks(algebra, problem.links().antennas());
    own = network.open(this);
    stage = own;
  }

  /** Returns the channel at all points. */
  public Whitened gains() {
    return Objects.requireNonNull(gains);
  }

  /** Returns that with a row a point. */
  public Dense table() {
    return Objects.requireNonNull(table);
  }

  /** Returns whether a stand-in takes the network's place. */
  boolean standsIn() {
    return !stage.equals(own);
  }

  /** Takes up a channel and points, with the network's stand-in and no prices. */
  void load(Whitened all, int[] selection) {
    gains = all;
    table = all.rows();
    for (int port = 0; port < points.length; port++) {
      place(port, selection[port]);
    }
    prices.reset();
    if (problem.demands().aim() == Demands.Aim.LEAST_POWER) {
      prices.limitTo(problem.searchBudget(all));
    }
    own.reset();
    stage = own.standIn();
    contested = false;
  }

  /** Takes up a draft. */
  void load(Whitened all, Draft draft) {
    load(all, draft.points);
    restore(draft);
  }

  /** Goes back to a draft on the present points, and keeps the prices. */
  void restore(Draft draft) {
    contested = draft.contested;
    stage = draft.standsIn ? own.standIn() : own;
    draft.setting.give(own);
    uplink.shape.copyFrom(draft.shape);
    uplink.reshaped();
    goal.split.copyFrom(draft.split);
    merit = draft.merit;
  }

  /** Writes the state into a draft, and returns that. */
  Draft save(Draft draft) {
    System.arraycopy(points, 0, draft.points, 0, points.length);
    draft.standsIn = standsIn();
    draft.setting.take(own);
    draft.shape.copyFrom(uplink.shape);
    draft.split.copyFrom(goal.split);
    draft.merit = merit;
    draft.contested = contested;
    return draft;
  }

  /** Puts a port on a point. */
  public void place(int port, int point) {
    points[port] = point;
    channel.dense.copyRow(port, table(), point);
    channel.push(port);
  }

  /** Takes a port's channel away, until it is placed again. */
  void lift(int port) {
    channel.dense.clearRow(port);
    channel.push(port);
  }

  /** Starts T afresh, near each user's strongest directions. */
  void startStreams() {
    startStreams(Streams.of(0, 0, 0), JITTER);
  }

  /** Does that with each entry disturbed by up to this share of the user's mean amplitude. */
  void startStreams(UniformRandomProvider random, double spread) {
    stage.project();
    double gain = 0;
    for (int user = 0; user < problem.users(); user++) {
      gain += uplink.gain(user) / problem.antennas();
    }
    double[] shares = problem.weights().clone();
    if (problem.demands().hasTargets()) {
      Arrays.fill(shares, 1);
    }
    directions.start(uplink, shares, Math.min(prices.budget(), problem.firstPower(gains(), gain)));
    disturb(random, spread);
    goal.restart();
  }

  /**
   * Starts T from a design: each user sends as it would listen, with its streams' powers. A stream
   * that is off keeps a trace of a fresh start, and so a direction.
   */
  void startStreams(Precoder seed) {
    startStreams();
    if (seed.digitals().size() == problem.subcarriers()) {
      Dense shape = uplink.shape;
      Dense heard = new Dense(shape.rows(), shape.columns());
      new Score(problem, gains(), seed, heard);
      for (int at = 0; problem.links().antennas() == 1 && at < heard.re.length; at++) {
        heard.re[at] = Math.sqrt(heard.re[at] * heard.re[at] + heard.im[at] * heard.im[at]);
        heard.im[at] = 0;
      }
      Matrices.scale(shape, 1e-6, shape);
      Matrices.add(heard, 1, shape);
      uplink.reshaped();
      goal.restart();
    }
  }

  /** Starts T at these powers of users with one antenna, for one subcarrier after another. */
  void startStreams(double[] powers) {
    stage.project();
    double trace = 1e-12 * Matrices.sum(powers) / powers.length;
    for (int at = 0, users = problem.users(); at < powers.length; at++) {
      uplink.shape.set(at % users, at / users, Math.sqrt(powers[at] + trace), 0);
    }
    uplink.reshaped();
    goal.restart();
  }

  /** Alike users or subcarriers must start apart, or no climb could tell them apart. */
  private void disturb(UniformRandomProvider random, double spread) {
    Dense shape = uplink.shape;
    boolean complex = problem.links().antennas() > 1;
    for (int k = 0, at = 0; k < problem.users(); k++) {
      double size =
          spread * Math.sqrt(uplink.shapePowers[k] * problem.subcarriers() / uplink.entries());
      for (int end = at + uplink.entries(); at < end; at++) {
        shape.re[at] += size * (2 * random.nextDouble() - 1);
        shape.im[at] += complex ? size * (2 * random.nextDouble() - 1) : 0;
      }
    }
    uplink.reshaped();
  }

  /** Returns the merit after the points or the phases have changed. */
  public double appraise() {
    stage.project();
    return goal.merit();
  }

  /** Improves T and the stage's variables, and returns the merit. */
  public double solve(double tolerance) {
    stage.project();
    merit = climb.climb(stage.variables() > 0 ? stage : null, tolerance);
    return merit;
  }

  /** Improves T alone, and returns the merit. */
  double solveHeld(double tolerance) {
    stage.project();
    merit = climb.climb(null, tolerance);
    return merit;
  }
}
