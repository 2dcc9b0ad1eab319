package org.trihybrid.internal.fast.dual;

import java.util.Arrays;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/**
 * The partially connected analog stage. F has one entry a port and F^H F is diagonal, so dense
 * products would spend nearly all their time on zeros.
 */
final class PartialStage extends AnalogStage {
  private final int[] firstPort;
  private final int[] chainOf;

  PartialStage(LinearAlgebra algebra, Problem problem, Uplink uplink, Matrix channel) {
    super(algebra, problem, uplink, channel);
    Wiring wiring = problem.wiring();
    firstPort = new int[users + 1];
    Arrays.setAll(firstPort, wiring::firstPort);
    chainOf = new int[ports];
    for (int chain = 0; chain < users; chain++) {
      Arrays.fill(chainOf, firstPort[chain], firstPort[chain + 1], chain);
    }
  }

  @Override
  int port(int shifter) {
    return shifter;
  }

  @Override
  int chain(int shifter) {
    return chainOf[shifter];
  }

  @Override
  void combine() {
    for (int chain = 0; chain < users; chain++) {
      double share = 1.0 / (firstPort[chain + 1] - firstPort[chain]);
      for (int k = 0; k < users; k++) {
        double re = 0;
        double im = 0;
        for (int port = firstPort[chain]; port < firstPort[chain + 1]; port++) {
          double hr = channel.real(port, k);
          double hi = channel.imag(port, k);
          re += shifters.re[port] * hr + shifters.im[port] * hi;
          im += shifters.re[port] * hi - shifters.im[port] * hr;
        }
        projected.set(chain, k, re, im);
        combiner.set(chain, k, share * re, share * im);
      }
    }
  }

  /** The term F Z drops out: it gives a diagonal entry of {@code Z C Z^H}, which is real. */
  @Override
  void derive(Matrix pulled, double[] gradient, int offset) {
    for (int port = 0; port < ports; port++) {
      int chain = chainOf[port];
      double re = 0;
      double im = 0;
      for (int k = 0; k < users; k++) {
        double hr = channel.real(port, k);
        double hi = channel.imag(port, k);
        re += hr * pulled.real(k, chain) - hi * pulled.imag(k, chain);
        im += hr * pulled.imag(k, chain) + hi * pulled.real(k, chain);
      }
      gradient[offset + port] =
          shifters.rates[port] * (shifters.re[port] * im - shifters.im[port] * re);
    }
  }
}
