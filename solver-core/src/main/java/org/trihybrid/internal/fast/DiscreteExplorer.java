package org.trihybrid.internal.fast;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Architecture;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.internal.fast.dual.FixedPoints;
import org.trihybrid.internal.fast.dual.Scheduler;
import org.trihybrid.internal.fast.dual.Uplink;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.kernels.Simd;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.Parallel;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.search.Explorer;
import org.trihybrid.internal.search.Kicker;
import org.trihybrid.internal.search.Placement;
import org.trihybrid.internal.search.State;
import org.trihybrid.linalg.LinearAlgebra;

/**
 * Explores the discrete phases, the points and the served users of the paper's problem. It starts
 * from any method's design with continuous phases.
 */
public final class DiscreteExplorer implements Explorer<Placement> {
  private static final double WANDER = 0.015;
  private static final double HOPE = 0.06;

  /** The powers are tuned for a placement within this share of one user's part of the best. */
  private static final double NEAR = 0.01;

  private static final int MAX_PASSES = 30;
  private static final int LARGE_WALKS = 8;

  private final Problem problem;
  private final boolean partial;
  private final PhaseGrid grid;
  private final Scheduler scheduler;
  private final Span span;
  private final Exchange exchange;
  private final PhaseMoves phases;
  private final PointMoves points;

  private final Kicker kicker;
  private final FixedPoints solver;

  /** Solves the phases as if the rounding error were noise. */
  private final FixedPoints cautious;

  private final Placement kept;
  private final Placement trial;
  private @Nullable Whitened channel;

  /** The next move: a chain, or one past the last chain for the points. */
  private int next;

  private int firstPort;
  private int settled;
  private long steps;

  /** Creates the workspace. Its moves change points only if the problem's are movable. */
  public DiscreteExplorer(Problem problem, LinearAlgebra algebra) {
    this.problem = problem;
    partial = problem.wiring().architecture() == Architecture.PC;
    grid = new PhaseGrid(problem.phaseBits());
    Kernels kernels = Simd.kernels();
    Uplink uplink = new Uplink(algebra, problem);
    scheduler = new Scheduler(problem, uplink);
    span = new Span(kernels, problem, grid);
    exchange = new Exchange(kernels, problem, uplink);
    phases = new PhaseMoves(kernels, problem, grid, span, exchange);
    points = new PointMoves(kernels, problem, grid, span, exchange);

    kicker = new Kicker(problem, problem.wiring().subarrays());
    solver = new FixedPoints(problem, algebra);
    cautious = new FixedPoints(problem, algebra, grid.noise());
    kept = new Placement(problem);
    trial = new Placement(problem);
  }

  /**
   * The seed of {@code fc} may lean on nearly parallel columns, so cautious phases are tried too.
   */
  @Override
  public Placement start(Whitened exact, @Nullable Precoder seed, UniformRandomProvider random) {
    channel = exact.rounded();
    int[] selection = Objects.requireNonNull(seed).selection();
    Placement plain = round(selection, seed.analog());
    if (partial) {
      return plain;
    }
    double[] powers = new double[problem.users()];
    cautious.load(channel(), selection);
    cautious.solveDigital(powers);
    cautious.matchPhases(powers, random);
    cautious.solve(powers);
    Placement other = round(selection, cautious.outcome(selection, powers).precoder().analog());
    return other.merit > plain.merit ? other : plain;
  }

  private Placement round(int[] selection, ComplexMatrix analog) {
    System.arraycopy(selection, 0, trial.points, 0, selection.length);
    for (int chain = 0; chain < analog.columns(); chain++) {
      for (int port = 0; port < analog.rows(); port++) {
        trial.levels[chain][port] =
            grid.nearest(analog.real(port, chain), analog.imag(port, chain));
      }
    }
    load(0, 0);
    scheduler.share(problem.bestPower(exchange.gram.trace() / problem.users()), trial.powers);
    descend(0);
    scheduler.choose(trial.powers);
    return alternate();
  }

  /**
   * A large {@code fc} array gains little from kicks, and a coarse one much. Each bit beyond three
   * quarters what rounding loses, and halves them.
   */
  @Override
  public Pace pace(Whitened exact, Placement first) {
    double kicks = problem.isCoarse() ? 4 : partial ? 3 : problem.large() ? 1 : 2;
    kicks /= 1 << Math.max(0, problem.phaseBits() - 3);

    return new Pace(
        kicks,
        1,
        partial ? 1 : LARGE_WALKS,
        first.contested || problem.isCoarse() ? 1e3 : HOPE,
        WANDER);
  }

