package org.trihybrid.jmhtools.verdict;

import java.util.Arrays;
import java.util.List;
import org.trihybrid.jmhtools.results.ForkValues;
import org.trihybrid.report.internal.Interval;

/**
 * The costs to which {@link Verdict#of} was applied, one a fork. They differ from a finding's
 * figures where those were shifted, or swapped because more is better.
 *
 * @param interval of the new cost over the old
 * @param threshold as a fraction
 */
public record JudgedCosts(
    List<Double> base, List<Double> current, Interval interval, double threshold) {
  static JudgedCosts of(double[] base, double[] current, Interval interval, double threshold) {
    return new JudgedCosts(
        Arrays.stream(base).boxed().toList(),
        Arrays.stream(current).boxed().toList(),
        interval,
        threshold);
  }

  /** Returns the cost before the change. */
  public ForkValues before() {
    return estimate(base);
  }

  /** Returns the cost after the change. */
  public ForkValues after() {
    return estimate(current);
  }

  /** Returns the new cost over the old. */
  public double ratio() {
    return interval.value();
  }

  private static ForkValues estimate(List<Double> values) {
    return new ForkValues(values.stream().mapToDouble(Double::doubleValue).toArray());
  }
}
