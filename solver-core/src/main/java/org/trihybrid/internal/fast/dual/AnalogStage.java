package org.trihybrid.internal.fast.dual;

import org.trihybrid.Architecture;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/**
 * The uplink's rate behind an analog precoder, as a function of its phases too. With {@code Z =
 * (F^H F + ridge)^-1 F^H H} the effective Gram matrix is {@code H^H F Z}.
 *
 * <p>For {@code fc} the ridge is the noise that phase errors of a given variance would add. It
 * charges for the digital gain that nearly parallel columns need, and keeps F^H F invertible at any
 * rank.
 *
 * <p>A variable t turns its entry by {@code 4 atan(t / 4)}. That is nearly t for half a turn either
 * way, and needs no sine or cosine.
 */
final class AnalogStage implements RateFunction {
  /** H: an input. */
  final Matrix channel;

  /** F_RF where all variables are 0: an input. */
  final Matrix origin;

  /** F_RF, as last evaluated. */
  final Matrix analog;

  /** Z, as last evaluated. */
  final Matrix combiner;

  private final LinearAlgebra algebra;
  private final Uplink uplink;
  private final int users;
  private final int[] portOf;
  private final int[] chainOf;
  private final double[] turnRate;
  private final double stride;
  private final double ridge;
  private final Matrix square;
  private final Matrix projected;
  private final Matrix residual;
  private final Matrix derivative;

  AnalogStage(LinearAlgebra algebra, Problem problem, Uplink uplink, double phaseNoise) {
    this.algebra = algebra;
    this.uplink = uplink;
    users = problem.users();
    Wiring wiring = problem.wiring();
    channel = algebra.create(wiring.ports(), users);
    origin = algebra.create(wiring.ports(), users);
    analog = algebra.create(wiring.ports(), users);
    residual = algebra.create(wiring.ports(), users);
    derivative = algebra.create(wiring.ports(), users);
    combiner = algebra.create(users, users);
    square = algebra.create(users, users);
    projected = algebra.create(users, users);
    portOf = new int[wiring.shifters()];
    chainOf = new int[wiring.shifters()];
    turnRate = new double[wiring.shifters()];
    for (int chain = 0, at = 0; at < portOf.length; chain++) {
      for (int port = wiring.firstPort(chain); port < wiring.endPort(chain); port++, at++) {
        portOf[at] = port;
        chainOf[at] = chain;
      }
    }
    // A phase's curvature falls with its chain's number of ports; this evens it with the powers'.
    stride = Math.sqrt(2.0 * portOf.length / users);
    ridge = wiring.architecture() == Architecture.FC ? phaseNoise * wiring.ports() : 0;
  }

  @Override
  public int variables() {
    return portOf.length;
  }

  int port(int shifter) {
    return portOf[shifter];
  }

  int chain(int shifter) {
    return chainOf[shifter];
  }

  /** Gives the uplink the Gram matrix behind the present analog precoder. */
  void project() {
    algebra.multiplyAdjointLeft(analog, analog, square);
    for (int k = 0; k < users; k++) {
      square.set(k, k, square.real(k, k) + ridge, 0);
    }
    algebra.multiplyAdjointLeft(analog, channel, projected);
    algebra.solve(square, projected, combiner);
    algebra.multiplyAdjointLeft(projected, combiner, uplink.gram);
  }

  /**
   * The derivative by the phases is {@code 2 Im(conj(F) o D)}, with {@code D = (H - F Z) C Z^H}.
   */
  @Override
  public double rate(double[] powers, double[] slopes, double[] x, double[] gradient) {
    for (int at = 0; at < portOf.length; at++) {
      turn(at, 0.25 * stride * x[users + at]);
    }
    project();
    double rate = uplink.rate(powers, slopes, x, gradient);
    uplink.sensitivity(square);
    algebra.multiplyAdjointRight(square, combiner, projected);
    algebra.multiply(analog, combiner, residual);
    Matrices.add(channel, -1, residual);
    algebra.multiply(residual, projected, derivative);
    for (int at = 0; at < portOf.length; at++) {
      int i = portOf[at];
      int j = chainOf[at];
      // The residual is F Z - H, hence the sign.
      gradient[users + at] =
          turnRate[at]
              * (analog.imag(i, j) * derivative.real(i, j)
                  - analog.real(i, j) * derivative.imag(i, j));
    }
    return rate;
  }

  /** Multiplies an entry of the origin by {@code ((1 + j u) / (1 - j u))^2}. */
  private void turn(int at, double u) {
    double inverse = 1 / (1 + u * u);
    double halfCos = 2 * inverse - 1;
    double halfSin = 2 * u * inverse;
    double cos = halfCos * halfCos - halfSin * halfSin;
    double sin = 2 * halfCos * halfSin;
    double re = origin.real(portOf[at], chainOf[at]);
    double im = origin.imag(portOf[at], chainOf[at]);
    analog.set(portOf[at], chainOf[at], re * cos - im * sin, re * sin + im * cos);
    turnRate[at] = 2 * stride * inverse;
  }
}
