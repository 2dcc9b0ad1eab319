package org.trihybrid.internal.kernels;

/** {@link Cholesky}'s {@code L D L^H} written out for 4 x 4, where loops cost more than sums. */
final class FourSolver {
  // L's entries below the diagonal, real and imaginary, and the inverse of D.
  private double r10;
  private double i10;
  private double r20;
  private double i20;
  private double r21;
  private double i21;
  private double r30;
  private double i30;
  private double r31;
  private double i31;
  private double r32;
  private double i32;
  private double inverse0;
  private double inverse1;
  private double inverse2;
  private double inverse3;

  /** Factorises, and returns the determinant, or NaN if a pivot is not positive. */
  double factorise(Dense a) {
    double d0 = a.re[0];
    inverse0 = 1 / d0;
    double x10 = a.re[4];
    double y10 = a.im[4];
    r10 = x10 * inverse0;
    i10 = y10 * inverse0;
    double d1 = a.re[5] - (x10 * r10 + y10 * i10);
    inverse1 = 1 / d1;
    double x20 = a.re[8];
    double y20 = a.im[8];
    r20 = x20 * inverse0;
    i20 = y20 * inverse0;
    double x21 = a.re[9] - (x20 * r10 + y20 * i10);
    double y21 = a.im[9] - (y20 * r10 - x20 * i10);
    r21 = x21 * inverse1;
    i21 = y21 * inverse1;
    double d2 = a.re[10] - (x20 * r20 + y20 * i20) - (x21 * r21 + y21 * i21);
    inverse2 = 1 / d2;
    double x30 = a.re[12];
    double y30 = a.im[12];
    r30 = x30 * inverse0;
    i30 = y30 * inverse0;
    double x31 = a.re[13] - (x30 * r10 + y30 * i10);
    double y31 = a.im[13] - (y30 * r10 - x30 * i10);
    r31 = x31 * inverse1;
    i31 = y31 * inverse1;
    double x32 = a.re[14] - (x30 * r20 + y30 * i20) - (x31 * r21 + y31 * i21);
    double y32 = a.im[14] - (y30 * r20 - x30 * i20) - (y31 * r21 - x31 * i21);
    r32 = x32 * inverse2;
    i32 = y32 * inverse2;
    double d3 =
        a.re[15] - (x30 * r30 + y30 * i30) - (x31 * r31 + y31 * i31) - (x32 * r32 + y32 * i32);
    inverse3 = 1 / d3;
    return d0 > 0 && d1 > 0 && d2 > 0 && d3 > 0 ? d0 * d1 * d2 * d3 : Double.NaN;
  }

  /** Solves with the last factors. */
  void substitute(Dense b, Dense x) {
    int n = b.columns;
    for (int j = 0; j < n; j++) {
      double x0 = b.re[j];
      double y0 = b.im[j];
      double x1 = b.re[n + j] - (r10 * x0 - i10 * y0);
      double y1 = b.im[n + j] - (r10 * y0 + i10 * x0);
      double x2 = b.re[2 * n + j] - (r20 * x0 - i20 * y0) - (r21 * x1 - i21 * y1);
      double y2 = b.im[2 * n + j] - (r20 * y0 + i20 * x0) - (r21 * y1 + i21 * x1);
      double x3 =
          b.re[3 * n + j] - (r30 * x0 - i30 * y0) - (r31 * x1 - i31 * y1) - (r32 * x2 - i32 * y2);
      double y3 =
          b.im[3 * n + j] - (r30 * y0 + i30 * x0) - (r31 * y1 + i31 * x1) - (r32 * y2 + i32 * x2);
      x3 *= inverse3;
      y3 *= inverse3;
      x2 = x2 * inverse2 - (r32 * x3 + i32 * y3);
      y2 = y2 * inverse2 - (r32 * y3 - i32 * x3);
      x1 = x1 * inverse1 - (r31 * x3 + i31 * y3) - (r21 * x2 + i21 * y2);
      y1 = y1 * inverse1 - (r31 * y3 - i31 * x3) - (r21 * y2 - i21 * x2);
      x0 = x0 * inverse0 - (r30 * x3 + i30 * y3) - (r20 * x2 + i20 * y2) - (r10 * x1 + i10 * y1);
      y0 = y0 * inverse0 - (r30 * y3 - i30 * x3) - (r20 * y2 - i20 * x2) - (r10 * y1 - i10 * x1);
      x.set(0, j, x0, y0);
      x.set(1, j, x1, y1);
      x.set(2, j, x2, y2);
      x.set(3, j, x3, y3);
    }
  }
}
