package org.trihybrid.jmhtools.verdict;

import java.util.Locale;
import org.trihybrid.jmhtools.text.Numbers;

/** What a finding is about. */
public enum Quantity {
  TIME,
  ALLOCATION,
  OBJECTIVE,
  /** A secondary metric of which less is better. */
  COST,
  /** A secondary metric of which more is better. */
  YIELD,
  /** The row as a whole. */
  ROW,
  MACHINE;

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean moreIsBetter() {
    return this == OBJECTIVE || this == YIELD;
  }

  String format(double value) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    return switch (this) {
      case TIME -> Numbers.time(value);
      case ALLOCATION -> String.format(Locale.ROOT, "%.1f B", value);
      case COST, YIELD -> Numbers.digits(value, 4);
      default -> Numbers.digits(value, 6);
    };
  }
}
