package org.trihybrid.internal.fast.dual;

import org.trihybrid.internal.model.Problem;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/**
 * The fully connected analog stage. F^H F gets a ridge: the noise that phase errors of a given
 * variance would add. It charges for the digital gain that nearly parallel columns need, and keeps
 * F^H F invertible at any rank.
 */
final class FullStage extends AnalogStage {
  private final double ridge;
  private final Matrix analog;
  private final Matrix square;
  private final Matrix residual;
  private final Matrix derivative;

  FullStage(
      LinearAlgebra algebra, Problem problem, Uplink uplink, Matrix channel, double phaseNoise) {
    super(algebra, problem, uplink, channel);
    ridge = phaseNoise * ports;
    analog = algebra.create(ports, users);
    residual = algebra.create(ports, users);
    derivative = algebra.create(ports, users);
    square = algebra.create(users, users);
  }

  @Override
  int port(int shifter) {
    return shifter / users;
  }

  @Override
  int chain(int shifter) {
    return shifter % users;
  }

  @Override
  void combine() {
    for (int i = 0; i < ports; i++) {
      for (int j = 0; j < users; j++) {
        analog.set(i, j, shifters.re[i * users + j], shifters.im[i * users + j]);
      }
    }
    algebra.multiplyAdjointLeft(analog, analog, square);
    for (int k = 0; k < users; k++) {
      square.set(k, k, square.real(k, k) + ridge, 0);
    }
    algebra.multiplyAdjointLeft(analog, channel, projected);
    algebra.solve(square, projected, combiner);
  }

  @Override
  void derive(Matrix pulled, double[] gradient, int offset) {
    algebra.multiply(analog, combiner, residual);
    for (int i = 0; i < ports; i++) {
      for (int j = 0; j < users; j++) {
        double re = channel.real(i, j) - residual.real(i, j);
        residual.set(i, j, re, channel.imag(i, j) - residual.imag(i, j));
      }
    }
    algebra.multiply(residual, pulled, derivative);
    double[] re = shifters.re;
    double[] im = shifters.im;
    double[] rates = shifters.rates;
    for (int i = 0; i < ports; i++) {
      for (int j = 0, at = i * users; j < users; j++, at++) {
        gradient[offset + at] =
            rates[at] * (re[at] * derivative.imag(i, j) - im[at] * derivative.real(i, j));
      }
    }
  }
}
