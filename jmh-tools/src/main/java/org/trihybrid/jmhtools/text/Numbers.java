package org.trihybrid.jmhtools.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Locale;

/** Formats numbers the same way in every locale. An unknown value, NaN, prints as a dash. */
public final class Numbers {
  private Numbers() {}

  /** Rounds to significant digits, with no exponent. */
  public static String digits(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    return BigDecimal.valueOf(value).round(new MathContext(digits)).toPlainString();
  }

  /** Formats seconds in the unit that suits them. */
  public static String time(double seconds) {
    return Double.isFinite(seconds) ? timeIn(seconds, seconds) + " " + unit(seconds) : "-";
  }

  /** Formats two times in the unit of a third. */
  public static String timeRange(double low, double high, double seconds) {
    return Double.isFinite(low + high)
        ? timeIn(low, seconds) + " to " + timeIn(high, seconds) + " " + unit(seconds)
        : "-";
  }

  /** Formats a fraction as a signed percentage. */
  public static String percent(double fraction) {
    return Double.isFinite(fraction) ? String.format(Locale.ROOT, "%+.2f %%", 100 * fraction) : "-";
  }

  /** Formats a small error with an exponent. */
  public static String scientific(double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%.1e", value) : "-";
  }

  /** Formats a duration as minutes and seconds. */
  public static String clock(Duration time) {
    return String.format(Locale.ROOT, "%d:%02d", time.toMinutes(), time.toSecondsPart());
  }

  private static String timeIn(double value, double seconds) {
    return digits(value * Math.pow(1000, thousands(seconds)), 3);
  }

  private static String unit(double seconds) {
    return new String[] {"s", "ms", "us", "ns"}[thousands(seconds)];
  }

  private static int thousands(double seconds) {
    return (int) Math.max(0, Math.min(3, -Math.floor(Math.log10(seconds) / 3)));
  }
}
