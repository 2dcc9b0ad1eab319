package org.trihybrid.internal.fast.dual;

import org.trihybrid.Architecture;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/**
 * The uplink's rate behind an analog precoder, as a function of its phases too. With {@code Z =
 * (F^H F)^-1 F^H H} the effective Gram matrix is {@code H^H F Z}. With C the rate's derivative by
 * that, the derivative by the phases is {@code 2 Im(conj(F) o D)}, where {@code D = (H - F Z) C
 * Z^H}.
 */
abstract sealed class AnalogStage implements RateFunction permits FullStage, PartialStage {
  /** H: an input. */
  final Matrix channel;

  /** The phases, port by port: an input, and the climb's variables. */
  final Shifters shifters;

  /** Z, as last evaluated. */
  final Matrix combiner;

  final LinearAlgebra algebra;
  final int ports;
  final int users;

  /** F^H H, as last projected. */
  final Matrix projected;

  private final Uplink uplink;
  private final Matrix sensitivity;
  private final Matrix pull;

  AnalogStage(LinearAlgebra algebra, Problem problem, Uplink uplink, Matrix channel) {
    this.algebra = algebra;
    this.uplink = uplink;
    this.channel = channel;
    ports = problem.ports();
    users = problem.users();
    int count = problem.wiring().shifters();
    // A phase's curvature falls with its chain's number of ports; this evens it with the powers'.
    shifters = new Shifters(count, Math.sqrt(2.0 * count / users));
    combiner = algebra.create(users, users);
    projected = algebra.create(users, users);
    sensitivity = algebra.create(users, users);
    pull = algebra.create(users, users);
  }

  /** Returns the stage of a hybrid problem, whose designs suit phase errors of this variance. */
  static AnalogStage of(
      LinearAlgebra algebra, Problem problem, Uplink uplink, Matrix channel, double phaseNoise) {
    return problem.wiring().architecture() == Architecture.FC
        ? new FullStage(algebra, problem, uplink, channel, phaseNoise)
        : new PartialStage(algebra, problem, uplink, channel);
  }

  @Override
  public final int variables() {
    return shifters.re.length;
  }

  /** Returns the port of a shifter. */
  abstract int port(int shifter);

  /** Returns its chain. */
  abstract int chain(int shifter);

  /** Writes F^H H and Z for the shifters as they stand. */
  abstract void combine();

  /** Writes the derivatives by the variables from an offset on, given {@code C Z^H}. */
  abstract void derive(Matrix pulled, double[] gradient, int offset);

  /** Writes F_RF into a matrix whose unwired entries are 0. */
  final void write(Matrix analog) {
    for (int at = 0; at < variables(); at++) {
      analog.set(port(at), chain(at), shifters.re[at], shifters.im[at]);
    }
  }

  /** Gives the uplink the Gram matrix behind the present analog precoder. */
  final void project() {
    combine();
    algebra.multiplyAdjointLeft(projected, combiner, uplink.gram);
  }

  @Override
  public final double rate(double[] powers, double[] slopes, double[] x, double[] gradient) {
    shifters.turn(x, users);
    project();
    double rate = uplink.rate(powers, slopes, x, gradient);
    uplink.sensitivity(sensitivity);
    algebra.multiplyAdjointRight(sensitivity, combiner, pull);
    derive(pull, gradient, users);
    return rate;
  }
}
