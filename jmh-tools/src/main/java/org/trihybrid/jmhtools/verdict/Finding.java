package org.trihybrid.jmhtools.verdict;

import org.jspecify.annotations.Nullable;
import org.trihybrid.report.internal.Interval;

/**
 * One line of a report. What is unknown is NaN.
 *
 * @param ratio new over base
 * @param forks how many each side had, as text
 * @param reason why the verdict is what it is, and what to do; may be empty
 * @param name what the report calls the quantity
 * @param unit follows the figures; empty if the quantity has a unit of its own
 * @param basis what the interval rests on, or null if no interval decides the finding
 */
public record Finding(
    String row,
    Quantity quantity,
    double base,
    double current,
    Interval ratio,
    String forks,
    Verdict verdict,
    String reason,
    String name,
    String unit,
    @Nullable JudgedCosts basis) {

  /** Creates a finding under its quantity's own name, with no basis. */
  public Finding(
      String row,
      Quantity quantity,
      double base,
      double current,
      Interval ratio,
      String forks,
      Verdict verdict,
      String reason) {
    this(row, quantity, base, current, ratio, forks, verdict, reason, quantity.word(), "", null);
  }

  /** Returns a finding with no figures. */
  public static Finding remark(String row, Quantity quantity, Verdict verdict, String reason) {
    return new Finding(
        row, quantity, Double.NaN, Double.NaN, only(Double.NaN), "-", verdict, reason);
  }

  /** Returns how a secondary metric moved, with no judgement. */
  public static Finding movement(String row, double base, double current) {
    return new Finding(
        row, Quantity.COST, base, current, plainRatio(base, current), "-", Verdict.NOTED, "");
  }

  /** Returns this finding with another reason. */
  public Finding because(String why) {
    return new Finding(row, quantity, base, current, ratio, forks, verdict, why, name, unit, basis);
  }

  /** Returns this finding with another text for its forks. */
  public Finding withForks(String text) {
    return new Finding(
        row, quantity, base, current, ratio, text, verdict, reason, name, unit, basis);
  }

  /** Returns this finding with another name and unit for its quantity. */
  public Finding named(String newName, String newUnit) {
    return new Finding(
        row, quantity, base, current, ratio, forks, verdict, reason, newName, newUnit, basis);
  }

  Finding restingOn(JudgedCosts costs) {
    return new Finding(
        row, quantity, base, current, ratio, forks, verdict, reason, name, unit, costs);
  }

  /** Returns the logarithm of the change, positive if it is for the worse. */
  double worsening() {
    double change = Math.log(ratio.value());
    if (Double.isNaN(change) && !Double.isNaN(current - base)) {
      // A change from nothing has no ratio, and outranks every change that has one.
      boolean moved = basis == null ? current != base : isPastThreshold();
      change = moved ? Math.copySign(Double.POSITIVE_INFINITY, current - base) : 0;
    }
    return quantity.moreIsBetter() ? -change : change;
  }

  /** Tells whether the estimate, proved or not, lies beyond the threshold in either direction. */
  boolean isPastThreshold() {
    return basis != null && Math.abs(Math.log(basis.ratio())) > Math.log1p(basis.threshold());
  }

  /** Tells whether the finding seems better by more than its threshold, but has no proof yet. */
  public boolean isUnprovedGain() {
    return basis != null && basis.ratio() < 1 && isPastThreshold() && !basis.interval().excludes(1);
  }

  static Interval only(double value) {
    return new Interval(value, Double.NaN, Double.NaN);
  }

  static Interval plainRatio(double base, double current) {
    return only(base > 0 && current >= 0 ? current / base : Double.NaN);
  }
}
