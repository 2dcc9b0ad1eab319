package org.trihybrid.benchmarks.study;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/** Checks a backend's operations by rebuilding their inputs with plain loops. */
final class Residuals {
  private final LinearAlgebra algebra;
  private final int n;

  private Residuals(LinearAlgebra algebra, int n) {
    this.algebra = algebra;
    this.n = n;
  }

  /** Returns the largest relative residual on seeded n x n matrices; NaN if any is. */
  static double largest(LinearAlgebra algebra, int n) {
    Residuals check = new Residuals(algebra, n);
    Random random = new Random(n);
    Matrix a = check.matrix((i, j) -> random.nextGaussian(), (i, j) -> random.nextGaussian());
    Matrix b = check.matrix((i, j) -> random.nextGaussian(), (i, j) -> random.nextGaussian());
    Matrix gram = check.times(a, check.adjoint(a));
    Matrix positive = check.matrix((i, j) -> gram.real(i, j) + (i == j ? n : 0), gram::imag);
    return DoubleStream.of(
            check.products(a, b), check.solve(positive, b), check.eigen(positive), check.polar(a))
        .max()
        .orElseThrow();
  }

  private double products(Matrix a, Matrix b) {
    Matrix c = algebra.create(n, n);
    algebra.multiply(a, b, c);
    double plain = distance(c, times(a, b));
    algebra.multiplyAdjointLeft(a, b, c);
    double left = distance(c, times(adjoint(a), b));
    algebra.multiplyAdjointRight(a, b, c);
    return Math.max(Math.max(plain, left), distance(c, times(a, adjoint(b))));
  }

  private double solve(Matrix a, Matrix b) {
    Matrix x = algebra.create(n, n);
    algebra.solve(a, b, x);
    return distance(times(a, x), b);
  }

  private double eigen(Matrix a) {
    double[] values = new double[n];
    Matrix v = algebra.create(n, n);
    algebra.eigen(a, values, v);
    Matrix scaled = matrix((i, j) -> v.real(i, j) * values[j], (i, j) -> v.imag(i, j) * values[j]);
    return Math.max(unitarity(v), distance(times(scaled, adjoint(v)), a));
  }

  /** A polar factor U is unitary, and U^H A is Hermitian. */
  private double polar(Matrix a) {
    Matrix u = algebra.create(n, n);
    algebra.polar(a, u);
    Matrix p = times(adjoint(u), a);
    return Math.max(unitarity(u), distance(adjoint(p), p));
  }

  private double unitarity(Matrix u) {
    return distance(times(adjoint(u), u), matrix((i, j) -> i == j ? 1 : 0, (i, j) -> 0));
  }

  private double distance(Matrix actual, Matrix expected) {
    double error = 0;
    double norm = 0;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double real = expected.real(i, j);
        double imag = expected.imag(i, j);
        error += Math.pow(actual.real(i, j) - real, 2) + Math.pow(actual.imag(i, j) - imag, 2);
        norm += real * real + imag * imag;
      }
    }
    return Math.sqrt(error / norm);
  }

  private Matrix times(Matrix a, Matrix b) {
    Matrix c = algebra.create(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double real = 0;
        double imag = 0;
        for (int k = 0; k < n; k++) {
          real += a.real(i, k) * b.real(k, j) - a.imag(i, k) * b.imag(k, j);
          imag += a.real(i, k) * b.imag(k, j) + a.imag(i, k) * b.real(k, j);
        }
        c.set(i, j, real, imag);
      }
    }
    return c;
  }

  private Matrix adjoint(Matrix a) {
    return matrix((i, j) -> a.real(j, i), (i, j) -> -a.imag(j, i));
  }

  private Matrix matrix(Entries real, Entries imag) {
    Matrix a = algebra.create(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        a.set(i, j, real.at(i, j), imag.at(i, j));
      }
    }
    return a;
  }

  private interface Entries {
    double at(int row, int column);
  }
}
