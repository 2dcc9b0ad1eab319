package org.trihybrid.internal.paper.update;

import java.util.SplittableRandom;
import org.apache.commons.math3.complex.Complex;
import org.trihybrid.Architecture;
import org.trihybrid.Objective;
import org.trihybrid.Samples;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.linalg.Backends;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/** Random inputs of an f update. */
final class States {
  final LinearAlgebra algebra = Backends.named("builtin").open();
  final SplittableRandom random;
  final Problem problem;
  final FSystem system;

  States(long seed, int ports, int users, double amplitude) {
    random = new SplittableRandom(seed);
    problem = Samples.problem(Objective.EE, new Wiring(Architecture.FC, ports, users), 10 * ports);
    system = new FSystem(algebra, problem);
    fill(system.channel, amplitude);
    fill(system.anchor, 1 / Math.sqrt(2.0 * ports * users));
    derive();
  }

  void derive() {
    algebra.multiplyAdjointLeft(system.channel, system.channel, system.gram);
    algebra.multiplyAdjointLeft(system.channel, system.anchor, system.anchorGains);
    system.anchorPower = Matrices.squaredNorm(system.anchor);
  }

  private void fill(Matrix m, double size) {
    for (int i = 0; i < m.rows(); i++) {
      for (int j = 0; j < m.columns(); j++) {
        m.set(i, j, size * random.nextGaussian(), size * random.nextGaussian());
      }
    }
  }

  static Complex at(Matrix m, int row, int column) {
    return new Complex(m.real(row, column), m.imag(row, column));
  }

  /** Returns h_k^H f_i. */
  Complex gain(Matrix f, int k, int i) {
    Complex sum = Complex.ZERO;
    for (int port = 0; port < f.rows(); port++) {
      sum = sum.add(at(system.channel, port, k).conjugate().multiply(at(f, port, i)));
    }
    return sum;
  }
}
