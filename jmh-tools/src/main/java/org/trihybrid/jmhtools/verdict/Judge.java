package org.trihybrid.jmhtools.verdict;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.report.internal.Interval;

/**
 * Judges the quantities of one row, each from one value a fork.
 *
 * @param label the row's name in the report
 * @param ratio gives new over base with its interval, from the base's values and the new ones
 */
public record Judge(
    RowKey key, String label, Limits limits, BiFunction<double[], double[], Interval> ratio) {
  /** Half of the smallest object. */
  private static final double LEAST_BYTES = 8;

  /** More than JMH allocates for itself in one iteration on one thread. */
  private static final double HARNESS_BYTES = 8192;

  /** The same in sample mode, in which it also makes a histogram. */
  private static final double SAMPLING_BYTES = 262_144;

  /** How many times its own size a metric is shifted from zero. */
  private static final double FAR = 100;

  /** Stands in for a size or a threshold of zero. */
  private static final double LEAST = 1e-9;

  /** Judges seconds an operation. */
  public Finding time(double[] base, double[] current) {
    Interval change = ratio.apply(base, current);
    double threshold = limits.time(key);
    return finding(Quantity.TIME, base, current, change, Verdict.of(change, threshold))
        .restingOn(JudgedCosts.of(base, current, change, threshold));
  }

  /**
   * Judges bytes an operation, allowing for JMH's own. With s = floor / threshold added to both
   * sides, the ratio passes 1 + threshold exactly when new > (1 + threshold) base + floor.
   *
   * @param operations how many of them share one iteration's overhead, at the least
   */
  public Finding allocation(double[] base, double[] current, double operations) {
    double threshold = limits.allocation(key);
    double floor =
        LEAST_BYTES + (key.isSampled() ? SAMPLING_BYTES : HARNESS_BYTES) / Math.max(1, operations);
    double[] paddedBase = plus(base, floor / threshold);
    double[] paddedCurrent = plus(current, floor / threshold);
    Interval padded = ratio.apply(paddedBase, paddedCurrent);
    double before = StatUtils.mean(base);
    Interval shown = Finding.only(before > floor ? StatUtils.mean(current) / before : Double.NaN);
    return finding(Quantity.ALLOCATION, base, current, shown, Verdict.of(padded, threshold))
        .restingOn(JudgedCosts.of(paddedBase, paddedCurrent, padded, threshold));
  }

  /**
   * Judges a secondary metric by the rule for time; where more is better, the ratio is base over
   * new. A mean of zero or less has no logarithm, so both sides are then shifted far above zero,
   * which turns the test of their ratio into one of their difference.
   */
  public Finding metric(MetricGates.Gate gate, double[] base, double[] current) {
    double before = StatUtils.mean(base);
    double after = StatUtils.mean(current);
    Quantity quantity = gate.quantity();
    Interval plain = Finding.plainRatio(before, after);
    if (!Double.isFinite(before + after)) {
      return finding(quantity, base, current, plain, Verdict.INCONCLUSIVE)
          .because("The metric is not a number in every fork.");
    }
    boolean positive = before > 0 && after > 0;
    double shift = positive ? 0 : FAR * Math.max(LEAST, Math.abs(before) + Math.abs(after));
    double share = before == 0 && after == 0 ? 1 : Math.abs(before) / (before + shift);
    double threshold = Math.max(LEAST, gate.threshold() * share);
    double[] from = plus(quantity.moreIsBetter() ? current : base, shift);
    double[] to = plus(quantity.moreIsBetter() ? base : current, shift);
    Interval cost = ratio.apply(from, to);
    Verdict verdict = Verdict.of(cost, threshold);
    return finding(quantity, base, current, positive ? ratio.apply(base, current) : plain, verdict)
        .restingOn(JudgedCosts.of(from, to, cost, threshold));
  }

  /**
   * Judges the objective, of which more is better. A build reaches the same value in every fork, so
   * one decides. Where forks do differ, every new one must be on the same side of the limit.
   */
  public Finding objective(double[] base, double[] current) {
    double before = StatUtils.mean(base);
    double least = before - limits.objective(key) * Math.abs(before);
    Interval shown = Finding.only(1 + (StatUtils.mean(current) - before) / Math.abs(before));
    long kept = Arrays.stream(current).filter(x -> Double.isFinite(x) && x >= least).count();
    if (!Double.isFinite(before) || (kept > 0 && kept < current.length)) {
      return finding(Quantity.OBJECTIVE, base, current, shown, Verdict.INCONCLUSIVE)
          .because("The objective differs between forks, or is not a number. Seed the benchmark.");
    }
    Verdict verdict = kept == 0 ? Verdict.REGRESSION : Verdict.PASS;
    return finding(Quantity.OBJECTIVE, base, current, shown, verdict);
  }

  private Finding finding(
      Quantity quantity, double[] base, double[] current, Interval change, Verdict verdict) {
    return new Finding(
        label,
        quantity,
        StatUtils.mean(base),
        StatUtils.mean(current),
        change,
        base.length + "+" + current.length,
        verdict,
        "");
  }

  private static double[] plus(double[] values, double shift) {
    return Arrays.stream(values).map(value -> value + shift).toArray();
  }
}
