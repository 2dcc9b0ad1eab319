package org.trihybrid.jmhtools.forks;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Statistics of the times of forks that took turns, with one time for each cycle. */
public final class Cycles {
  private Cycles() {}

  /** Returns the median, which a disturbed turn does not move. It leaves out what is NaN. */
  public static double median(double... values) {
    return new Median().evaluate(values);
  }

  /**
   * Returns how many times as long one fork takes as another. Each cycle gives a ratio in which the
   * machine's speed at that moment cancels, and this is their median.
   */
  public static double ratio(double[] times, double[] reference) {
    return Math.exp(median(logRatios(times, reference)));
  }

  static double[] logRatios(double[] times, double[] reference) {
    double[] logs = new double[Math.min(times.length, reference.length)];
    Arrays.setAll(logs, cycle -> Math.log(times[cycle] / reference[cycle]));
    return logs;
  }
}
