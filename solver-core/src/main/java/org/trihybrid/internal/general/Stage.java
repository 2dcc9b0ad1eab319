package org.trihybrid.internal.general;

import org.trihybrid.internal.kernels.Batch;
import org.trihybrid.internal.kernels.Dense;

/**
 * What stands between the RF chains and the ports. It turns the ports' channel H into an effective
 * one E, in whose space a beam costs its squared norm, and gives the uplink {@code G = E^H E}.
 */
interface Stage {
  /** Returns E, as last projected. */
  Batch effective();

  /** Computes E and G, for the ports, prices and phases as they stand. */
  void project();

  /**
   * Writes the digital precoders of beams in the effective space, and adds up each port's power.
   * Both matrices have a row a chain, and a column for each subcarrier of each stream.
   */
  void precode(BackendKernelMatrix beams, BackendKernelMatrix digital, double[] portPowers);

  /** Returns the squared norm of a row. */
  static double power(Dense matrix, int row) {
    double sum = 0;
    for (int at = row * matrix.stride, end = at + matrix.columns(); at < end; at++) {
      sum += matrix.re[at] * matrix.re[at] + matrix.im[at] * matrix.im[at];
    }
    return sum;
  }
}
