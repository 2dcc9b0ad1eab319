package org.trihybrid.internal.fast;

import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.internal.fast.dual.Scheduler;
import org.trihybrid.internal.fast.dual.Uplink;
import org.trihybrid.internal.model.FirstSelection;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.linalg.LinearAlgebra;

/**
 * Iterated local search (Lourenco, Martin and Stuetzle, 2003) over points and served users. It is a
 * workspace for one thread.
 */
final class Explorer {
  /** The walk goes on from a placement within this share of one user's objective of the best. */
  private static final double WANDER = 0.03;

  /** A descent is dropped if its first pass ends further than this share below the best. */
  private static final double HOPE = 0.2;

  private static final int MAX_ROUNDS = 4;

  private final Problem problem;
  private final Uplink uplink;
  private final Scheduler scheduler;
  private final Descent descent;
  private final Kicker kicker;
  private final Placement current;
  private final Placement trial;

  Explorer(Problem problem, LinearAlgebra algebra) {
    this.problem = problem;
    uplink = new Uplink(algebra, problem);
    scheduler = new Scheduler(problem, uplink);
    descent = new Descent(problem, uplink);
    kicker = new Kicker(problem);
    current = new Placement(problem);
    trial = new Placement(problem);
  }

  /** Returns the end of one descent from the paper's first selection. */
  Placement first(Whitened channel) {
    Placement at = new Placement(problem);
    System.arraycopy(FirstSelection.of(problem, channel), 0, at.points, 0, at.points.length);
    scheduler.share(problem.bestPower(descent.load(channel, at)), at.powers);
    descent.descend(channel, at, 0, Integer.MAX_VALUE);
    settle(channel, at);
    return at;
  }

  /** Kicks and descends a number of times from a placement, and returns the best one met. */
  Placement walk(
      Whitened channel, Placement from, int kicks, UniformRandomProvider random, Runnable tick) {
    Placement best = new Placement(problem).copyFrom(from);
    current.copyFrom(from);
    for (int kick = 0; kick < kicks; kick++) {
      trial.copyFrom(current);
      int port = kicker.kick(trial, random);
      boolean reshuffled = best.contested && random.nextInt(3) == 0;
      if (reshuffled) {
        scheduler.shake(trial.powers, random);
      }
      descent.load(channel, trial);
      if (!reshuffled) {
        descent.knownOptimum(current.points);
      }
      double share = best.value / problem.users();
      descent.descend(channel, trial, port, 1);
      trial.value = best.contested ? scheduler.tune(trial.powers) : uplink.value(trial.powers);
      if (trial.value > best.value - HOPE * share
          && (trial.beats(current.value) || current.beats(trial.value))) {
        descent.resume(channel, trial, Integer.MAX_VALUE);
        trial.value = best.contested ? scheduler.tune(trial.powers) : uplink.value(trial.powers);
      }
      if (trial.beats(best.value)) {
        settle(channel, trial);
        best.copyFrom(trial);
      }
      if (trial.value > best.value - WANDER * share) {
        current.copyFrom(trial);
      }
      tick.run();
    }
    return best;
  }

  /** Alternates between the best powers for the points and the best points for the powers. */
  private void settle(Whitened channel, Placement at) {
    for (int round = 1; ; round++) {
      double held = uplink.value(at.powers);
      at.value = scheduler.choose(at.powers);
      at.contested = scheduler.contested();
      if (round == MAX_ROUNDS
          || at.value < held * (1 + 1e-3)
          || !descent.descend(channel, at, 0, Integer.MAX_VALUE)) {
        return;
      }
    }
  }

  /** Returns the ports tried and the climbs' iterations since this was last called. */
  long takeIterations() {
    return descent.takeSteps() + scheduler.takeIterations();
  }
}
