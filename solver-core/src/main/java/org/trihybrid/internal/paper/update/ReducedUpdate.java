package org.trihybrid.internal.paper.update;

import java.util.function.DoubleUnaryOperator;
import org.trihybrid.linalg.LinearAlgebra;

/** {@code reduced}: one small eigendecomposition, then bisection on a scalar function. */
final class ReducedUpdate implements FUpdate {
  private final Spectrum spectrum;
  private final DoubleUnaryOperator power;

  ReducedUpdate(LinearAlgebra algebra, int users) {
    spectrum = new Spectrum(algebra, users);
    power = spectrum::power;
  }

  @Override
  public void solve(FSystem system) {
    spectrum.decompose(system);
    double limit = system.maxPower;
    boolean binds = spectrum.power(0) > limit;
    spectrum.finish(system, binds ? Bisection.root(power, limit, 0, spectrum.bracket(limit)) : 0);
  }
}
