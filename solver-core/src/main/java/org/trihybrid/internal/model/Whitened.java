package org.trihybrid.internal.model;

import org.trihybrid.Channel;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.linalg.Matrix;

/** A channel over the noise's amplitude, H / sigma. Solvers see only this, so their noise is 1. */
public final class Whitened {
  private final Channel source;
  private final double[][] re;
  private final double[][] im;
  private final double peakGain;

  /** Divides a channel by the square root of the noise power. */
  public Whitened(Channel channel, double noisePower) {
    source = channel;
    ComplexMatrix gains = channel.matrix();
    double scale = 1 / Math.sqrt(noisePower);
    re = new double[channel.users()][channel.points()];
    im = new double[channel.users()][channel.points()];
    double peak = 0;
    for (int point = 0; point < channel.points(); point++) {
      for (int user = 0; user < re.length; user++) {
        double real = gains.real(point, user) * scale;
        double imag = gains.imag(point, user) * scale;
        re[user][point] = real;
        im[user][point] = imag;
        double gain = real * real + imag * imag;
        peak = gain > peak ? gain : peak;
      }
    }
    peakGain = peak;
  }

  private Whitened(Channel source, double[][] re, double[][] im, double peakGain) {
    this.source = source;
    this.re = re;
    this.im = im;
    this.peakGain = peakGain;
  }

  /**
   * Returns a copy rounded to 28 bits. A quasi-Newton climb amplifies differences in the last bit,
   * such as a change of units makes; on this copy they are gone, at a second-order cost.
   */
  public Whitened rounded() {
    return new Whitened(source, rounded(re), rounded(im), peakGain);
  }

  private static double[][] rounded(double[][] parts) {
    double[][] copy = new double[parts.length][parts[0].length];
    for (int user = 0; user < parts.length; user++) {
      for (int point = 0; point < copy[user].length; point++) {
        long bits = Double.doubleToRawLongBits(parts[user][point]);
        copy[user][point] = Double.longBitsToDouble((bits + (1L << 23)) & -(1L << 24));
      }
    }
    return copy;
  }

  /** Returns the channel as it was given. */
  public Channel source() {
    return source;
  }

  /** Returns the real parts, indexed {@code [user][point]}. The caller must not change them. */
  public double[][] real() {
    return re;
  }

  /** Returns the imaginary parts, indexed {@code [user][point]}. Do not change them. */
  public double[][] imag() {
    return im;
  }

  /** Returns the largest squared magnitude of an entry. */
  public double peakGain() {
    return peakGain;
  }

  /** Writes the selected points' rows, H(r). */
  public void select(int[] selection, Matrix rows) {
    for (int user = 0; user < re.length; user++) {
      for (int port = 0; port < selection.length; port++) {
        rows.set(port, user, re[user][selection[port]], im[user][selection[port]]);
      }
    }
  }
}
