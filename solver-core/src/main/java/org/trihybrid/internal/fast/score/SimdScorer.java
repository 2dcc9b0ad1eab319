package org.trihybrid.internal.fast.score;

import java.util.Arrays;
import org.trihybrid.internal.kernels.Lanes;
import org.trihybrid.internal.model.Elementary;

/**
 * The scoring kernel: {@link ScalarScorer}'s arithmetic, with the candidates in the SIMD lanes.
 * Each loop is small, because C2 vectorises larger ones on some runs and not on others.
 */
public final class SimdScorer {
  /** Below this many candidates, entering the loops costs more than the lanes save. */
  private static final int FEW = 24;

  private final Batch batch;
  private final double[] vr;
  private final double[] vi;
  private final double[] d;
  private final double[] product;
  private final double[][] energy;

  /** Creates a scorer for a batch. */
  public SimdScorer(Batch batch) {
    this.batch = batch;
    int capacity = batch.scores.length;
    vr = new double[capacity];
    vi = new double[capacity];
    d = new double[capacity];
    product = new double[capacity];
    energy = new double[batch.weights.length][capacity];
  }

  /** Scores the first n candidates. */
  public void score(int n) {
    int users = batch.servedCount;
    if (n < FEW && users == 4 && batch.oneProduct) {
      fewOfFour(n);
      return;
    }
    Arrays.fill(d, 0, n, 1);
    for (int k = 0; k < users; k++) {
      Lanes.combine(
          n,
          batch.re,
          batch.im,
          batch.served,
          users,
          batch.inverseRe,
          batch.inverseIm,
          k * users,
          vr,
          vi);
      int user = batch.served[k];
      collect(n, vr, vi, batch.re[user], batch.im[user], batch.inverseDiagonal[k], energy[k], d);
    }
    invert(n, d);
    if (batch.oneProduct) {
      multiply(n, 0, users, batch.scores);
      return;
    }
    Arrays.fill(batch.scores, 0, n, 0);
    for (int first = 0, end = 0; first < users; first = end) {
      double weight = batch.weights[batch.served[first]];
      while (end < Math.min(users, first + Batch.MAX_FACTORS)
          && batch.weights[batch.served[end]] == weight) {
        end++;
      }
      multiply(n, first, end, product);
      for (int i = 0; i < n; i++) {
        batch.scores[i] += weight * Elementary.log(product[i]);
      }
    }
  }

  /** Scores a few candidates for four users, with everything in registers. */
  private void fewOfFour(int n) {
    double[] nr = batch.inverseRe;
    double[] ni = batch.inverseIm;
    double[] re0 = batch.re[batch.served[0]];
    double[] im0 = batch.im[batch.served[0]];
    double[] re1 = batch.re[batch.served[1]];
    double[] im1 = batch.im[batch.served[1]];
    double[] re2 = batch.re[batch.served[2]];
    double[] im2 = batch.im[batch.served[2]];
    double[] re3 = batch.re[batch.served[3]];
    double[] im3 = batch.im[batch.served[3]];
    for (int i = 0; i < n; i++) {
      double r0 = re0[i];
      double i0 = im0[i];
      double r1 = re1[i];
      double i1 = im1[i];
      double r2 = re2[i];
      double i2 = im2[i];
      double r3 = re3[i];
      double i3 = im3[i];
      double x0 =
          r0 * nr[0]
              + (r1 * nr[1] - i1 * ni[1])
              + (r2 * nr[2] - i2 * ni[2])
              + (r3 * nr[3] - i3 * ni[3]);
      double y0 =
          i0 * nr[0]
              + (r1 * ni[1] + i1 * nr[1])
              + (r2 * ni[2] + i2 * nr[2])
              + (r3 * ni[3] + i3 * nr[3]);
      double x1 =
          (r0 * nr[4] - i0 * ni[4])
              + r1 * nr[5]
              + (r2 * nr[6] - i2 * ni[6])
              + (r3 * nr[7] - i3 * ni[7]);
      double y1 =
          (r0 * ni[4] + i0 * nr[4])
              + i1 * nr[5]
              + (r2 * ni[6] + i2 * nr[6])
              + (r3 * ni[7] + i3 * nr[7]);
      double x2 =
          (r0 * nr[8] - i0 * ni[8])
              + (r1 * nr[9] - i1 * ni[9])
              + r2 * nr[10]
              + (r3 * nr[11] - i3 * ni[11]);
      double y2 =
          (r0 * ni[8] + i0 * nr[8])
              + (r1 * ni[9] + i1 * nr[9])
              + i2 * nr[10]
              + (r3 * ni[11] + i3 * nr[11]);
      double x3 =
          (r0 * nr[12] - i0 * ni[12])
              + (r1 * nr[13] - i1 * ni[13])
              + (r2 * nr[14] - i2 * ni[14])
              + r3 * nr[15];
      double y3 =
          (r0 * ni[12] + i0 * nr[12])
              + (r1 * ni[13] + i1 * nr[13])
              + (r2 * ni[14] + i2 * nr[14])
              + i3 * nr[15];
      double inverse =
          1
              / (1
                  + (x0 * r0 + y0 * i0)
                  + (x1 * r1 + y1 * i1)
                  + ((x2 * r2 + y2 * i2) + (x3 * r3 + y3 * i3)));
      batch.scores[i] =
          factor((x0 * x0 + y0 * y0) * batch.inverseDiagonal[0], inverse)
              * factor((x1 * x1 + y1 * y1) * batch.inverseDiagonal[1], inverse)
              * factor((x2 * x2 + y2 * y2) * batch.inverseDiagonal[2], inverse)
              * factor((x3 * x3 + y3 * y3) * batch.inverseDiagonal[3], inverse);
    }
  }

  /** Multiplies the factors of a run of users. */
  private void multiply(int n, int first, int end, double[] result) {
    Arrays.fill(result, 0, n, 1);
    for (int k = first; k < end; k++) {
      timesFactor(n, energy[k], d, result);
    }
  }

  private static void collect(
      int n,
      double[] vr,
      double[] vi,
      double[] hr,
      double[] hi,
      double scale,
      double[] energy,
      double[] d) {
    for (int i = 0; i < n; i++) {
      double re = vr[i];
      double im = vi[i];
      d[i] += re * hr[i] + im * hi[i];
      energy[i] = (re * re + im * im) * scale;
    }
  }

  private static double factor(double energy, double inverse) {
    return Math.abs(1 - energy * inverse) + Batch.FLOOR;
  }

  private static void invert(int n, double[] d) {
    for (int i = 0; i < n; i++) {
      d[i] = 1 / d[i];
    }
  }

  private static void timesFactor(int n, double[] energy, double[] inverse, double[] product) {
    for (int i = 0; i < n; i++) {
      product[i] *= factor(energy[i], inverse[i]);
    }
  }
}
