package org.trihybrid.internal.proof;

import java.util.Arrays;
import org.trihybrid.internal.kernels.Cholesky;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.model.Matrices;

/**
 * A vector v for each stream k, with a 1 in place k. For any such v the stream's SINR is at most
 * {@code q_k (v^H G v + sum_j |v_j|^2 / q_j)}, where j runs over the others. So an inexact v
 * loosens a bound, and cannot break it.
 */
final class Receivers {
  /** What stands for the inverse of a power of 0. */
  private static final double SILENT = 1e100;

  private final Gains gains;
  private final Steps steps;
  private final int users;
  private final Cholesky cholesky;
  private final Dense matrix;
  private final Dense identity;
  private final Dense inverse;

  /** Each stream's v, one after another. */
  private final double[] re;

  private final double[] im;

  /** {@code v^H G v}, with its allowance for rounding. */
  private final double[] forms;

  /** The diagonal of {@code (G + Q^-1)^-1}. */
  final double[] errors;

  Receivers(Gains gains, Kernels kernels, Steps steps) {
    this.steps = steps;
    this.gains = gains;
    users = gains.users;
    cholesky = new Cholesky(kernels);
    matrix = new Dense(users, users);
    identity = new Dense(users, users);
    Matrices.identity(1, identity);
    inverse = new Dense(users, users);
    re = new double[gains.entries];
    im = new double[gains.entries];
    forms = new double[gains.streams];
    errors = new double[gains.streams];
  }

  /** Takes the vectors that are best at these powers. They ignore each stream that has none. */
  void fit(double[] gram, double[] powers) {
    steps.add(200 + 6L * gains.entries * users);
    for (int first = 0; first < gains.streams; first += users) {
      for (int i = 0; i < users; i++) {
        for (int j = 0; j < i; j++) {
          matrix.set(i, j, gram[(first + i) * users + j], gram[(first + j) * users + i]);
        }
        double own = gram[(first + i) * users + i] * (1 + users * gains.slack);
        matrix.set(i, i, own + Math.min(SILENT, 1 / powers[first + i]), 0);
      }
      cholesky.solve(matrix, identity, inverse);
      for (int k = 0; k < users; k++) {
        errors[first + k] = inverse.real(k, k);
        double scale = 1 / inverse.real(k, k);
        int at = (first + k) * users;
        for (int j = 0; j < users; j++) {
          double share = j != k && powers[first + j] > 0 ? scale : 0;
          re[at + j] = j == k ? 1 : share * inverse.real(j, k);
          im[at + j] = share * inverse.imag(j, k);
        }
        forms[first + k] = form(gram, first * users, at);
      }
    }
  }

  private double form(double[] gram, int block, int at) {
    double own = 0;
    double cross = 0;
    for (int i = 0; i < users; i++) {
      double a = re[at + i];
      double b = im[at + i];
      own += gram[block + i * users + i] * (a * a + b * b);
      for (int j = 0; j != i; j++) {
        cross +=
            gram[block + i * users + j] * (a * re[at + j] + b * im[at + j])
                + gram[block + j * users + i] * (b * re[at + j] - a * im[at + j]);
      }
    }
    return own * (1 + users * gains.slack) + 2 * cross;
  }

  /** Returns the most that a stream's SINR over its power can be, if the others send this much. */
  double gain(int stream, double[] powers) {
    int own = stream % users;
    double leak = 0;
    for (int j = 0, at = stream * users; j < users; j++, at++) {
      double square = re[at] * re[at] + im[at] * im[at];
      leak += j == own || square == 0 ? 0 : square / powers[stream - own + j];
    }
    return forms[stream] + leak * (1 + gains.slack);
  }

  /**
   * Writes the form whose dot product with G is at least {@code sum_k slope_k v_k^H G v_k}, and
   * each stream's {@code b_j = sum_k slope_k |v_jk|^2} over the other streams k.
   */
  void weigh(double[] slopes, double[] form, double[] leaks) {
    Arrays.fill(form, 0);
    Arrays.fill(leaks, 0);
    for (int stream = 0; stream < gains.streams; stream++) {
      int own = stream % users;
      int first = stream - own;
      int at = stream * users;
      for (int i = 0; i < users; i++) {
        double a = 2 * slopes[stream] * re[at + i];
        double b = 2 * slopes[stream] * im[at + i];
        leaks[first + i] += i == own ? 0 : (a * re[at + i] + b * im[at + i]) / 2;
        for (int j = 0; j != i; j++) {
          form[(first + i) * users + j] += a * re[at + j] + b * im[at + j];
          form[(first + j) * users + i] += b * re[at + j] - a * im[at + j];
        }
      }
    }
    for (int stream = 0; stream < gains.streams; stream++) {
      // By Cauchy and Schwarz, this covers the rounding of every term off the diagonal.
      form[gains.diagonal(stream)] = (slopes[stream] + leaks[stream]) * (1 + users * gains.slack);
    }
  }
}
