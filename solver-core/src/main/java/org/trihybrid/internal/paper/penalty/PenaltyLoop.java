package org.trihybrid.internal.paper.penalty;

import static org.trihybrid.internal.model.Matrices.squaredNorm;

import org.trihybrid.Method;
import org.trihybrid.Objective;
import org.trihybrid.Start;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Trace;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.paper.update.FSystem;
import org.trihybrid.internal.paper.update.FUpdate;
import org.trihybrid.linalg.LinearAlgebra;

/**
 * The paper's Algorithms 1, 3 and 4, which differ only in their {@link Step}. The penalty is that
 * of Shi and Hong (2020), without their dual variable. This is a workspace for one thread, and
 * allocates nothing once its history has grown to a solve's length.
 */
public final class PenaltyLoop {
  /** Beyond this many times the starting weight, the penalty pins F to within rounding. */
  private static final double MAX_PULL = 1e30;

  private final Problem problem;
  private final Schedule schedule;
  private final LinearAlgebra algebra;
  private final FSystem system;
  private final Step step;
  private final Factorisation factors;
  private final Reception delivered;
  private final Trace history = new Trace();
  private double boost;
  private boolean converged;

  /** Creates the workspace. */
  public PenaltyLoop(Problem problem, Method method, Schedule schedule, LinearAlgebra algebra) {
    this(problem, method, schedule, algebra, FUpdate.of(schedule.strategy(), algebra, problem));
  }

  /** Creates the workspace with a given f update, through which a caller can watch the solve. */
  public PenaltyLoop(
      Problem problem, Method method, Schedule schedule, LinearAlgebra algebra, FUpdate update) {
    this.problem = problem;
    this.schedule = schedule;
    this.algebra = algebra;
    system = new FSystem(algebra, problem);
    factors = Factorisation.of(problem.wiring(), algebra);
    delivered = new Reception(problem.weights(), system.anchorGains);
    Reception reception = new Reception(problem.weights(), system.gains);
    step =
        switch (method) {
          case WMMSE -> new Wmmse(problem, system, reception, update);
          case LDTFP -> new Ldtfp(problem, system, reception, update);
          case DQTFP -> new Dqtfp(problem, system, reception, algebra);
          default -> throw new IllegalArgumentException(method + " has no penalty loop");
        };
  }

  /** Solves for the selected points, and returns the objective. */
  public double solve(Whitened channel, int[] selection) {
    double power = start(channel, selection);
    double firstPull = factors.penalised() ? 1 / (2 * schedule.penalty() * power) : 0;
    double pull = firstPull;
    double value = score();
    converged = false;
    for (int outer = 0; outer < schedule.outerRounds() && !converged; outer++) {
      double before = value;
      boolean settled = false;
      for (int inner = 0; inner < schedule.innerRounds() && !settled; inner++) {
        double last = value;
        step.improve(pull);
        // F_RF by equation (43) or (44), then F_BB by (46) or (47).
        system.anchorPower = factors.fit(system.precoder, system.power, system.anchor);
        value = score();
        history.add(value);
        settled = close(last, value);
      }
      // Equation (48): mu shrinks, and the pull is 1 / (2 mu).
      pull = Math.min(pull / schedule.decay(), firstPull * MAX_PULL);
      converged = close(before, value);
    }
    return value;
  }

  /** Starts from maximum-ratio transmission, equations (28) to (31), and returns its power. */
  private double start(Whitened channel, int[] selection) {
    channel.select(selection, system.channel);
    algebra.multiplyAdjointLeft(system.channel, system.channel, system.gram);
    double gain = squaredNorm(system.channel);
    double power =
        schedule.start() == Start.PRINTED
            ? problem.maxPower()
            : problem.bestPower(gain / problem.users());
    Matrices.scale(system.channel, ratioRoot(power, gain), system.precoder);
    factors.start(system.channel, system.precoder, power, system.anchor);
    algebra.multiplyAdjointLeft(system.channel, system.precoder, system.gains);
    system.power = squaredNorm(system.precoder);
    system.anchorPower = squaredNorm(system.anchor);
    system.multiplier = 0;
    history.clear();
    return power;
  }

  /**
   * Scores F_RF F_BB by equation (15) or (18), scaled to the power limit (SE) or down to it (EE).
   */
  private double score() {
    double power = system.anchorPower;
    boolean scaled = problem.objective() == Objective.SE || power > problem.maxPower();
    boost = scaled && power > 1e-200 ? problem.maxPower() / power : 1;
    algebra.multiplyAdjointLeft(system.channel, system.anchor, system.anchorGains);
    delivered.measure(boost);
    return problem.value(delivered.rate(), boost * power);
  }

  private boolean close(double before, double after) {
    return Math.abs(after - before) <= schedule.tolerance() * before;
  }

  /** Returns {@code sqrt(wanted / actual)}, or 0 where there is nothing to scale. */
  private static double ratioRoot(double wanted, double actual) {
    return actual > 1e-200 ? Math.sqrt(wanted / actual) : 0;
  }

  /** Returns the last solve's precoder, which is for this selection. */
  public Precoder precoder(int[] selection) {
    return new Precoder(
        selection, factors.analog(), Matrices.freeze(factors.digital(), Math.sqrt(boost)));
  }

  /** Returns the objective after each iteration of the last solve. */
  public double[] history() {
    return history.toArray();
  }

  /** Returns the last solve's iterations. */
  public int iterations() {
    return history.size();
  }

  /** Returns whether the last solve met its tolerance. */
  public boolean converged() {
    return converged;
  }
}
