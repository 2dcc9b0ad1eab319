package org.trihybrid.internal.kernels;

/**
 * The polar factor of a 4 x 4 matrix, with no eigenvectors. Let {@code C = A^H A} and {@code U =
 * C^(1/2)}, and let u1 to u4 be the coefficients of U's characteristic polynomial. By Cayley and
 * Hamilton, {@code U^-1 = (C^2 + u2 C + u4)^-1 (u1 C + u3)}. They follow from C's coefficients:
 * {@code u1^2 = c1 + 2 u2}, {@code u3^2 = c3 + 2 u2 u4}, {@code u4^2 = c4} and {@code u2^2 = c2 - 2
 * u4 + 2 u1 u3}.
 */
final class QuarticPolar {
  /** Coefficients that have cancelled to less than this share keep under twelve digits. */
  private static final double CONDITIONED = 3e-4;

  private static final int MAX_STEPS = 30;

  private final Products products;
  private final Dense gram = new Dense(4, 4);
  private final Dense square = new Dense(4, 4);
  private final Dense inverseRoot = new Dense(4, 4);
  private final Dense lifted = new Dense(4, 4);
  private final Cofactors cofactors = new Cofactors();
  private final FourSolver solver = new FourSolver();

  QuarticPolar(Products products) {
    this.products = products;
  }

  /** Writes the factor and returns true, or returns false if two singular values are tiny. */
  boolean factor(Dense a, Dense unitary) {
    boolean done = conditioned(a, unitary);
    for (int lift = 0;
        !done && lift < 2 && cofactors.lift(lift == 0 ? a : lifted, lifted);
        lift++) {
      done = conditioned(lifted, unitary);
    }
    return done;
  }

  private boolean conditioned(Dense a, Dense unitary) {
    products.adjointLeft(a, a, gram);
    products.multiply(gram, gram, square);
    double c1 = trace(gram);
    double c2 = 0.5 * (c1 * c1 - trace(square));
    double cubeRe = 0;
    double cubeIm = 0;
    for (int at = 0; at < 16; at++) {
      cubeRe += gram.re[at] * square.re[at];
      cubeIm += gram.im[at] * square.im[at];
    }
    double c3 = (c1 * (c2 - trace(square)) + (cubeRe + cubeIm)) * (1.0 / 3);
    double c4 = solver.factorise(gram);
    if (!(c1 > 1e-60
        && c1 < 1e60
        && c3 > CONDITIONED * c1 * c1 * c1
        && c4 > CONDITIONED * c1 * c3)) {
      return false;
    }
    double u4 = Math.sqrt(c4);
    double u2 = second(c1, c2, c3, u4);
    double u1 = Math.sqrt(c1 + 2 * u2);
    double u3 = Math.sqrt(c3 + 2 * u2 * u4);
    for (int at = 0; at < 16; at++) {
      square.re[at] += u2 * gram.re[at];
      square.im[at] += u2 * gram.im[at];
      gram.re[at] *= u1;
      gram.im[at] *= u1;
    }
    for (int at = 0; at < 16; at += 5) {
      square.re[at] += u4;
      gram.re[at] += u3;
    }
    solver.factorise(square);
    solver.substitute(gram, inverseRoot);
    products.multiply(a, inverseRoot, unitary);
    return true;
  }

  /** Finds u2 by Newton's method. Its equation is convex, and this start lies above the root. */
  private static double second(double c1, double c2, double c3, double u4) {
    double u2 = Math.sqrt(6 * c2);
    for (int step = 0; step < MAX_STEPS; step++) {
      double first = c1 + 2 * u2;
      double third = c3 + 2 * u2 * u4;
      double both = Math.sqrt(first * third);
      double change =
          both * (0.5 * (u2 * u2 - c2) + u4 - both) / (u2 * both - (third + u4 * first));
      u2 -= change;
      if (change < 1e-8 * u2) {
        break;
      }
    }
    return u2;
  }

  private static double trace(Dense m) {
    return (m.re[0] + m.re[5]) + (m.re[10] + m.re[15]);
  }
}
