package org.trihybrid.internal.proof;

/**
 * In its box, the weighted sum of rates is at most the sum of a selection's scores, plus the
 * constant, plus the price times the power that is sent.
 *
 * @param bound what that allows the objective to be
 */
@SuppressWarnings("ArrayRecordComponent")
record Plane(double[] scores, double constant, double price, double bound) {
  /** The plane before any is known. */
  static final Plane NONE = new Plane(new double[0], 0, 0, Double.POSITIVE_INFINITY);

  /** Returns the sum of scores below which no design in the box exceeds the target. */
  double floor(Box box, Target target) {
    return target.sum(box, target.value(), price) - constant;
  }
}
