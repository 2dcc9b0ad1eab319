package org.trihybrid.internal.fast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.Objective;
import org.trihybrid.internal.fast.dual.Scheduler;
import org.trihybrid.internal.fast.dual.Uplink;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.search.Placement;
import org.trihybrid.internal.search.State;

/**
 * The best placement that a walk has met for each set of served users. Points that suit one set
 * make every other look poor, so each needs descents and kicks of its own to show its worth.
 */
final class Rivals {
  /** With more users there are too many sets to list, and each differs little from the next. */
  static final int MOST_USERS = 16;

  /** Other sets get no descents if none is within this share at the present points. */
  private static final double FAR = 0.12;

  /** This share of the kicks start from another set, if one is within a share of the best. */
  private static final double KICKS = 0.3;

  private static final double NEAR = 0.03;

  private static final int MOST_SETS = 16;

  @SuppressWarnings("ArrayRecordComponent")
  private record Ranked(double[] powers, double value) {}

  private final Problem problem;
  private final List<Placement> bests = new ArrayList<>();
  private final List<Ranked> sets = new ArrayList<>();
  private int count;
  private int turn;

  Rivals(Problem problem) {
    this.problem = problem;
  }

  /** Forgets all sets, and notes none until it is opened again. */
  void close() {
    count = 0;
    turn = 0;
    sets.clear();
  }

  /**
   * Lists the sets that are one switch or trade from a placement, whose G the uplink holds, if any
   * has a chance. On points of its own any set can be the best, so of a few users all are listed.
   * It returns the number of sets, and where ports can move it starts to take notes.
   */
  int open(Placement from, Uplink uplink) {
    double[] powers = from.powers;
    if (problem.movable() && Scheduler.triesAllSets(powers)) {
      for (int each = 1; each < 1 << powers.length; each++) {
        int set = each;
        list(from, uplink, k -> (set >> k & 1) == 1);
      }
    } else {
      for (int pair = 0; pair < powers.length * powers.length; pair++) {
        int user = pair / powers.length;
        int other = pair % powers.length;
        if (other == user || (powers[user] == 0 && powers[other] > 0)) {
          list(from, uplink, k -> (powers[k] > 0) != (k == user || k == other));
        }
      }
    }
    sets.sort(Comparator.comparingDouble(set -> -set.value));
    if (sets.isEmpty() || State.beats(from.merit, sets.get(0).value, FAR)) {
      sets.clear();
    } else if (problem.movable()) {
      add(from);
    }
    return sets.size();
  }

  /** Gives a trial the powers of a listed set, counted from the best and round again. */
  void serve(int index, Placement trial) {
    System.arraycopy(sets.get(index % sets.size()).powers, 0, trial.powers, 0, problem.users());
  }

  /** Does that with each set in turn, and returns whether there are any. */
  boolean serveNext(Placement trial) {
    if (!sets.isEmpty()) {
      serve(turn++, trial);
    }
    return !sets.isEmpty();
  }

  /** Shares the power by the weights: the same total, or below the budget of EE the same mean. */
  private void list(Placement from, Uplink uplink, IntPredicate served) {
    double[] shares = new double[problem.users()];
    Arrays.setAll(shares, k -> served.test(k) ? problem.weights()[k] : 0);
    int count = 0;
    boolean differs = false;
    for (int k = 0; k < shares.length; k++) {
      count += shares[k] > 0 ? 1 : 0;
      differs |= (shares[k] > 0) != (from.powers[k] > 0);
    }
    double total = Matrices.sum(from.powers);
    if (problem.objective() == Objective.EE && total < 0.99 * problem.maxPower()) {
      total = Math.min(problem.maxPower(), total * count / (shares.length - from.unserved()));
    }
    if (differs && count > 0 && total > 0) {
      double factor = total / Matrices.sum(shares);
      Arrays.setAll(shares, k -> factor * shares[k]);
      sets.add(new Ranked(shares, uplink.value(shares)));
    }
  }

  /** Returns whether it takes notes. */
  boolean isOpen() {
    return count > 0;
  }

  /** Keeps a trial if it is the best of its set. */
  void note(Placement trial) {
    for (int i = 0; i < count; i++) {
      if (serveAlike(bests.get(i), trial)) {
        if (State.beats(trial.merit, bests.get(i).merit, 1e-9)) {
          bests.get(i).copyFrom(trial);
        }
        return;
      }
    }
    if (count < MOST_SETS) {
      add(trial);
    }
  }

  private void add(Placement at) {
    if (count == bests.size()) {
      bests.add(new Placement(problem));
    }
    bests.get(count++).copyFrom(at);
  }

  /** Returns where a kick should start: at the walk's own placement, or at a close rival. */
  Placement draw(Placement own, double best, UniformRandomProvider random) {
    Placement drawn = own;
    int listed = isOpen() && random.nextDouble() < KICKS ? count : 0;
    for (int i = 0, seen = 0; i < listed; i++) {
      Placement each = bests.get(i);
      if (!serveAlike(each, own)
          && !State.beats(best, each.merit, NEAR)
          && random.nextInt(++seen) == 0) {
        drawn = each;
      }
    }
    return drawn;
  }

  private static boolean serveAlike(Placement first, Placement second) {
    boolean alike = true;
    for (int k = 0; k < first.powers.length; k++) {
      alike &= (first.powers[k] > 0) == (second.powers[k] > 0);
    }
    return alike;
  }
}
