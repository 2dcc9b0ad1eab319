package org.trihybrid.internal.fast.dual;

import static org.trihybrid.internal.model.Rates.LN2;

import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Rates;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/**
 * The dual uplink with MMSE receivers (Viswanath and Tse, 2003). With {@code S = diag(sqrt q)} and
 * the effective channel's Gram matrix G, user k's mean squared error is {@code e_k = M_kk}, where
 * {@code M = (I + S G S)^-1}, and its SINR is {@code 1 / e_k - 1}.
 */
public final class Uplink implements RateFunction {
  /** G: the input. Only its lower triangle is read. */
  public final Matrix gram;

  /** M, as last evaluated. */
  final Matrix errors;

  /** The diagonal of S, as last evaluated. */
  final double[] amplitudes;

  /** Each user's SINR, as last evaluated. */
  final double[] sinr;

  private final LinearAlgebra algebra;
  private final Problem problem;
  private final Matrix identity;
  private final Matrix scratch;
  private final double[] urgency;

  /** Creates the workspace. */
  public Uplink(LinearAlgebra algebra, Problem problem) {
    this.algebra = algebra;
    this.problem = problem;
    int users = problem.users();
    gram = algebra.create(users, users);
    errors = algebra.create(users, users);
    scratch = algebra.create(users, users);
    identity = Matrices.identity(1, algebra.create(users, users));
    amplitudes = new double[users];
    sinr = new double[users];
    urgency = new double[users];
  }

  /** Sets the uplink powers q. */
  public void setPowers(double[] powers) {
    for (int k = 0; k < powers.length; k++) {
      amplitudes[k] = Math.sqrt(powers[k]);
    }
  }

  /** Computes M at the powers last set. */
  public void invert() {
    Matrices.weigh(gram, amplitudes, 1, scratch);
    algebra.solve(scratch, identity, errors);
  }

  /** Writes {@code N = S M S}, as last inverted. */
  public void writeScaledErrors(Matrix result) {
    for (int i = 0; i < amplitudes.length; i++) {
      for (int j = 0; j < amplitudes.length; j++) {
        double both = amplitudes[i] * amplitudes[j];
        result.set(i, j, both * errors.real(i, j), both * errors.imag(i, j));
      }
    }
  }

  /** Returns the objective at these powers. */
  public double value(double[] powers) {
    double total = 0;
    for (double power : powers) {
      total += power;
    }
    return problem.value(rate(powers), total);
  }

  private double rate(double[] powers) {
    setPowers(powers);
    invert();
    for (int k = 0; k < sinr.length; k++) {
      double inverse = 1 / errors.real(k, k);
      sinr[k] = inverse > 1 ? inverse - 1 : 0;
      urgency[k] = problem.weights()[k] * inverse * (1 / LN2);
    }
    return Rates.sum(problem.weights(), sinr);
  }

  /** The slope is {@code (w_j - sum_k w_k |M_kj|^2 / e_k) / ln 2}. */
  @Override
  public double rate(double[] powers, double[] slopes, double[] x, double[] gradient) {
    double rate = rate(powers);
    for (int j = 0; j < slopes.length; j++) {
      double slope = problem.weights()[j] * (1 / LN2);
      for (int k = 0; k < slopes.length; k++) {
        slope -= urgency[k] * Matrices.square(errors, j, k);
      }
      slopes[j] = slope;
    }
    return rate;
  }

  /** Writes the rate's derivative by G: {@code S M diag(w / e) M S / ln 2}. */
  void sensitivity(Matrix result) {
    for (int k = 0; k < urgency.length; k++) {
      double root = Math.sqrt(urgency[k]);
      for (int j = 0; j < urgency.length; j++) {
        double both = root * amplitudes[j];
        scratch.set(j, k, both * errors.real(j, k), both * errors.imag(j, k));
      }
    }
    algebra.multiplyAdjointRight(scratch, scratch, result);
  }
}
