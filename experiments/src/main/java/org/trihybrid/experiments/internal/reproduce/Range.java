package org.trihybrid.experiments.internal.reproduce;

import org.trihybrid.report.internal.Interval;

/**
 * The values that a claim allows.
 *
 * @param from the least, which may be infinite
 * @param to the greatest, which may be infinite
 */
record Range(double from, double to) {
  static final Range POSITIVE = above(0);
  static final Range NEGATIVE = below(0);

  static Range above(double limit) {
    return new Range(limit, Double.POSITIVE_INFINITY);
  }

  static Range below(double limit) {
    return new Range(Double.NEGATIVE_INFINITY, limit);
  }

  static Range around(double centre, double tolerance) {
    return new Range(centre - tolerance, centre + tolerance);
  }

  /** An interval wholly inside holds, one wholly outside fails, and any other is undecided. */
  Verdict judge(Interval estimate) {
    if (estimate.low() > from && estimate.high() < to) {
      return Verdict.HOLDS;
    }
    return estimate.high() <= from || estimate.low() >= to ? Verdict.FAILS : Verdict.UNDECIDED;
  }

  /** Returns how far inside a value lies; outside, it is negative. */
  double margin(double value) {
    return Math.min(value - from, to - value);
  }

  String words() {
    if (Double.isInfinite(to)) {
      return "above " + Cells.plain(from);
    }
    return Double.isInfinite(from)
        ? "below " + Cells.plain(to)
        : Cells.plain(from) + " to " + Cells.plain(to);
  }
}
