package org.trihybrid.internal.fast.score;

import java.util.Arrays;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.kernels.Trials;
import org.trihybrid.internal.model.Elementary;

/**
 * Scores candidate rows of the effective channel by Sherman and Morrison's formula (1950). With
 * {@code N = S M S} from the uplink without the row, a candidate r gives {@code v = r N} and {@code
 * d = 1 + v r^H}, and multiplies user k's mean squared error by {@code 1 - |v_k|^2 / (N_kk d)}.
 */
public final class Scorer {
  /** Stands in for N_kk where a user is off. */
  public static final double TINY = 1e-280;

  /** The candidates, which the caller fills. */
  public final Trials trials;

  /** The output. */
  public final double[] scores;

  private final Kernels kernels;
  private final double[] weights;
  private final double[] products;
  private final ScoreRule rule;

  /** Creates room for this many candidates. */
  public Scorer(Kernels kernels, double[] weights, int capacity) {
    this(kernels, weights, Trials.newRows(weights.length, capacity));
  }

  /** Creates a scorer of rows that {@link Trials#newRows} made. */
  public Scorer(Kernels kernels, double[] weights, Dense rows) {
    this.kernels = kernels;
    this.weights = weights;
    trials = new Trials(rows);
    scores = new double[Kernels.padded(rows.columns())];
    products = new double[scores.length];
    rule = new ScoreRule(weights);
  }

  /** Applies N to the first rows, and keeps what the scores need of it. */
  public void map(Dense inverse, int count) {
    keepScales(inverse);
    kernels.multiplyTransposed(inverse, 1, trials.rows, count, trials.images);
  }

  /** Does that for rows that the caller has conjugated, and so reads N along its rows. */
  public void mapConjugates(Dense inverse, int count) {
    keepScales(inverse);
    kernels.multiply(inverse, trials.rows, 0, count, trials.images);
  }

  private void keepScales(Dense inverse) {
    for (int k = 0; k < weights.length; k++) {
      trials.scales[k] = 1 / (inverse.real(k, k) + TINY);
    }
  }

  /** Applies N to the part that joined candidates share. */
  public void mapRest(Dense inverse) {
    int users = weights.length;
    kernels.combine(trials.rest, inverse, 0, users, 0, users, trials.restImage, 0);
  }

  /** Scores the first mapped rows as they stand. */
  public void score(int count) {
    kernels.energies(trials, count);
    finish(count);
  }

  /** Scores the first mapped rows, each turned and added to the mapped rest. */
  public void scoreJoined(int count) {
    kernels.joinedEnergies(trials, count);
    finish(count);
  }

  private void finish(int count) {
    if (rule.oneProduct) {
      kernels.multiplyFactors(trials, 0, weights.length, count, scores);
      return;
    }
    Arrays.fill(scores, 0, count, 0);
    for (int first = 0, end; first < weights.length; first = end) {
      end = rule.endOfRun(first);
      kernels.multiplyFactors(trials, first, end, count, products);
      for (int i = 0; i < count; i++) {
        scores[i] += weights[first] * Elementary.log(products[i]);
      }
    }
  }

  /** Returns the best of the first candidates, or -1 if none scores below a bar. */
  public int best(int count, double bar) {
    int best = -1;
    double least = bar;
    for (int candidate = 0; candidate < count; candidate++) {
      if (scores[candidate] < least) {
        best = candidate;
        // Rounding must not choose between equal candidates.
        least = scores[candidate] - 1e-12 * Math.abs(scores[candidate]);
      }
    }
    return best;
  }
}
