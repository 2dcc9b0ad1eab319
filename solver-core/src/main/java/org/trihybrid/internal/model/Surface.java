package org.trihybrid.internal.model;

import org.trihybrid.ComplexMatrix;

/**
 * A dynamic metasurface antenna. Element l of port n radiates {@code eta_nl w_nl} times the port's
 * signal, where {@code w = (j + exp(j phi)) / 2}. The points are the elements, port after port.
 *
 * @param guide eta, ports x elements
 * @param bits 0 for continuous elements; otherwise phi is {@code pi / 2} plus a level of a {@link
 *     PhaseGrid}
 */
public record Surface(ComplexMatrix guide, int bits) {
  /** Returns the elements of one port, L. */
  public int elements() {
    return guide.columns();
  }

  /** Returns the most by which a port's gain can exceed that of its strongest element. */
  public double peakGain() {
    double peak = 0;
    for (int port = 0; port < guide.rows(); port++) {
      double sum = 0;
      for (int l = 0; l < elements(); l++) {
        sum += Math.hypot(guide.real(port, l), guide.imag(port, l));
      }
      peak = Math.max(peak, sum * sum);
    }
    return peak;
  }

  /** Returns the largest share of a port's power that its elements can radiate. */
  public double peakShare() {
    double peak = 0;
    for (int port = 0; port < guide.rows(); port++) {
      double sum = 0;
      for (int l = 0; l < elements(); l++) {
        sum +=
            guide.real(port, l) * guide.real(port, l) + guide.imag(port, l) * guide.imag(port, l);
      }
      peak = Math.max(peak, sum);
    }
    return peak;
  }

  /** Writes what the ports see of one column of the channel: {@code sum_l conj(eta w) h}. */
  void combine(ComplexMatrix weights, double[] re, double[] im, double[] toRe, double[] toIm) {
    for (int port = 0, point = 0; port < guide.rows(); port++) {
      for (int l = 0; l < elements(); l++, point++) {
        double x = weights.real(port, l);
        double y = weights.imag(port, l);
        double a = guide.real(port, l) * x - guide.imag(port, l) * y;
        double b = guide.real(port, l) * y + guide.imag(port, l) * x;
        toRe[port] += a * re[point] + b * im[point];
        toIm[port] += a * im[point] - b * re[point];
      }
    }
  }
}
