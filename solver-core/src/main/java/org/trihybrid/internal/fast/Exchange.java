package org.trihybrid.internal.fast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.fast.dual.Uplink;
import org.trihybrid.internal.fast.score.ScoreRule;
import org.trihybrid.internal.fast.score.Scorer;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.model.Gram;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Rates;

/**
 * The uplink's {@code N = S M S} while rows of the effective channel are exchanged one at a time.
 * Each exchange is two rank-one updates, in O(K^2). Where an update would cancel, as at high SNR
 * with no row to spare, N is inverted afresh.
 */
final class Exchange {
  /** An update that changes a determinant by more than this factor loses too many digits. */
  private static final double DELICATE = 1e4;

  /** G, with every row in, as of the last restart or publication. */
  final Gram gram;

  /** N with every row in. */
  final Dense full;

  /** N without the row that was last taken out. */
  final Dense without;

  private final ScoreRule rule;

  private final Kernels kernels;
  private final Problem problem;
  private final Uplink uplink;

  private final Gram rest;
  private final Dense out;
  private final Dense image;
  private final double[] powers;
  private final double[] sinr;
  private final double[] scales;
  private final double[] factors;

  /**
   * The rows of the effective channel, if the caller keeps them. G then follows only when needed.
   */
  private @Nullable Dense kept;

  private int index;
  private boolean stale;
  private boolean current;
  private double score;

  Exchange(Kernels kernels, Problem problem, Uplink uplink) {
    this.kernels = kernels;
    this.problem = problem;
    this.uplink = uplink;
    int users = problem.users();
    gram = new Gram(kernels, users);
    rest = new Gram(kernels, users);
    full = Dense.padded(users, users);
    without = Dense.padded(users, users);
    out = Dense.padded(1, users);
    image = Dense.padded(1, users);
    powers = new double[users];
    rule = new ScoreRule(problem.weights());
    scales = new double[users];
    factors = new double[users];
    sinr = new double[users];
  }

  /** Notes that the caller has set G anew. */
  void restart() {
    current = false;
  }

  /** Takes up these rows, and writes each exchange into them. */
  void restart(Dense rows) {
    kept = rows;
    stale = true;
    current = false;
  }

  /** Returns G, with every row in. */
  Gram gram() {
    if (stale && kept != null) {
      gram.setProduct(kept, kept);
    }
    stale = false;
    return gram;
  }

  /** Holds these powers from here on. */
  void hold(double[] uplinkPowers) {
    if (!current || !Arrays.equals(powers, uplinkPowers)) {
      System.arraycopy(uplinkPowers, 0, powers, 0, powers.length);
      invert(gram(), full);
      current = true;
    }
  }

  /** Takes out a row of a matrix. It stays part of G and of the full N until it is replaced. */
  void takeOut(Dense rows, int row) {
    index = row;
    out.copyRow(0, rows, row);
    double left = 1 - leverage(out, full);
    if (left * DELICATE > 1) {
      kernels.addOuter(full, 1 / left, image, without);
    } else {
      rest.setSum(gram(), -1, out);
      invert(rest, without);
    }
    for (int k = 0; k < powers.length; k++) {
      scales[k] = 1 / (without.real(k, k) + Scorer.TINY);
      factors[k] = Math.abs((full.real(k, k) + Scorer.TINY) * scales[k]) + Kernels.FLOOR;
    }
    score = rule.of(factors);
  }

  /** Returns the score of the row that is out. */
  double score() {
    return score;
  }

  /** Returns the score that a row must get under to add a share to the worth of the one out. */
  double toBeat(double margin) {
    return rule.toBeat(score, margin);
  }

  /**
   * Replaces the row that is out if this one adds a share to its worth, and says whether it did.
   */
  boolean offer(Dense row, double margin) {
    double grown = 1 + leverage(row, without);
    double inverse = 1 / grown;
    for (int k = 0; k < powers.length; k++) {
      double energy = image.re[k] * image.re[k] + image.im[k] * image.im[k];
      factors[k] = Math.abs(1 - energy * scales[k] * inverse) + Kernels.FLOOR;
    }
    double offered = rule.of(factors);
    if (offered < toBeat(margin)) {
      put(row, grown);
      score = offered;
      return true;
    }
    return false;
  }

  /** Replaces the row that is out by one that is known to gain. Take a row out again after it. */
  void replace(Dense row) {
    put(row, 1 + leverage(row, without));
  }

  private void put(Dense row, double grown) {
    if (kept == null) {
      gram.setSum(gram, -1, out);
      gram.setSum(gram, 1, row);
      out.copyRow(0, row, 0);
    } else {
      kept.copyRow(index, row, 0);
      stale = true;
    }
    if (grown < DELICATE) {
      kernels.addOuter(without, -1 / grown, image, full);
    } else {
      invert(gram(), full);
    }
  }

  /** Gives the uplink G, and returns the objective at the held powers. */
  double publish() {
    gram().writeTo(uplink.gram);
    return value();
  }

  /** Returns that objective alone. */
  double value() {
    double total = 0;
    for (int k = 0; k < powers.length; k++) {
      total += powers[k];
      double error = full.real(k, k);
      sinr[k] = error > 0 && error < powers[k] ? powers[k] / error - 1 : 0;
    }
    return problem.value(Rates.sum(problem.weights(), sinr), total);
  }

  /** Writes a row's image {@code r N}, and returns {@code r N r^H}. */
  private double leverage(Dense row, Dense inverse) {
    kernels.combine(row, inverse, 0, powers.length, 0, powers.length, image, 0);
    double sum = 0;
    for (int k = 0; k < powers.length; k++) {
      sum += image.re[k] * row.re[k] + image.im[k] * row.im[k];
    }
    return sum;
  }

  private void invert(Gram of, Dense inverse) {
    of.writeTo(uplink.gram);
    uplink.setPowers(powers);
    uplink.invert();
    uplink.writeScaledErrors(inverse);
  }
}
