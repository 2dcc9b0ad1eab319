package org.trihybrid.internal.fast.dual;

import static org.trihybrid.internal.model.Matrices.sum;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.Objective;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Rates;
import org.trihybrid.internal.model.Trace;

/**
 * Shares the power among the users of a fixed effective channel. Each set of served users has a
 * local optimum of its own, so besides climbing it tries to switch users off and on.
 */
public final class Scheduler {
  private static final double TOLERANCE = 1e-8;

  /** A switch is followed up if it loses under this share of the mean served user's objective. */
  private static final double PROMISING = 0.35;

  /** Trading one user for another takes K^2 trials; above this K only random switches do it. */
  private static final int MAX_TRADED = 16;

  /** Up to this K, once a user is off, every set of users is tried. */
  private static final int MAX_LISTED = 5;

  /** Such a set is followed up if it loses under this share at equal powers. */
  private static final double NEAR = 0.04;

  private final Problem problem;
  private final Uplink uplink;
  private final PowerClimb climb;
  private final Trace trace = new Trace();
  private final double[] trial;

  /** M's diagonal and its squared magnitudes, at the best powers so far. */
  private final double[] errors;

  private final double[] couplings;
  private final double[] sinr;
  private double value;
  private boolean contested;
  private long iterations;

  /** Creates a scheduler for whatever Gram matrix the uplink holds. */
  public Scheduler(Problem problem, Uplink uplink) {
    this.problem = problem;
    this.uplink = uplink;
    climb = new PowerClimb(problem, uplink);
    trial = new double[problem.users()];
    errors = new double[trial.length];
    sinr = new double[trial.length];
    couplings = new double[trial.length * trial.length];
  }

  /** Shares a total power in proportion to the weights, which is best at high SNR. */
  public void share(double total, double[] powers) {
    System.arraycopy(problem.weights(), 0, powers, 0, powers.length);
    rescale(powers, total);
  }

  /** Improves the served users' powers in place, and returns the objective. */
  public double tune(double[] powers) {
    return tune(powers, TOLERANCE);
  }

  /** Does that until a step promises less than this share. */
  public double tune(double[] powers, double tolerance) {
    trace.clear();
    double tuned = climb.climb(uplink, powers, tolerance, trace);
    iterations += trace.size();
    return tuned;
  }

  /** Improves the powers and the set of served users in place, and returns the objective. */
  public double choose(double[] powers) {
    value = tune(powers);
    remember();
    contested = false;
    int users = powers.length;
    boolean improved = value > 0;
    for (int round = 0; improved && round < 2 * users; round++) {
      improved = false;
      for (int k = 0; k < users; k++) {
        improved |= attempt(powers, k, -1);
      }
      for (int k = 0; !improved && users <= MAX_TRADED && k < users; k++) {
        for (int other = 0; powers[k] == 0 && other < users; other++) {
          improved |= powers[other] > 0 && attempt(powers, k, other);
        }
      }
    }
    if (triesAllSets(powers) && served(powers) < users) {
      for (int set = 1; set < 1 << users; set++) {
        attemptSet(powers, set);
      }
    }
    return value;
  }

  /** Returns whether there are so few users that a choice can try every set of them. */
  public static boolean triesAllSets(double[] powers) {
    return powers.length <= MAX_LISTED;
  }

  /** Returns whether the last choice had rivals: a user off, or one nearly worth switching off. */
  public boolean contested() {
    return contested;
  }

  /** Switches one or two users at random, and shares the same total among those then served. */
  public void shake(double[] powers, UniformRandomProvider random) {
    double total = sum(powers);
    for (int flips = 1 + random.nextInt(2); flips > 0; flips--) {
      int k = random.nextInt(powers.length);
      powers[k] = powers[k] == 0 ? problem.weights()[k] : served(powers) > 1 ? 0 : powers[k];
    }
    for (int k = 0; k < powers.length; k++) {
      powers[k] = powers[k] > 0 ? problem.weights()[k] : 0;
    }
    rescale(powers, total);
  }

  /** Returns the climbs' iterations since this was last called. */
  public long takeIterations() {
    long taken = iterations;
    iterations = 0;
    return taken;
  }

  /** Switches a user, and switches the other off if there is one. Keeps the change if it gains. */
  private boolean attempt(double[] powers, int user, int other) {
    int served = served(powers);
    boolean joins = powers[user] == 0;
    if (problem.weights()[user] == 0 || (!joins && served == 1)) {
      return false;
    }
    double total = sum(powers);
    System.arraycopy(powers, 0, trial, 0, powers.length);
    trial[user] = joins ? total / served : 0;
    if (other >= 0) {
      trial[user] = powers[other];
      trial[other] = 0;
    }
    rescale(trial, total);
    double bar = value * (1 - PROMISING / served);
    boolean promising =
        (joins || boundWithout(user, total / (total - powers[user]), total) > bar)
            && uplink.value(trial) > bar;
    contested |= joins || promising;
    return promising && adopt(powers, joins);
  }

  /** Keeps the errors at the powers that were last tuned. */
  private void remember() {
    int users = sinr.length;
    for (int k = 0; k < users; k++) {
      errors[k] = uplink.errors.real(k, k);
      for (int j = 0; j < users; j++) {
        couplings[k * users + j] = Matrices.square(uplink.errors, k, j);
      }
    }
  }

  /**
   * Bounds the objective if a user left and the others' powers grew by a factor, with no inverse.
   * Their errors would be a Schur complement of M, and no SINR grows faster than the powers.
   */
  private double boundWithout(int user, double factor, double total) {
    double inverse = 1 / errors[user];
    for (int k = 0; k < sinr.length; k++) {
      double error = Math.max(errors[k] - couplings[user * sinr.length + k] * inverse, 0);
      if (k != user && error < 1e-6 * errors[k]) {
        return Double.POSITIVE_INFINITY;
      }
      sinr[k] = k == user ? 0 : factor * Math.max(1 / error - 1, 1e-15);
    }
    return problem.value(Rates.sum(problem.weights(), sinr), total);
  }

  /** Serves a set of users, with a bit for each. For EE each keeps the present mean power. */
  private void attemptSet(double[] powers, int set) {
    int changes = 0;
    for (int k = 0; k < powers.length; k++) {
      trial[k] = (set >> k & 1) * problem.weights()[k];
      changes += (trial[k] > 0) == (powers[k] > 0) ? 0 : 1;
    }
    if (changes > 1 && served(trial) > 0) {
      double total = sum(powers) * served(trial) / served(powers);
      rescale(
          trial,
          problem.objective() == Objective.SE ? sum(powers) : Math.min(total, problem.maxPower()));
      if (uplink.value(trial) > value * (1 - NEAR)) {
        adopt(powers, true);
      }
    }
  }

  /** Tunes the trial, and takes it if it gains. */
  private boolean adopt(double[] powers, boolean joins) {
    double tuned = tune(trial);
    // A tie goes to fewer users, so that a user who has faded out is off exactly.
    if (tuned <= value * (joins ? 1 + 10 * TOLERANCE : 1 - TOLERANCE)) {
      return false;
    }
    value = tuned;
    remember();
    System.arraycopy(trial, 0, powers, 0, powers.length);
    return true;
  }

  private static int served(double[] powers) {
    int count = 0;
    for (double power : powers) {
      count += power > 0 ? 1 : 0;
    }
    return count;
  }

  private static void rescale(double[] powers, double total) {
    double factor = total / sum(powers);
    Arrays.setAll(powers, k -> powers[k] * factor);
  }
}
