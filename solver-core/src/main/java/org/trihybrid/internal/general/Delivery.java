package org.trihybrid.internal.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Demands;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;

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

  private final DesignWorkspace bench;
  private final Problem problem;
  private final BandDownlink downlink;
  private final double[] rates;
  private final Dense analog;
  private final Dense digital;
  private double best;

  /** Creates the workspace, for a stage with this many RF chains. */
  Delivery(DesignWorkspace bench, int chains) {
    this.bench = bench;
    problem = bench.problem;
    downlink = new BandDownlink(bench, chains);
    rates = new double[problem.users()];
    analog =
        new Dense(
            problem.wiring().shifters() == 0 ? 0 : problem.ports(), problem.wiring().chains());
    digital = new Dense(chains, problem.streams() * problem.subcarriers());
  }

  /**
   * Finds the prices of an array that is treated as fully digital, for its phases to start from.
   */
  void findPrices() {
    settlePrices(5 * GAP);
    bench.prices.forget();
  }

  /** Returns the precoder. */
  Precoder deliver() {
    settlePrices(bench.isHybrid() ? 2 * GAP : GAP);
    return freeze();
  }

  private void settlePrices(double gap) {
    best = Double.NEGATIVE_INFINITY;
    bench.solveHeld(problem.demands().limitsPorts() ? PRICED_TOLERANCE : TOLERANCE);
    boolean converged = offer(gap) || !problem.demands().limitsPorts();
    double margin = problem.demands().hasFloors() ? MARGIN : 0;
    for (int round = 0; !converged && round < (best > 0 ? MAX_ROUNDS / 2 : MAX_ROUNDS); round++) {
      margin *= round >= PATIENCE && best <= 0 && bench.merit > 0 && margin < 0.2 ? 1.3 : 1;
      if (round == PHASE_ROUNDS && bench.isHybrid()) {
        bench.prices.forget();
      }
      bench.prices.adjust(downlink.portPowers, bench.goal.usesBudget(), 1 - margin);
      if (bench.isHybrid() && !problem.quantised() && round < PHASE_ROUNDS) {
        bench.solve(PHASE_TOLERANCE);
      }
      bench.solveHeld(PRICED_TOLERANCE);
      converged = offer(gap);
    }
  }

  /** Returns whether the last delivery came near to the priced problem's merit. */
  boolean converged() {
    return !problem.demands().limitsPorts() || isWithin(10 * GAP);
  }

  /** Keeps the present design if it is the best, and returns whether the best is good enough. */
  private boolean offer(double gap) {
    bench.goal.meetExactly();
    downlink.convert();
    double power = Arrays.stream(downlink.portPowers).sum();
    double peak = Arrays.stream(downlink.portPowers).max().orElseThrow();
    double room = Math.min(problem.maxPower() / power, problem.demands().portPower() / peak);
    double factor = !(power > 1e-280) ? 0 : bench.goal.wantsAllPower() ? room : Math.min(1, room);
    downlink.rates(factor, rates);
    double merit = problem.merit(rates, factor * power);
    if (merit > best || best == Double.NEGATIVE_INFINITY) {
      best = merit;
      Matrices.scale(downlink.digital.dense, Math.sqrt(factor), digital);
      if (bench.isHybrid()) {
        analog.copyFrom(bench.hybrid().analog);
      }
    }
    return isWithin(gap);
  }

  /** Returns whether the best design is within a share of the priced problem's merit. */
  private boolean isWithin(double gap) {
    double relaxed = bench.merit;
    if (relaxed > 0 && problem.demands().aim() == Demands.Aim.LEAST_POWER) {
      relaxed = 1 / bench.prices.transmitted(1 / relaxed);
    }
    return (relaxed <= 0 || best > 0) && !Draft.beats(relaxed, best, gap);
  }

  private Precoder freeze() {
    int lanes = problem.subcarriers();
    List<ComplexMatrix> digitals = new ArrayList<>();
    double[][] re = new double[digital.rows()][problem.streams()];
    double[][] im = new double[digital.rows()][problem.streams()];
    for (int lane = 0; lane < lanes; lane++) {
      for (int chain = 0; chain < re.length; chain++) {
        for (int stream = 0; stream < problem.streams(); stream++) {
          re[chain][stream] = digital.real(chain, stream * lanes + lane);
          im[chain][stream] = digital.imag(chain, stream * lanes + lane);
        }
      }
      digitals.add(ComplexMatrix.of(re, im));
    }
    return new Precoder(
        bench.points.clone(),
        bench.isHybrid() ? Matrices.freeze(analog, 1) : Matrices.frozenIdentity(problem.ports()),
        List.copyOf(digitals));
  }
}
