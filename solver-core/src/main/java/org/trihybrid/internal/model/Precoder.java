package org.trihybrid.internal.model;

import java.util.Arrays;
import org.trihybrid.ComplexMatrix;

/** The three layers of a design. */
@SuppressWarnings("ArrayRecordComponent")
public record Precoder(int[] selection, ComplexMatrix analog, ComplexMatrix digital) {
  /**
   * Writes each user's SINR and returns the transmit power. It uses no backend and nothing of a
   * solver's state, so a reported figure is always the returned precoder's own.
   */
  public double measure(Whitened channel, double[] sinr) {
    int users = sinr.length;
    double[][] digitalRe = digital.real();
    double[][] digitalIm = digital.imag();
    double[][] gainRe = new double[users][users];
    double[][] gainIm = new double[users][users];
    double[] powers = new double[users];
    double[] re = new double[users];
    double[] im = new double[users];
    for (int port = 0; port < selection.length; port++) {
      Arrays.fill(re, 0);
      Arrays.fill(im, 0);
      for (int chain = 0; chain < digitalRe.length; chain++) {
        double ar = analog.real(port, chain);
        double ai = analog.imag(port, chain);
        add(ar, ai, digitalRe[chain], digitalIm[chain], re, im);
      }
      for (int user = 0; user < users; user++) {
        powers[user] += re[user] * re[user] + im[user] * im[user];
        double hr = channel.real()[user][selection[port]];
        double hi = channel.imag()[user][selection[port]];
        add(hr, -hi, re, im, gainRe[user], gainIm[user]);
      }
    }
    double power = 0;
    for (int user = 0; user < users; user++) {
      power += powers[user];
      sinr[user] = sinr(user, gainRe[user], gainIm[user]);
    }
    return power;
  }

  /** Computes {@code y += (re + j im) x}. */
  private static void add(
      double re, double im, double[] xr, double[] xi, double[] yr, double[] yi) {
    // Most entries of F_RF are 0, unless it is fully connected.
    if (re == 0 && im == 0) {
      return;
    }
    for (int i = 0; i < yr.length; i++) {
      double a = xr[i];
      double b = xi[i];
      yr[i] += re * a - im * b;
      yi[i] += re * b + im * a;
    }
  }

  /** Returns a user's SINR from its gain on each stream. */
  private static double sinr(int user, double[] re, double[] im) {
    double interference = 0;
    for (int stream = 0; stream < re.length; stream++) {
      interference += stream == user ? 0 : re[stream] * re[stream] + im[stream] * im[stream];
    }
    return (re[user] * re[user] + im[user] * im[user]) / (interference + 1);
  }
}
