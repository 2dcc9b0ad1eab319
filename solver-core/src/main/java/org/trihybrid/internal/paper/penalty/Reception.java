package org.trihybrid.internal.paper.penalty;

import static org.trihybrid.internal.model.Matrices.square;

import org.trihybrid.internal.model.Rates;
import org.trihybrid.linalg.Matrix;

/** What each user receives from a precoder, with a noise power of 1. */
final class Reception {
  /** Entry (k, i) is h_k^H f_i. */
  final Matrix gains;

  /** Each user's interference plus noise. */
  final double[] disturbance;

  final double[] sinr;

  private final double[] weights;

  Reception(double[] weights, Matrix gains) {
    this.weights = weights;
    this.gains = gains;
    disturbance = new double[weights.length];
    sinr = new double[weights.length];
  }

  /** Finds the SINRs of equation (20), as if the power were multiplied by {@code boost}. */
  void measure(double boost) {
    for (int k = 0; k < sinr.length; k++) {
      double interference = 0;
      for (int i = 0; i < sinr.length; i++) {
        interference += i == k ? 0 : square(gains, k, i);
      }
      disturbance[k] = boost * interference + 1;
      sinr[k] = boost * square(gains, k, k) / disturbance[k];
    }
  }

  /** Returns all the power that a user receives, noise included. */
  double total(int user) {
    return disturbance[user] * (1 + sinr[user]);
  }

  /** Returns the weighted sum of rates. */
  double rate() {
    return Rates.sum(weights, sinr);
  }
}
