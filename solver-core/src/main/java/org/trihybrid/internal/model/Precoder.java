package org.trihybrid.internal.model;

import org.trihybrid.ComplexMatrix;

/** The three layers of a design. */
@SuppressWarnings("ArrayRecordComponent")
public record Precoder(int[] selection, ComplexMatrix analog, ComplexMatrix digital) {
  /**
   * Writes each user's SINR and returns the transmit power. It uses no backend and nothing of a
   * solver's state, so a reported figure is always the returned precoder's own.
   */
  public double measure(Whitened channel, double[] sinr) {
    double[] interference = new double[sinr.length];
    double[] re = new double[selection.length];
    double[] im = new double[selection.length];
    double power = 0;
    for (int stream = 0; stream < sinr.length; stream++) {
      power += beam(stream, re, im);
      for (int user = 0; user < sinr.length; user++) {
        double gain = gain(channel.real()[user], channel.imag()[user], re, im);
        if (user == stream) {
          sinr[user] = gain;
        } else {
          interference[user] += gain;
        }
      }
    }
    for (int user = 0; user < sinr.length; user++) {
      sinr[user] /= interference[user] + 1;
    }
    return power;
  }

  /** Writes one column of F_RF F_BB, and returns its power. */
  public double beam(int stream, double[] re, double[] im) {
    double power = 0;
    for (int port = 0; port < selection.length; port++) {
      double sumRe = 0;
      double sumIm = 0;
      for (int chain = 0; chain < digital.rows(); chain++) {
        double ar = analog.real(port, chain);
        double ai = analog.imag(port, chain);
        sumRe += ar * digital.real(chain, stream) - ai * digital.imag(chain, stream);
        sumIm += ar * digital.imag(chain, stream) + ai * digital.real(chain, stream);
      }
      re[port] = sumRe;
      im[port] = sumIm;
      power += sumRe * sumRe + sumIm * sumIm;
    }
    return power;
  }

  private double gain(double[] hr, double[] hi, double[] re, double[] im) {
    double sumRe = 0;
    double sumIm = 0;
    for (int port = 0; port < selection.length; port++) {
      int point = selection[port];
      sumRe += hr[point] * re[port] + hi[point] * im[port];
      sumIm += hr[point] * im[port] - hi[point] * re[port];
    }
    return sumRe * sumRe + sumIm * sumIm;
  }
}
