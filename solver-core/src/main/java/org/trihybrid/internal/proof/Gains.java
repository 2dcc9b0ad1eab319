package org.trihybrid.internal.proof;

import java.util.Arrays;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Rates;
import org.trihybrid.internal.model.Whitened;

/**
 * The channel as the proof sees it. A stream is one user on one subcarrier, and a place is a point
 * in the order of the proof. A Gram matrix has a block for each subcarrier, which keeps the real
 * part of entry (i, j) of its lower triangle in that place, and the imaginary part at (j, i).
 */
final class Gains {
  final int ports;
  final int users;
  final int streams;

  /** The length of a Gram matrix. */
  final int entries;

  /** Each stream's weight on its rate in nats. */
  final double[] weights;

  /**
   * The allowance for rounding, as a share of each term. It is 32 times the most that the longest
   * sum can lose.
   */
  final double slack;

  private final double[][] re;
  private final double[][] im;

  /** Takes these points of a channel, whose power gains it multiplies by a factor. */
  Gains(Problem problem, Whitened channel, int[] points, int ports, double factor) {
    this.ports = ports;
    users = problem.users();
    int subcarriers = problem.subcarriers();
    streams = users * subcarriers;
    entries = users * streams;
    slack = (16.0 + ports + entries) * 0x1p-48;
    weights = new double[streams];
    re = Matrices.rows(streams, points.length);
    im = Matrices.rows(streams, points.length);
    double scale = Math.sqrt(factor * problem.budget() * subcarriers);
    for (int stream = 0; stream < streams; stream++) {
      int user = stream % users;
      int column = user * subcarriers + stream / users;
      weights[stream] = problem.weights()[user] / (subcarriers * Rates.LN2);
      for (int place = 0; place < points.length; place++) {
        re[stream][place] = scale * channel.real()[column][points[place]];
        im[stream][place] = scale * channel.imag()[column][points[place]];
      }
    }
  }

  int places() {
    return re[0].length;
  }

  /** Returns where a Gram matrix keeps a stream's own gain. */
  int diagonal(int stream) {
    return stream * users + stream % users;
  }

  /** Returns the Gram matrix of these places' rows. */
  double[] gram(int... selection) {
    double[] gram = new double[entries];
    for (int first = 0; first < streams; first += users) {
      for (int i = 0; i < users; i++) {
        for (int j = 0; j <= i; j++) {
          double real = 0;
          double imag = 0;
          for (int place : selection) {
            double a = re[first + i][place];
            double b = im[first + i][place];
            real += a * re[first + j][place] + b * im[first + j][place];
            imag += a * im[first + j][place] - b * re[first + j][place];
          }
          gram[(first + j) * users + i] = imag;
          gram[(first + i) * users + j] = real;
        }
      }
    }
    return gram;
  }

  /** Writes a stream's power gain at each place. */
  void squares(int stream, double[] scores) {
    Arrays.fill(scores, 0);
    add(stream, stream, 1, 0, scores);
  }

  /** Writes the dot product of a form with each place's own Gram matrix. */
  void score(double[] form, double[] scores) {
    Arrays.fill(scores, 0);
    for (int first = 0; first < streams; first += users) {
      for (int i = 0; i < users; i++) {
        for (int j = 0; j <= i; j++) {
          double real = form[(first + i) * users + j];
          double imag = i == j ? 0 : form[(first + j) * users + i];
          if (real != 0 || imag != 0) {
            add(first + i, first + j, real, imag, scores);
          }
        }
      }
    }
  }

  private void add(int i, int j, double real, double imag, double[] scores) {
    double[] a = re[i];
    double[] b = im[i];
    double[] x = re[j];
    double[] y = im[j];
    for (int n = 0; n < scores.length; n++) {
      scores[n] += real * (a[n] * x[n] + b[n] * y[n]) + imag * (a[n] * y[n] - b[n] * x[n]);
    }
  }
}
