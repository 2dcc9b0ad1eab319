package org.trihybrid.internal.general;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.model.Demands;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.search.State;

/** Takes the state of a workspace to a finished design. */
final class Finisher {
  private static final double FINE = 1e-5;

  /** A setting that comes within this share of the network's stand-in needs no further start. */
  private static final double CLOSE = 2e-3;

  private static final int MAX_STARTS = 4;

  private final Problem problem;
  private final DesignWorkspace bench;
  private final @Nullable Starts starts;
  private final Delivery delivery;

  /** Finds the ports' prices for the stand-in, if the network can follow that. */
  private final @Nullable Delivery pricer;

  /** Of the climb that gave the present setting and T. */
  private double[] history = {};

  private boolean converged;

  Finisher(DesignWorkspace bench, Network network, StreamSwitcher switches) {
    this.bench = bench;
    starts = bench.own.variables() == 0 ? null : new Starts(bench);
    problem = bench.problem;
    delivery = new Delivery(bench, switches, problem.chains());
    boolean follows =
        starts != null
            && !bench.own.standIn().equals(bench.own)
            && network.spans(problem.streams() * problem.subcarriers());
    pricer =
        follows && problem.demands().limitsPorts()
            ? new Delivery(bench, switches, problem.ports())
            : null;
  }

  Outcome finish(UniformRandomProvider random) {
    if (starts != null && (bench.standsIn() || pricer != null)) {
      follow(starts, random);
    } else {
      bench.solve(FINE);
      noteClimb();
    }
    Precoder precoder = delivery.deliver();
    if (problem.demands().limitsPorts() && problem.demands().aim() == Demands.Aim.MAX_MIN) {
      precoder = EqualShares.of(problem, bench.gains(), precoder);
    }
    return new Outcome(precoder, history, converged && delivery.converged());
  }

  /** Solves the stand-in, and starts the network until it comes close to that. */
  private void follow(Starts fresh, UniformRandomProvider random) {
    boolean set = !bench.standsIn();
    bench.stage = bench.own.standIn();
    bench.solveHeld(DesignWorkspace.ROUGH);
    if (pricer != null) {
      pricer.findPrices();
    }
    Draft ideal = bench.save(new Draft(bench));
    Draft best = new Draft(bench);
    for (int start = 0;
        start == 0 || (start < MAX_STARTS && State.beats(ideal.merit, best.merit, CLOSE));
        start++) {
      bench.restore(ideal);
      if (set && start == 0) {
        bench.stage = bench.own;
      } else {
        bench.appraise();
        fresh.start(start == (set ? 1 : 0), random);
      }
      if (bench.solve(FINE) > best.merit || start == 0) {
        bench.save(best);
        noteClimb();
      }
    }
    bench.restore(best);
  }

  /** Notes whether the last climb converged, and the objective after each of its steps. */
  private void noteClimb() {
    converged = bench.climb.converged();
    history = bench.climb.history.toArray();
    if (history.length == 0 || bench.merit <= 0) {
      // The steps towards floors that stay out of reach have no value of the objective.
      history = new double[] {problem.value(bench.uplink.rates, bench.goal.power)};
    } else if (problem.demands().aim() == Demands.Aim.LEAST_POWER) {
      Arrays.setAll(history, step -> -bench.prices.transmitted(1 / history[step]));
    }
  }
}
