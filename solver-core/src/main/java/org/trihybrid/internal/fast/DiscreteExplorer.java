package org.trihybrid.internal.fast;

import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.internal.fast.dual.Scheduler;
import org.trihybrid.internal.fast.dual.Uplink;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.linalg.LinearAlgebra;

/** Iterated local search over discrete phases, points and served users, for one thread. */
final class DiscreteExplorer {
  /** The walk goes on from a placement within this share of one user's objective of the best. */
  private static final double WANDER = 0.03;

  private static final int PASSES_A_KICK = 3;
  private static final int MAX_PASSES = 30;

  private final Problem problem;
  private final PhaseGrid grid;
  private final Uplink uplink;
  private final Scheduler scheduler;
  private final Span span;
  private final PhaseMoves phases;
  private final PointMoves points;
  private final Kicker kicker;
  private final Placement current;
  private final Placement trial;
  private long steps;

  DiscreteExplorer(Problem problem, PhaseGrid grid, LinearAlgebra algebra) {
    this.problem = problem;
    this.grid = grid;
    uplink = new Uplink(algebra, problem);
    scheduler = new Scheduler(problem, uplink);
    span = new Span(problem, grid);
    phases = new PhaseMoves(problem, grid, span, uplink);
    points = new PointMoves(problem, grid, span, uplink);
    kicker = new Kicker(problem);
    current = new Placement(problem);
    trial = new Placement(problem);
  }

  /** Finds the powers for a placement's points and phases, and descends from there. */
  void start(Whitened channel, Placement at) {
    load(channel, at);
    scheduler.share(problem.bestPower(span.gram.trace() / problem.users()), at.powers);
    scheduler.choose(at.powers);
    settle(channel, at);
  }

  /** Kicks and descends a number of times from a placement, and returns the best one met. */
  Placement walk(
      Whitened channel, Placement from, int kicks, UniformRandomProvider random, Runnable tick) {
    Placement best = new Placement(problem).copyFrom(from);
    current.copyFrom(from);
    for (int kick = 0; kick < kicks; kick++) {
      trial.copyFrom(current);
      int first = problem.movable() && random.nextInt(4) > 0 ? kicker.kick(trial, random) : 0;
      if (problem.movable() && random.nextBoolean()) {
        Kicker.trade(trial, random);
      }
      int chain = scramble(trial, random);
      if (best.contested && random.nextInt(3) == 0) {
        scheduler.shake(trial.powers, random);
      }
      descend(channel, trial, chain + 1, first, PASSES_A_KICK);
      trial.value = scheduler.tune(trial.powers);
      if (trial.beats(best.value)) {
        settle(channel, trial);
        best.copyFrom(trial);
      }
      if (trial.value > best.value * (1 - WANDER / problem.users())) {
        current.copyFrom(trial);
      }
      tick.run();
    }
    return best;
  }

  /** Draws one chain's phases afresh and a few other entries too, and returns that chain. */
  private int scramble(Placement at, UniformRandomProvider random) {
    int chain = random.nextInt(at.levels.length);
    for (int port = 0; port < at.points.length; port++) {
      at.levels[chain][port] = random.nextInt(grid.levels());
    }
    for (int more = random.nextInt(1 + at.points.length); more > 0; more--) {
      at.levels[random.nextInt(at.levels.length)][random.nextInt(at.points.length)] =
          random.nextInt(grid.levels());
    }
    return chain;
  }

  /** Alternates between descents and the best powers, until those hardly change. */
  private void settle(Whitened channel, Placement at) {
    for (int round = 0; round < MAX_PASSES; round++) {
      descend(channel, at, 0, 0, MAX_PASSES);
      double held = uplink.value(at.powers);
      at.value = scheduler.choose(at.powers);
      at.contested = scheduler.contested();
      if (!at.beats(held * (1 + 1e-4))) {
        return;
      }
    }
  }

  /** Leaves the uplink with the result's Gram matrix. */
  private void descend(Whitened channel, Placement at, int firstChain, int firstPort, int passes) {
    uplink.setPowers(at.powers);
    int chains = at.levels.length;
    boolean moved = true;
    for (int pass = 0; moved && pass < passes; pass++) {
      moved = false;
      for (int step = 0; step < chains; step++) {
        moved |= phases.improve(channel, at, (firstChain + step) % chains);
      }
      moved |= problem.movable() && points.improve(channel, at, firstPort);
      steps += chains + (problem.movable() ? at.points.length : 0);
    }
    load(channel, at);
  }

  private void load(Whitened channel, Placement at) {
    span.build(channel, at, -1);
    span.gram.writeTo(uplink.gram);
  }

  /** Returns the chains and ports tried, and the climbs' iterations, since this was last called. */
  long takeIterations() {
    long taken = steps + scheduler.takeIterations();
    steps = 0;
    return taken;
  }
}
