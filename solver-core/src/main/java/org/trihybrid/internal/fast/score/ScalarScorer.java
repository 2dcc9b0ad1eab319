package org.trihybrid.internal.fast.score;

import org.trihybrid.internal.model.Elementary;

/** The scoring kernel's plain twin: one candidate at a time, as {@link Batch} states it. */
public final class ScalarScorer {
  private final Batch batch;
  private final double[] rowRe;
  private final double[] rowIm;
  private final double[] energy;

  /** Creates a scorer for a batch. */
  public ScalarScorer(Batch batch) {
    this.batch = batch;
    rowRe = new double[batch.weights.length];
    rowIm = new double[batch.weights.length];
    energy = new double[batch.weights.length];
  }

  /** Scores the first candidates. */
  public void score(int count) {
    int users = batch.servedCount;
    for (int candidate = 0; candidate < count; candidate++) {
      for (int j = 0; j < users; j++) {
        rowRe[j] = batch.re[batch.served[j]][candidate];
        rowIm[j] = batch.im[batch.served[j]][candidate];
      }
      double d = 1;
      for (int k = 0; k < users; k++) {
        double vr = 0;
        double vi = 0;
        for (int j = 0; j < users; j++) {
          vr +=
              rowRe[j] * batch.inverseRe[k * users + j] - rowIm[j] * batch.inverseIm[k * users + j];
          vi +=
              rowRe[j] * batch.inverseIm[k * users + j] + rowIm[j] * batch.inverseRe[k * users + j];
        }
        energy[k] = (vr * vr + vi * vi) * batch.inverseDiagonal[k];
        d += vr * rowRe[k] + vi * rowIm[k];
      }
      batch.scores[candidate] = combine(users, 1 / d);
    }
  }

  private double combine(int users, double inverse) {
    double product = 1;
    double sum = 0;
    for (int k = 0; k < users; k++) {
      double factor = Math.abs(1 - energy[k] * inverse) + Batch.FLOOR;
      product *= factor;
      sum += batch.oneProduct ? 0 : batch.weights[batch.served[k]] * Elementary.log(factor);
    }
    return batch.oneProduct ? product : sum;
  }
}
