package org.trihybrid.benchmarks.verdict;

import java.util.Locale;
import org.trihybrid.benchmarks.text.Numbers;

/** What a finding is about. */
public enum Quantity {
  TIME,
  ALLOCATION,
  OBJECTIVE,
  /** The row as a whole. */
  ROW,
  MACHINE;

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String format(double value) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    return switch (this) {
      case TIME -> Numbers.time(value);
      case ALLOCATION -> String.format(Locale.ROOT, "%.1f B", value);
      default -> Numbers.digits(value, 6);
    };
  }
}
