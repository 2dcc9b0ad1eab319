package org.trihybrid.internal.general;

import java.util.ArrayList;
import java.util.List;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Demands;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.search.State;

/**
 * Makes a solved state a precoder that keeps every limit on power. Where ports are limited, it
 * adjusts their prices and solves again, and keeps the best design after scaling each into the
 * limits. It stops when that is about as good as the priced problem allows.
 */
final class Delivery {
  private static final double TOLERANCE = 1e-10;
  private static final double PRICED_TOLERANCE = 1e-7;
  private static final double PHASE_TOLERANCE = 1e-5;

  /**
   * The share of the merit that may be left. Phases answer the prices less smoothly, and get twice
   * that.
   */
  private static final double GAP = 2e-4;

  /** Half as many rounds do where a design already meets the floors. */
  private static final int MAX_ROUNDS = 80;

  /**
   * The phases follow the prices for this many rounds. Then they hold, so that those can settle.
   */
  private static final int PHASE_ROUNDS = 24;

  /** Scaling down would break floors, so the prices then aim this share inside the limits. */
  private static final double MARGIN = 5e-4;

  /** From this round on, that share grows until a design meets the floors. */
  private static final int PATIENCE = 25;

  /** Users are dropped one after another until that loses this share. */
  private static final double RIVAL = 0.08;

  private static final int MAX_DROPS = 3;

  private final DesignWorkspace bench;
  private final Problem problem;
  private final BandDownlink downlink;
  private final double[] rates;
  private final StreamSwitcher switches;
  private final Setting setting;
  private final Dense digital;
  private double best;
  private boolean converged;

  /** Creates the workspace, for a stage with this many RF chains. */
  Delivery(DesignWorkspace bench, StreamSwitcher switches, int chains) {
    this.switches = switches;
    this.bench = bench;
    problem = bench.problem;
    downlink = new BandDownlink(bench, chains);
    rates = new double[problem.users()];
    setting = new Setting(bench.own);
    digital = new Dense(chains, problem.streams() * problem.subcarriers());
  }

  /** Finds the prices of a network's stand-in, for the network to start from. */
  void findPrices() {
    best = Double.NEGATIVE_INFINITY;
    settlePrices(5 * GAP);
    bench.prices.forget();
  }

  /** Returns the precoder. */
  Precoder deliver() {
    best = Double.NEGATIVE_INFINITY;
    double gap = bench.own.setting().isEmpty() ? GAP : 2 * GAP;
    settlePrices(gap);
    Demands demands = problem.demands();
    converged = !demands.limitsPorts() || isWithin(10 * GAP);
    // Fewer users may suit the limits better. At any prices, the merit bounds what they can get.
    if (demands.limitsPorts() && !demands.hasTargets() && bench.contested) {
      int drops = MAX_DROPS;
      while (drops-- > 0 && State.beats(bench.merit, best, -RIVAL) && switches.dropWeakest()) {
        tryOtherUsers(gap);
      }
      // Among alike users, the one who is best alone can be the weakest of them all together.
      bench.prices.reset();
      switches.serveStrongest();
      tryOtherUsers(gap);
    }
    return freeze();
  }

  private void tryOtherUsers(double gap) {
    if (State.beats(bench.solve(DesignWorkspace.ROUGH), best, gap)) {
      bench.prices.forget();
      settlePrices(gap);
    }
  }

  private void settlePrices(double gap) {
    bench.solveHeld(problem.demands().limitsPorts() ? PRICED_TOLERANCE : TOLERANCE);
    boolean done = offer(gap) || !problem.demands().limitsPorts();
    double margin = problem.demands().hasFloors() ? MARGIN : 0;
    for (int round = 0; !done && round < (best > 0 ? MAX_ROUNDS / 2 : MAX_ROUNDS); round++) {
      margin *= round >= PATIENCE && best <= 0 && bench.merit > 0 && margin < 0.2 ? 1.3 : 1;
      if (round == PHASE_ROUNDS && bench.stage.variables() > 0) {
        bench.prices.forget();
      }
      bench.prices.adjust(downlink.portPowers, bench.goal.usesBudget(), 1 - margin);
      if (bench.stage.variables() > 0 && round < PHASE_ROUNDS) {
        bench.solve(PHASE_TOLERANCE);
      }
      bench.solveHeld(PRICED_TOLERANCE);
      done = offer(gap);
    }
  }

  /** Returns whether the last delivery came near to the priced problem's merit. */
  boolean converged() {
    return converged;
  }

  /** Keeps the present design if it is the best, and returns whether the best is good enough. */
  private boolean offer(double gap) {
    bench.goal.meetExactly();
    downlink.convert();
    double power = Matrices.sum(downlink.portPowers);
    double room = problem.room(downlink.portPowers);
    double factor = !(power > 1e-280) ? 0 : bench.goal.wantsAllPower() ? room : Math.min(1, room);
    downlink.rates(factor, rates);
    double merit = problem.merit(rates, factor * power);
    if (merit > best || best == Double.NEGATIVE_INFINITY) {
      best = merit;
      Matrices.scale(downlink.digital.dense, Math.sqrt(factor), digital);
      setting.take(bench.own);
    }
    return isWithin(gap);
  }

  /** Returns whether the best design is within a share of the priced problem's merit. */
  private boolean isWithin(double gap) {
    double relaxed = bench.merit;
    boolean least = problem.demands().aim() == Demands.Aim.LEAST_POWER;
    if (relaxed > 0 && least) {
      relaxed = 1 / bench.prices.transmitted(1 / relaxed);
    }
    // Where even the priced problem misses the floors, no design is near.
    boolean hopeless = relaxed <= 0 || (least && relaxed * problem.budget() < 1);
    return hopeless || (best > 0 && !State.beats(relaxed, best, gap));
  }

  private Precoder freeze() {
    int lanes = problem.subcarriers();
    List<ComplexMatrix> digitals = new ArrayList<>();
    double[] parts = new double[2 * digital.rows() * problem.streams()];
    for (int lane = 0; lane < lanes; lane++) {
      for (int to = 0, from = lane; to < parts.length; from += lanes) {
        parts[to++] = digital.re[from];
        parts[to++] = digital.im[from];
      }
      digitals.add(ComplexMatrix.ofInterleaved(problem.streams(), parts));
    }
    setting.give(bench.own);
    return bench.own.design(bench.points.clone(), List.copyOf(digitals));
  }
}
