package org.trihybrid.jmhtools.pairs;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.trihybrid.report.internal.Interval;

/**
 * A confidence sequence for the ratio of two builds, from pairs of forks.
 *
 * <p>A coin orders each pair, so its log ratio d is symmetric about the true value x, whatever the
 * machine does meanwhile. A gambler whose wealth is multiplied by 1 + stake * clip((d - x) / scale)
 * at each pair then plays a fair game. By Ville's inequality the total wealth of several such
 * gamblers, which starts at 1, ever reaches 1 / alpha with probability at most alpha. So a value at
 * which it does can be ruled out, however often one looks. The clip bounds what one disturbed fork
 * can do. The method is that of Waudby-Smith and Ramdas, "Estimating means of bounded random
 * variables by betting", JRSS B 86(1), 2024.
 *
 * @param lowRisk the chance that the lower limit is ever above the truth
 * @param highRisk the chance that the upper limit is ever below it
 */
public record BettingInterval(double lowRisk, double highRisk) {
  /**
   * A gambler, and its share of the first wealth.
   *
   * @param scale the gap d - x at which it stakes its most
   */
  private record Gambler(double scale, double stake, double share) {}

  /** Most of the wealth is with the bold ones, since pairs that took turns seldom disagree. */
  private static final List<Gambler> GAMBLERS =
      List.of(
          new Gambler(0.01, 0.95, 0.35),
          new Gambler(0.04, 0.95, 0.35),
          new Gambler(0.16, 0.95, 0.06),
          new Gambler(0.01, 0.6, 0.08),
          new Gambler(0.04, 0.6, 0.1),
          new Gambler(0.16, 0.6, 0.06));

  private static final double WIDEST_SCALE =
      GAMBLERS.stream().mapToDouble(Gambler::scale).max().orElseThrow();
  private static final int BISECTIONS = 16;

  /** Stands in for the logarithm of a change from or to nothing. */
  private static final double FAR = 20;

  /**
   * Returns the median ratio. Its limits are 0 and infinity until there are pairs enough. An upper
   * limit below 1 claims a gain, and must hold at the same risk as a lower limit that claims a
   * loss.
   */
  public Interval ratio(double[] base, double[] current) {
    double[] up = new double[base.length];
    Arrays.setAll(up, i -> logRatio(base[i], current[i]));
    double[] down = Arrays.stream(up).map(d -> -d).toArray();
    double high = -lowerLimit(down, highRisk);
    if (high < 0) {
      high = Math.max(high, Math.min(0, -lowerLimit(down, lowRisk)));
    }
    return new Interval(
        Math.exp(new Median().evaluate(up)), Math.exp(lowerLimit(up, lowRisk)), Math.exp(high));
  }

  /** A count can be zero in some forks. */
  private static double logRatio(double base, double current) {
    return base > 0 && current > 0 ? Math.log(current / base) : FAR * Math.signum(current - base);
  }

  /** Wealth falls as x rises, and is constant once every d - x is clipped. */
  private static double lowerLimit(double[] d, double risk) {
    double refuted = Arrays.stream(d).min().orElse(0) - WIDEST_SCALE;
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
    for (Gambler gambler : GAMBLERS) {
      double wealth = gambler.share();
      for (double pair : d) {
        wealth *= 1 + gambler.stake() * Math.max(-1, Math.min(1, (pair - x) / gambler.scale()));
      }
      sum += wealth;
    }
    return sum;
  }
}
