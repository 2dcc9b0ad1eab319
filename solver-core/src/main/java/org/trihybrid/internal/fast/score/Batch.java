package org.trihybrid.internal.fast.score;

import org.trihybrid.internal.kernels.Lanes;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.linalg.Matrix;

/**
 * Candidate rows, and the inverse that they would update by Sherman and Morrison's formula (1950).
 * With {@code N = S M S} from the uplink without the row, a candidate r gives {@code v = r N} and
 * {@code d = 1 + v r^H}, and multiplies user k's mean squared error by {@code 1 - |v_k|^2 / (N_kk
 * d)}.
 *
 * <p>A score is lower for a better candidate: the product of those factors or, where that cannot
 * express the weights, their weighted logarithms' sum.
 */
public final class Batch {
  /** A product of this many factors cannot underflow. */
  static final int MAX_FACTORS = 16;

  /** No factor falls below this, whatever rounding does. */
  static final double FLOOR = 1e-16;

  /** The rows' real parts, indexed {@code [user][candidate]}. */
  public final double[][] re;

  /** Their imaginary parts. */
  public final double[][] im;

  /** The output. */
  public final double[] scores;

  final double[] weights;

  /** The users with power; nothing below concerns the others. */
  final int[] served;

  /** N's entry (j, k) among the served users, at {@code k count + j}. */
  final double[] inverseRe;

  final double[] inverseIm;

  /** 1 / N_kk. */
  final double[] inverseDiagonal;

  private final double[] aimRe;
  private final double[] aimIm;

  int servedCount;

  boolean oneProduct;

  /** Creates room for this many candidates. */
  public Batch(double[] weights, int capacity) {
    this.weights = weights;
    int users = weights.length;
    re = new double[users][capacity];
    im = new double[users][capacity];
    scores = new double[capacity];
    aimRe = new double[users];
    aimIm = new double[users];
    served = new int[users];
    inverseRe = new double[users * users];
    inverseIm = new double[users * users];
    inverseDiagonal = new double[users];
  }

  /** Takes M and the diagonal of S. */
  public void setInverse(Matrix errors, double[] amplitudes) {
    int count = 0;
    oneProduct = true;
    for (int k = 0; k < amplitudes.length; k++) {
      if (amplitudes[k] > 0) {
        served[count++] = k;
        oneProduct &= weights[k] == weights[served[0]] && count <= MAX_FACTORS;
      }
    }
    servedCount = count;
    for (int k = 0; k < count; k++) {
      for (int j = 0; j < count; j++) {
        double both = amplitudes[served[j]] * amplitudes[served[k]];
        inverseRe[k * count + j] = both * errors.real(served[j], served[k]);
        inverseIm[k * count + j] = both * errors.imag(served[j], served[k]);
      }
      inverseDiagonal[k] = 1 / (inverseRe[k * count + k] + 1e-280);
    }
  }

  /** Writes {@code h N row^H} for the channel h of every point. */
  public void align(
      Whitened channel, double[] rowRe, double[] rowIm, double[] outRe, double[] outIm) {
    int count = servedCount;
    for (int j = 0; j < count; j++) {
      double sumRe = 0;
      double sumIm = 0;
      for (int k = 0; k < count; k++) {
        sumRe +=
            inverseRe[k * count + j] * rowRe[served[k]]
                + inverseIm[k * count + j] * rowIm[served[k]];
        sumIm +=
            inverseIm[k * count + j] * rowRe[served[k]]
                - inverseRe[k * count + j] * rowIm[served[k]];
      }
      aimRe[j] = sumRe;
      aimIm[j] = sumIm;
    }
    Lanes.combine(
        outRe.length, channel.real(), channel.imag(), served, count, aimRe, aimIm, 0, outRe, outIm);
  }

  /**
   * Returns the best of the first candidates. To beat candidate 0, one must add this share of its
   * worth.
   */
  public int best(int count, double margin) {
    int best = 0;
    // What candidate 0's row is worth, in the score's terms, up to about one nat.
    double worth =
        oneProduct ? scores[0] * (1 - scores[0]) : Math.min(-scores[0], weights[served[0]]);
    double least = scores[0] - margin * Math.abs(worth) - 1e-14 * Math.abs(scores[0]);
    for (int candidate = 1; candidate < count; candidate++) {
      if (scores[candidate] < least) {
        best = candidate;
        // Rounding must not choose between equal candidates.
        least = scores[candidate] - 1e-12 * Math.abs(scores[candidate]);
      }
    }
    return best;
  }
}
