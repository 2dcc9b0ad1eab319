package org.trihybrid.jmhtools.history;

import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;
import org.trihybrid.report.internal.Interval;

/**
 * An estimate of a later time over an earlier one, on a logarithmic scale.
 *
 * @param variance of the estimate
 * @param freedom the degrees of freedom of that variance
 */
record Change(double log, double variance, double freedom) {
  /** That between two builds with the same code. */
  static final Change NONE = new Change(0, 0, Integer.MAX_VALUE);

  /** The risk of the intervals that a report gives. */
  static final double RISK = 0.01;

  /** This part of the pairs is trimmed from each end, so that a disturbed fork counts little. */
  private static final int TRIMMED = 5;

  /** Returns the trimmed mean of pairs' ratios, with the variance of Tukey and McLaughlin. */
  static Change of(double... ratios) {
    double[] logs = Arrays.stream(ratios).map(Math::log).sorted().toArray();
    int cut = logs.length / TRIMMED;
    int kept = logs.length - 2 * cut;
    double[] clamped =
        Arrays.stream(logs)
            .map(x -> Math.max(logs[cut], Math.min(logs[cut + kept - 1], x)))
            .toArray();
    return new Change(
        StatUtils.mean(logs, cut, kept),
        StatUtils.variance(clamped) * (logs.length - 1) / (kept * (kept - 1.0)),
        kept - 1);
  }

  /** Returns what is left of this change without another that was measured apart from it. */
  Change without(Change part) {
    return new Change(log - part.log, variance + part.variance, Math.min(freedom, part.freedom));
  }

  /** Returns how far the interval of this risk reaches, or NaN with too few pairs. */
  double margin(double risk) {
    return variance == 0 && freedom > 0 ? 0 : Interval.student(freedom, risk) * Math.sqrt(variance);
  }

  Interval ratio() {
    return Interval.aroundRatio(Math.exp(log), margin(RISK));
  }

  /** Returns the change of the time, such as "+10.0 %". */
  String size() {
    return percent(Math.exp(log)) + " %";
  }

  /** Returns the interval, such as "+9.1 to +10.9 %". */
  String limits() {
    Interval ratio = ratio();
    return Double.isNaN(ratio.low())
        ? "-"
        : percent(ratio.low()) + " to " + percent(ratio.high()) + " %";
  }

  static String percent(double ratio) {
    return String.format(Locale.ROOT, "%+.1f", Math.round(1000 * (ratio - 1)) / 10.0);
  }
}
