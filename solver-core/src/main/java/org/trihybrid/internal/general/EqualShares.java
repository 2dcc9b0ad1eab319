package org.trihybrid.internal.general;

import org.trihybrid.internal.model.Elementary;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Rates;
import org.trihybrid.internal.model.Score;
import org.trihybrid.internal.model.Whitened;

/**
 * Gives all users of a max-min design the same ratio of rate to weight again. Scaling a design into
 * the ports' limits costs some users more than others. This moves power between them along the same
 * beams, which can only raise the least ratio.
 */
final class EqualShares {
  private static final double TOLERANCE = 1e-9;
  private static final int MAX_ROUNDS = 100;

  /** Users who mostly hear each other would overshoot with whole steps. */
  private static final double DAMPING = 0.8;

  private EqualShares() {}

  static Precoder of(Problem problem, Whitened channel, Precoder given) {
    Precoder precoder = given;
    Score score = new Score(problem, channel, given);
    double merit = score.merit();
    double[] steps = new double[problem.users()];
    for (int round = 0;
        round < MAX_ROUNDS && findSteps(problem, score, steps) > TOLERANCE;
        round++) {
      double room = Math.sqrt(score.room());
      precoder =
          precoder.scaled(
              stream ->
                  room
                      * Elementary.stepFactor(
                          DAMPING / 2 * steps[stream / problem.links().streams()]));
      score = new Score(problem, channel, precoder);
    }
    double room = Math.sqrt(score.room());
    Precoder equal = room < 1e100 ? precoder.scaled(stream -> room) : given;
    return new Score(problem, channel, equal).merit() >= merit - TOLERANCE * Math.abs(merit)
        ? equal
        : given;
  }

  /** Writes Newton's step in the logarithm of each user's power, and returns the longest. */
  private static double findSteps(Problem problem, Score score, double[] steps) {
    double[] rates = score.rates();
    double sum = 0;
    double weight = 0;
    for (int k = 0; k < rates.length; k++) {
      boolean free = rates[k] > 1.001 * problem.demands().floors()[k] + 1e-9;
      sum += free ? rates[k] : 0;
      weight += free ? problem.weights()[k] : 0;
    }
    double longest = 0;
    for (int k = 0; k < rates.length; k++) {
      double target =
          Math.max(
              sum / weight * problem.weights()[k],
              problem.demands().floors()[k] * (1 + 10 * TOLERANCE));
      steps[k] =
          rates[k] > 1e-9 && weight > 0
              ? (target - rates[k]) * Rates.LN2 * (1 + 1 / score.sinr()[k])
              : 0;
      longest = Math.max(longest, Math.abs(steps[k]));
    }
    return longest;
  }
}
