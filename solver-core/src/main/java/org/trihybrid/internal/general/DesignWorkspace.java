package org.trihybrid.internal.general;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.kernels.Simd;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Streams;
import org.trihybrid.linalg.LinearAlgebra;

/** One state of a design, and the parts that evaluate and improve it. */
final class DesignWorkspace {
  private static final double JITTER = 0.1;

  final Problem problem;
  final LinearAlgebra algebra;
  final Kernels kernels = Simd.kernels();

  /** Each port's point. */
  final int[] points;

  /** H, with a row a port. */
  final BackendKernelMatrix channel;

  final Prices prices;
  final BandUplink uplink;
  final Goal goal;
  final Climb climb;

  /** The stage in use. An array with phases may be treated as fully digital for a while. */
  Stage stage;

  /** The merit, as last evaluated. */
  double merit;

  /** Whether another set of served streams came close. */
  boolean contested;

  private final DigitalStage digital;
  private final @Nullable HybridStage hybrid;
  private final Blocks directions;
  private @Nullable Table table;

  DesignWorkspace(Problem problem, LinearAlgebra algebra) {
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
    digital = new DigitalStage(kernels, problem, channel.dense, prices, uplink.gram);
    hybrid =
        problem.wiring().shifters() == 0
            ? null
            : new HybridStage(algebra, kernels, problem, channel, prices, uplink);
    stage = digital;
    directions = new Blocks(algebra, problem.links().antennas());
  }

  Table table() {
    return Objects.requireNonNull(table);
  }

  /** Returns the stage with the phases, which a fully digital array lacks. */
  HybridStage hybrid() {
    return Objects.requireNonNull(hybrid);
  }

  boolean isHybrid() {
    return stage instanceof HybridStage;
  }

  /** Takes up a channel and points, as a fully digital array with no prices. */
  void load(Table gains, int[] selection) {
    table = gains;
    for (int port = 0; port < points.length; port++) {
      place(port, selection[port]);
    }
    prices.reset();
    stage = digital;
    contested = false;
  }

  /** Takes up a draft. One from another number of subcarriers gives only its points and phases. */
  void load(Table gains, Draft draft) {
    load(gains, draft.points);
    restore(draft);
  }

  /** Goes back to a draft on the present points, and keeps the prices. */
  void restore(Draft draft) {
    contested = draft.contested;
    stage = draft.hybrid ? hybrid() : digital;
    if (draft.hybrid) {
      hybrid().analog.copyFrom(draft.analog);
    }
    if (draft.shape.columns() == uplink.shape.columns()) {
      uplink.shape.copyFrom(draft.shape);
      uplink.reshaped();
      goal.split.copyFrom(draft.split);
      merit = draft.merit;
    } else {
      startStreams();
    }
  }

  /** Writes the state into a draft, and returns that. */
  Draft save(Draft draft) {
    System.arraycopy(points, 0, draft.points, 0, points.length);
    draft.hybrid = isHybrid();
    if (draft.hybrid) {
      draft.analog.copyFrom(hybrid().analog);
    }
    draft.shape.copyFrom(uplink.shape);
    draft.split.copyFrom(goal.split);
    draft.merit = merit;
    draft.contested = contested;
    return draft;
  }

  /** Treats the array as fully digital again. */
  void forgetPhases() {
    stage = digital;
  }

  /** Puts a port on a point. */
  void place(int port, int point) {
    points[port] = point;
    table().copy(point, channel.dense, port);
    channel.push(port);
  }

  /** Takes a port's channel away, until it is placed again. */
  void lift(int port) {
    Dense rows = channel.dense;
    Arrays.fill(rows.re, port * rows.stride, (port + 1) * rows.stride, 0);
    Arrays.fill(rows.im, port * rows.stride, (port + 1) * rows.stride, 0);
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
    for (int row = 0; row < problem.antennas(); row++) {
      for (int lane = 0; lane < problem.subcarriers(); lane++) {
        gain += uplink.gram.re[uplink.gram.at(row, row) + lane];
      }
    }
    gain /= (double) problem.antennas() * problem.subcarriers();
    double[] shares = problem.weights().clone();
    if (problem.demands().hasTargets()) {
      Arrays.fill(shares, 1);
    }
    directions.start(uplink, shares, Math.min(problem.budget(), problem.bestPower(gain)));
    disturb(random, spread);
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
  double appraise() {
    stage.project();
    return goal.merit();
  }

  /** Improves T and any phases, and returns the merit. */
  double solve(double tolerance) {
    stage.project();
    merit = climb.climb(isHybrid() ? hybrid : null, tolerance);
    return merit;
  }

  /** Improves T alone, and returns the merit. */
  double solveHeld(double tolerance) {
    stage.project();
    merit = climb.climb(null, tolerance);
    return merit;
  }
}
