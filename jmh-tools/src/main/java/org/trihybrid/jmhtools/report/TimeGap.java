package org.trihybrid.jmhtools.report;

import java.util.Locale;
import org.trihybrid.jmhtools.text.Numbers;
import org.trihybrid.report.internal.Interval;

/** A rival's time over the leader's, and what its interval allows a report to say. */
record TimeGap(Interval ratio) {
  /** Choices that are surely within this factor of each other are tied. */
  private static final double TIE = 1.1;

  /** Limits further apart than this factor tell a reader nothing. */
  private static final double USEFUL = 2;

  static boolean isUseful(Interval interval) {
    return interval.high() / interval.low() <= USEFUL;
  }

  boolean isTie() {
    return ratio.low() >= 1 / TIE && ratio.high() <= TIE;
  }

  boolean isClear() {
    return !isTie() && ratio.excludes(1);
  }

  boolean isOpen() {
    return !isTie() && !isClear();
  }

  TimeGap inverse() {
    return new TimeGap(new Interval(1 / ratio.value(), 1 / ratio.high(), 1 / ratio.low()));
  }

  /** Words a clear gap above 1, as in "2.10 times". A wide interval gives only its lower limit. */
  String times() {
    return (isUseful(ratio) ? number(ratio.value()) : "at least " + number(ratio.low())) + " times";
  }

  /** Returns the interval in brackets, after a space, or nothing if it is of no use. */
  String limits() {
    return isUseful(ratio) ? " (" + number(ratio.low()) + " to " + number(ratio.high()) + ")" : "";
  }

  /** Words the gap beside a rival's bar. */
  String remark() {
    if (isOpen()) {
      return "not separated from the leader";
    }
    if (isTie()) {
      return "tied" + limits();
    }
    return ratio.value() > 1
        ? times() + " as long" + limits()
        : inverse().times() + " as fast" + inverse().limits();
  }

  private static String number(double value) {
    return value < 10 ? String.format(Locale.ROOT, "%.2f", value) : Numbers.digits(value, 3);
  }
}
