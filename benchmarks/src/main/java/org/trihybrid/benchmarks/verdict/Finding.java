package org.trihybrid.benchmarks.verdict;

import org.trihybrid.benchmarks.results.Interval;

/**
 * One line of a report. What is unknown is NaN.
 *
 * @param ratio new over base
 * @param forks how many each side had, as text
 * @param reason why the verdict is what it is, and what to do; may be empty
 */
public record Finding(
    String row,
    Quantity quantity,
    double base,
    double current,
    Interval ratio,
    String forks,
    Verdict verdict,
    String reason) {

  /** Returns a finding with no figures. */
  public static Finding remark(String row, Quantity quantity, Verdict verdict, String reason) {
    return new Finding(
        row, quantity, Double.NaN, Double.NaN, only(Double.NaN), "-", verdict, reason);
  }

  /** Returns this finding with another reason. */
  public Finding because(String why) {
    return new Finding(row, quantity, base, current, ratio, forks, verdict, why);
  }

  static Interval only(double value) {
    return new Interval(value, Double.NaN, Double.NaN);
  }
}
