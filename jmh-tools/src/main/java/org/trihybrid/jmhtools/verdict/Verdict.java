package org.trihybrid.jmhtools.verdict;

import java.util.Locale;
import org.trihybrid.report.internal.Interval;

/** The judgement of one finding. The last in this order among the findings is the whole run's. */
public enum Verdict {
  /** Reported, with no effect on the exit code. */
  NOTED(0),
  PASS(0),
  /** Present on one side only. Further forks cannot change that. */
  MISSING(3),
  INCONCLUSIVE(3),
  REGRESSION(1);

  private final int exitCode;

  Verdict(int exitCode) {
    this.exitCode = exitCode;
  }

  /**
   * Judges the ratio of a new cost to the old. A regression is surely above 1, and estimated past
   * the threshold. A pass is estimated within the threshold, and surely within twice that.
   */
  public static Verdict of(Interval ratio, double threshold) {
    if (ratio.value() > 1 + threshold) {
      return ratio.low() > 1 ? REGRESSION : INCONCLUSIVE;
    }
    return ratio.high() < 1 + 2 * threshold ? PASS : INCONCLUSIVE;
  }

  /** Returns the exit code of a run with this verdict. */
  public int exitCode() {
    return exitCode;
  }

  String word() {
    return this == REGRESSION ? name() : name().toLowerCase(Locale.ROOT);
  }
}
