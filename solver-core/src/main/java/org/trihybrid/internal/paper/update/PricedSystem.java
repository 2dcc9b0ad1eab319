package org.trihybrid.internal.paper.update;

import org.trihybrid.internal.model.Matrices;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/**
 * DQTFP's best F at given prices. Column i solves an {@link FSystem} whose matrix leaves user i
 * out. Moving that term to the right side changes only the column's target, so one inverse {@code N
 * = (B^H B + lambda)^-1} serves all columns: {@code F = B X + t anchor} with {@code X = N
 * (diag(delta) - t B^H anchor)}, and each delta_i is fixed by {@code lambda X_ii = target_i}.
 */
final class PricedSystem {
  /**
   * At very low SNR the Hessian cancels; this factor on its diagonal keeps it positive definite.
   */
  static final double DEFINITE = 1 + 1e-13;

  private final LinearAlgebra algebra;
  private final int users;
  private final Matrix identity;
  private final Matrix scratch;
  private final Matrix inverse;
  private final Matrix x;
  private final double[] ownRe;
  private final double[] ownIm;
  private final double[] throughRe;
  private final double[] throughIm;
  private double lambda;

  PricedSystem(LinearAlgebra algebra, int users) {
    this.algebra = algebra;
    this.users = users;
    identity = Matrices.identity(1, algebra.create(users, users));
    scratch = algebra.create(users, users);
    inverse = algebra.create(users, users);
    x = algebra.create(users, users);
    ownRe = new double[users];
    ownIm = new double[users];
    throughRe = new double[users];
    throughIm = new double[users];
  }

  void solve(FSystem system, double shift) {
    lambda = Math.max(shift, 1e-4 * system.safeShift());
    Matrices.weigh(system.gram, system.root, lambda, scratch);
    algebra.solve(scratch, identity, inverse);
    system.reducedRightSide(system.pull / lambda, scratch);
    algebra.multiply(inverse, scratch, x);
    for (int i = 0; i < users; i++) {
      // delta_i - target_i, which is also b_i^H f_i.
      ownRe[i] = (system.targetRe[i] / lambda - x.real(i, i)) / inverse.real(i, i);
      ownIm[i] = (system.targetIm[i] / lambda - x.imag(i, i)) / inverse.real(i, i);
      for (int k = 0; k < users; k++) {
        double nr = inverse.real(k, i);
        double ni = inverse.imag(k, i);
        x.set(
            k,
            i,
            x.real(k, i) + nr * ownRe[i] - ni * ownIm[i],
            x.imag(k, i) + nr * ownIm[i] + ni * ownRe[i]);
      }
    }
  }

  /** Returns {@code w_k g_k(F)}. Off the diagonal, {@code b_k^H f_i = -lambda X_ki}. */
  double worth(FSystem system, int k) {
    double leaked = 0;
    for (int i = 0; i < users; i++) {
      leaked += i == k ? 0 : Matrices.square(x, k, i);
    }
    double signal = 2 * (system.targetRe[k] * ownRe[k] + system.targetIm[k] * ownIm[k]);
    return signal - lambda * lambda * leaked - system.root[k] * system.root[k];
  }

  /**
   * Writes the lower triangle of {@code w_k w_j dg_k/dw_j = 2 Re sum_i conj(y_ki) P_kj y_ji}. Here
   * {@code y = lambda X}, and P is {@code B^H A^-1 B} for column i's matrix A: {@code I - lambda N}
   * plus a rank-one term for the user left out.
   */
  void sensitivity(Matrix result) {
    algebra.multiplyAdjointRight(x, x, scratch);
    double twice = 2 * lambda * lambda;
    for (int j = 0; j < users; j++) {
      for (int k = j; k < users; k++) {
        double pr = (k == j ? DEFINITE : 0) - lambda * inverse.real(k, j);
        double pi = -lambda * inverse.imag(k, j);
        result.set(k, j, twice * (pr * scratch.real(k, j) + pi * scratch.imag(k, j)), 0);
      }
    }
    for (int i = 0; i < users; i++) {
      double factor = twice / (lambda * inverse.real(i, i));
      for (int k = 0; k < users; k++) {
        double pr = (k == i ? 1 : 0) - lambda * inverse.real(k, i);
        double pi = -lambda * inverse.imag(k, i);
        throughRe[k] = x.real(k, i) * pr + x.imag(k, i) * pi;
        throughIm[k] = x.real(k, i) * pi - x.imag(k, i) * pr;
        for (int j = 0; j <= k; j++) {
          double both = throughRe[k] * throughRe[j] + throughIm[k] * throughIm[j];
          result.set(k, j, result.real(k, j) + factor * both, 0);
        }
      }
    }
  }

  /** Writes the system's precoder. It uses the solution up. */
  void finish(FSystem system) {
    system.expand(algebra, x, system.pull / lambda);
  }
}
