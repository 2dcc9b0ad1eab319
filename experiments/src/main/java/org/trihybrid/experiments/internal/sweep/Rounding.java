package org.trihybrid.experiments.internal.sweep;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Notices values that a spreadsheet has rounded. It keeps 15 digits or fewer, and nine in ten of
 * the sweep's own values have 16 or 17. So each value that is short makes chance a tenth as likely,
 * and each digit fewer a tenth again.
 */
final class Rounding {
  private static final int FULL = 16;

  /** The powers of ten by which a run of short values must be unlikely. */
  private static final int CERTAIN = 14;

  /**
   * A bound that is more digits shorter than the efficiency is a limit on power, and no evidence.
   */
  private static final int ALIKE = 2;

  private static final List<Metric> COLUMNS = List.of(Metric.values());

  private final Set<Double> run = new HashSet<>();
  private int evidence;

  /** Takes the next row, and says whether the values up to it are rounded. */
  boolean add(double[] values) {
    if (!isSuspect(values)) {
      boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
      evidence = whole ? evidence : 0;
      run.removeIf(value -> !whole);
      return false;
    }
    // A power, a rate or an objective may equal a setting, which is round by the user's choice.
    int efficiency = weigh(values[COLUMNS.indexOf(Metric.EE)]);
    int bound = weigh(values[COLUMNS.indexOf(Metric.UPPER_BOUND)]);
    evidence += efficiency + (bound <= efficiency + ALIKE ? bound : 0);
    return evidence >= CERTAIN && run.size() > 1;
  }

  private int weigh(double value) {
    return value != Math.rint(value) && run.add(value) ? FULL - digits(value) : 0;
  }

  /** Tells whether a row has fractions, and none of them to the full digits. */
  static boolean isSuspect(double[] values) {
    boolean fractions = false;
    for (double value : values) {
      if (Double.isNaN(value)) {
        continue;
      }
      if (value != Math.rint(value) && digits(value) >= FULL) {
        return false;
      }
      fractions |= value != Math.rint(value);
    }
    return fractions;
  }

  private static int digits(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(Rows.number(value)).stripTrailingZeros().precision()
        : FULL;
  }
}
