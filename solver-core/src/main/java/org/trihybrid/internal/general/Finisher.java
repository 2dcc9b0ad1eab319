package org.trihybrid.internal.general;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Architecture;
import org.trihybrid.internal.model.Demands;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.linalg.LinearAlgebra;

/** Takes an explorer's drafts to finished designs. */
final class Finisher {
  private static final double FINE = 1e-5;

  /** Phases that come within this share of a fully digital array need no further start. */
  private static final double CLOSE = 2e-3;

  private static final int MAX_STARTS = 4;

  final Explorer explorer;

  private final Problem problem;
  private final DesignWorkspace bench;
  private final @Nullable Rounding rounding;
  private final Delivery delivery;

  /** Finds the ports' prices before there are phases. */
  private final @Nullable Delivery digitalTwin;

  /** Of the climb that gave the present phases and T. */
  private double[] history = {};

  private boolean converged;

  Finisher(Problem problem, LinearAlgebra algebra) {
    this.problem = problem;
    explorer = new Explorer(problem, algebra);
    bench = explorer.bench;
    rounding = problem.quantised() ? new Rounding(bench, explorer.moves) : null;
    delivery = new Delivery(bench, problem.wiring().chains());
    boolean priced =
        problem.demands().limitsPorts()
            && problem.wiring().architecture() == Architecture.FC
            && !problem.quantised();
    digitalTwin = priced ? new Delivery(bench, problem.ports()) : null;
  }

  /** Rounds a draft's phases to their levels, and searches those with a number of kicks. */
  Draft quantise(Table table, Draft draft, int kicks, UniformRandomProvider random) {
    Rounding levels = Objects.requireNonNull(rounding);
    bench.load(table, draft);
    startPhases(random);
    levels.round(random);
    levels.descend();
    Draft best = bench.save(new Draft(problem));
    for (int kick = 0; kick < kicks; kick++) {
      explorer.switches.revive(Explorer.REVIVED);
      bench.appraise();
      if (problem.movable() && random.nextBoolean()) {
        explorer.throwPorts(random, levels.grid);
      } else {
        levels.kick(random);
      }
      levels.descend();
      if (bench.merit > best.merit) {
        bench.save(best);
      }
      bench.load(table, best);
    }
    return best;
  }

  /** Solves a draft that has seen only a sample of the band on all of it, roughly. */
  Draft widen(Table table, Draft draft) {
    bench.load(table, draft);
    if (rounding == null) {
      bench.solve(Explorer.ROUGH);
    } else {
      bench.solveHeld(Explorer.ROUGH);
    }
    return bench.save(new Draft(problem));
  }

  /**
   * Solves a draft to the end.
   *
   * @param widened whether its points and streams were chosen on a sample of the band
   */
  Outcome finish(Table table, Draft draft, boolean widened, UniformRandomProvider random) {
    bench.load(table, draft);
    if (rounding != null) {
      if (widened) {
        rounding.descend();
      }
      explorer.switches.improve();
    } else if (widened) {
      bench.merit = bench.appraise();
      explorer.descend();
      explorer.settle();
    }
    if (!startPhases(random)) {
      if (rounding == null) {
        bench.solve(FINE);
      }
      noteClimb();
    }
    Precoder precoder = delivery.deliver();
    return new Outcome(precoder, history, new double[0], 0, converged && delivery.converged());
  }

  private void noteClimb() {
    converged = bench.climb.converged();
    history = objectives();
  }

  /** Returns the objective after each step of the last climb. */
  private double[] objectives() {
    double[] values = bench.climb.history.toArray();
    if (values.length == 0 || bench.merit <= 0) {
      // The steps towards floors that stay out of reach have no value of the objective.
      return new double[] {problem.value(bench.uplink.rates, bench.goal.power)};
    }
    boolean least = problem.demands().aim() == Demands.Aim.LEAST_POWER;
    return Arrays.stream(values)
        .map(value -> least ? -bench.prices.transmitted(1 / value) : value)
        .toArray();
  }

  /**
   * Starts any phases that are still missing, and again while they fall short of having none.
   * Returns whether any were missing.
   */
  private boolean startPhases(UniformRandomProvider random) {
    if (bench.isHybrid() || problem.wiring().shifters() == 0) {
      return false;
    }
    bench.solveHeld(Explorer.ROUGH);
    if (digitalTwin != null) {
      digitalTwin.findPrices();
    }
    Draft digital = bench.save(new Draft(problem));
    Draft best = new Draft(problem);
    for (int start = 0;
        start == 0 || (start < MAX_STARTS && Draft.beats(digital.merit, best.merit, CLOSE));
        start++) {
      bench.restore(digital);
      bench.appraise();
      explorer.starts().start(start == 0, random);
      if (bench.solve(FINE) > best.merit || start == 0) {
        bench.save(best);
        noteClimb();
      }
    }
    bench.restore(best);
    return true;
  }

  /** Returns the steps of all kinds since this was last called. */
  long takeIterations() {
    return explorer.takeIterations() + (rounding == null ? 0 : rounding.takeSteps());
  }
}
