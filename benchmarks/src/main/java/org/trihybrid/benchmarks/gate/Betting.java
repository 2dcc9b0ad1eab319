package org.trihybrid.benchmarks.gate;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.trihybrid.report.internal.Interval;

/**
 * A confidence sequence for the ratio of two builds, from pairs of forks.
 *
 * <p>A coin orders each pair, so its log ratio d is symmetric about the true value x, whatever the
 * machine does meanwhile. A gambler whose wealth is multiplied by 1 + stake * clip((d - x) / scale)
 * at each pair then plays a fair game. By Ville's inequality the mean wealth of several such
 * gamblers ever reaches 1 / alpha with probability at most alpha. So a value at which it does can
 * be ruled out, however often one looks. The clip bounds what one disturbed fork can do.
 *
 * @param lowRisk the chance that the lower limit is ever above the truth
 * @param highRisk the chance that the upper limit is ever below it
 */
record Betting(double lowRisk, double highRisk) {
  private static final double[] SCALES = {0.01, 0.04, 0.16};
  private static final double[] STAKES = {0.6, 0.95};
  private static final int BISECTIONS = 16;

  /** Returns the median ratio. Its limits are 0 and infinity until there are pairs enough. */
  Interval ratio(double[] base, double[] current) {
    double[] up = new double[base.length];
    Arrays.setAll(up, i -> Math.log(current[i] / base[i]));
    double[] down = Arrays.stream(up).map(d -> -d).toArray();
    return new Interval(
        Math.exp(new Median().evaluate(up)),
        Math.exp(lowerLimit(up, lowRisk)),
        Math.exp(-lowerLimit(down, highRisk)));
  }

  /** Wealth falls as x rises, and is constant once every d - x is clipped. */
  private static double lowerLimit(double[] d, double risk) {
    double refuted = Arrays.stream(d).min().orElse(0) - SCALES[SCALES.length - 1];
    double credible = Arrays.stream(d).max().orElse(0);
    if (!(wealth(d, refuted) >= 1 / risk)) {
      return Double.NEGATIVE_INFINITY;
    }
    for (int step = 0; step < BISECTIONS; step++) {
      double x = (refuted + credible) / 2;
      if (wealth(d, x) >= 1 / risk) {
        refuted = x;
      } else {
        credible = x;
      }
    }
    return refuted;
  }

  private static double wealth(double[] d, double x) {
    double sum = 0;
    for (double scale : SCALES) {
      for (double stake : STAKES) {
        double wealth = 1;
        for (double pair : d) {
          wealth *= 1 + stake * Math.max(-1, Math.min(1, (pair - x) / scale));
        }
        sum += wealth;
      }
    }
    return sum / (SCALES.length * STAKES.length);
  }
}
