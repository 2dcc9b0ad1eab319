package org.trihybrid.internal.paper.update;

import org.trihybrid.internal.model.Matrices;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/**
 * An {@link FSystem} in the eigenbasis of its users x users Gram matrix. With {@code B = H
 * diag(root)}, {@code lambda = shift + nu} and {@code t = pull / lambda},
 *
 * <pre>
 * F = B (B^H B + lambda)^-1 (diag(target) - t B^H anchor) + t anchor
 * |F|^2 = sum_j mass_j / (value_j + lambda)^2 + rest / lambda^2
 * </pre>
 *
 * <p>No term divides a difference by a small lambda, so it holds at any SNR, and at lambda = 0 it
 * is the minimum-norm solution.
 */
final class Spectrum {
  /** An eigenvalue below this share of the largest is zero. */
  private static final double RANK = 1e-14;

  private final LinearAlgebra algebra;
  private final int users;
  private final Matrix scratch;
  private final Matrix vectors;
  private final Matrix pulled;
  private final double[] values;
  private final double[] mass;
  private double rest;
  private double zero;
  private double shift;
  private double slope;

  Spectrum(LinearAlgebra algebra, int users) {
    this.algebra = algebra;
    this.users = users;
    scratch = algebra.create(users, users);
    vectors = algebra.create(users, users);
    pulled = algebra.create(users, users);
    values = new double[users];
    mass = new double[users];
  }

  void decompose(FSystem system) {
    Matrices.weigh(system.gram, system.root, 0, scratch);
    algebra.eigen(scratch, values, vectors);
    Matrices.scaleRows(system.anchorGains, 1, system.root, scratch);
    algebra.multiplyAdjointLeft(vectors, scratch, pulled);
    shift = system.shift;
    zero = RANK * values[users - 1] + 1e-140;
    double outside = system.anchorPower;
    for (int j = 0; j < users; j++) {
      values[j] = Math.max(0, values[j]);
      outside -= weigh(system, j);
    }
    rest = system.pull * system.pull * Math.max(0, outside);
  }

  /** Sets eigenvector j's mass, and returns the anchor's power along it. */
  private double weigh(FSystem system, int j) {
    double own = 0;
    double cross = 0;
    double along = 0;
    for (int k = 0; k < users; k++) {
      double dr = vectors.real(k, j) * system.targetRe[k] + vectors.imag(k, j) * system.targetIm[k];
      double di = vectors.real(k, j) * system.targetIm[k] - vectors.imag(k, j) * system.targetRe[k];
      own += dr * dr + di * di;
      cross += dr * pulled.real(j, k) + di * pulled.imag(j, k);
      along += Matrices.square(pulled, j, k);
    }
    along = values[j] > zero ? along / values[j] : 0;
    mass[j] = values[j] * own + system.pull * (2 * cross + system.pull * along);
    return along;
  }

  /** Returns a multiplier at which the power is within the limit: |Q| / sqrt(limit). */
  double bracket(double limit) {
    double sum = rest;
    for (double each : mass) {
      sum += each;
    }
    return Math.sqrt(Math.max(0, sum) / limit);
  }

  /** Returns |F|^2 at a multiplier. */
  double power(double multiplier) {
    double lambda = shift + multiplier;
    double inverse = rest > 0 ? 1 / lambda : 0;
    double power = rest * inverse * inverse;
    double fall = power * inverse;
    for (int j = 0; j < users; j++) {
      inverse = inverse(j, lambda);
      double term = mass[j] * inverse * inverse;
      power += term;
      fall += term * inverse;
    }
    slope = -2 * fall;
    return power;
  }

  /** Returns the power's derivative where it was last evaluated. */
  double slope() {
    return slope;
  }

  private double inverse(int j, double lambda) {
    return values[j] + lambda > zero ? 1 / (values[j] + lambda) : 0;
  }

  /** Writes the system's precoder at a multiplier. It uses the decomposition up. */
  void finish(FSystem system, double multiplier) {
    double lambda = shift + multiplier;
    double share = system.pull > 0 ? system.pull / lambda : 0;
    for (int j = 0; j < users; j++) {
      double inverse = inverse(j, lambda);
      for (int k = 0; k < users; k++) {
        double ur = vectors.real(k, j);
        double ui = vectors.imag(k, j);
        pulled.set(
            j,
            k,
            inverse
                * (ur * system.targetRe[k] + ui * system.targetIm[k] - share * pulled.real(j, k)),
            inverse
                * (ur * system.targetIm[k] - ui * system.targetRe[k] - share * pulled.imag(j, k)));
      }
    }
    algebra.multiply(vectors, pulled, scratch);
    system.expand(algebra, scratch, share);
    system.multiplier = multiplier;
  }
}