  @Override
  public void begin(Whitened exact, Placement from) {
    channel = exact.rounded();
    kept.copyFrom(from);
  }

  /** Draws one chain's phases afresh, sometimes with other entries or points. */
  @Override
  public void kick(int lane, Placement best, UniformRandomProvider random) {

    trial.copyFrom(kept);
    if (best.contested && random.nextInt(3) == 0) {
      scheduler.shake(trial.powers, random);
    }
    int ports = problem.ports();
    boolean heavy = problem.isCoarse() && random.nextBoolean();
    boolean throwing = problem.movable() && random.nextInt(4) < (heavy ? 3 : 1);
    int port = throwing ? kicker.kick(trial.points, random) : 0;
    if (problem.movable() && random.nextInt(4) < (heavy ? 3 : 1)) {
      Kicker.trade(trial.points, random.nextInt(ports), random.nextInt(ports));
    }
    int chain = random.nextInt(problem.users());
    Arrays.setAll(trial.levels[chain], any -> random.nextInt(grid.levels()));
    // A chain of pc has few ports, so one of them alone is a weak kick.
    for (int more = random.nextInt(heavy || partial ? 2 * ports : 2); more > 0; more--) {
      trial.levels[random.nextInt(problem.users())][random.nextInt(ports)] =
          random.nextInt(grid.levels());
    }
    load(chain, port);
  }

  @Override
  public int pass(Placement best, int lanes) {
    return pass(best) ? 1 : 0;
  }

  private boolean pass(Placement best) {

    trial.merit = descend(1);
    if (best.contested || !State.beats(best.merit, trial.merit, NEAR / problem.users())) {
      trial.merit = scheduler.tune(trial.powers);
    }
    return settled < moves();
  }

  @Override
  public double merit(int lane) {
    return trial.merit;
  }

  @Override
  public Placement settle(int lane) {

    return alternate();
  }

  /** Alternates between descents and the best powers, until those hardly change. */
  private Placement alternate() {
    double held = Double.NEGATIVE_INFINITY;
    for (int round = 0;
        round == 0 || (round < MAX_PASSES && trial.merit > held * (1 + 1e-4));
        round++) {
      load(0, 0);
      held = descend(MAX_PASSES);
      trial.merit = scheduler.choose(trial.powers);
      trial.contested = scheduler.contested();
    }

    return new Placement(problem).copyFrom(trial);
  }

  @Override
  public void keep(int lane) {
    kept.copyFrom(trial);
  }

  @Override
  public Outcome finish(Whitened exact, Placement at, UniformRandomProvider random) {
    double[] powers = at.powers.clone();
    solver.load(exact.rounded(), at.points);
    solver.solveHeld(grid, at.levels, powers);
    return solver.outcome(at.points, powers);
  }

  private Whitened channel() {
    return Objects.requireNonNull(channel);
  }

  /** Takes up the trial, so that its descent starts at a chain, and its points at a port. */
  private void load(int chain, int port) {
    span.load(channel(), trial);
    span.writeTo(exchange.gram);
    exchange.restart();
    points.load(channel(), trial);
    next = chain;
    firstPort = port;
    settled = 0;
  }

  private int moves() {
    return trial.levels.length + (problem.movable() ? 1 : 0);
  }

  /** Goes on descending, gives the uplink the result's Gram matrix, and returns the objective. */
  private double descend(int passes) {
    exchange.hold(trial.powers);
    for (int move = 0; settled < moves() && move < passes * moves(); move++) {
      Parallel.checkInterrupt();
      if (next < trial.levels.length) {
        settled = phases.improve(trial, next) ? 1 : settled + 1;
        steps++;
      } else {
        settled = points.improve(channel(), trial, firstPort) ? 0 : settled + 1;
        steps += trial.points.length;
      }
      next = next + 1 == moves() ? 0 : next + 1;
    }
    return exchange.publish();
  }

  @Override
  public long takeIterations() {
    long taken =
        steps + scheduler.takeIterations() + solver.takeIterations() + cautious.takeIterations();
    steps = 0;
    return taken;
  }
}
