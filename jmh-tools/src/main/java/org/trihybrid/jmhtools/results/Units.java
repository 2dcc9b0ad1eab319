package org.trihybrid.jmhtools.results;

import java.util.Map;

/** JMH's units of time and throughput, and the spellings of tools that write JMH's format. */
public final class Units {
  private static final Map<String, Double> SECONDS =
      Map.of(
          "ns", 1e-9, "us", 1e-6, "ms", 1e-3, "s", 1.0, "sec", 1.0, "min", 60.0, "hr", 3600.0,
          "day", 86400.0);
  private static final String THROUGHPUT = "ops/";

  private Units() {}

  /** Converts a score in a unit such as {@code us/op} or {@code ops/s}. */
  public static double secondsPerOperation(double score, String unit) {
    double seconds = seconds(unit);
    if (Double.isNaN(seconds)) {
      throw new BadInputException("the unit '" + unit + "' is not of the form us/op or ops/s");
    }
    return isThroughput(unit) ? seconds / score : seconds * score;
  }

  /** Tells whether the unit counts operations in a span of time. */
  public static boolean isThroughput(String unit) {
    return unit.startsWith(THROUGHPUT);
  }

  /** Returns the factor from one unit to another, or NaN if they measure different things. */
  static double factor(String from, String to) {
    if (from.equals(to)) {
      return 1;
    }
    if (isThroughput(from) != isThroughput(to)) {
      return Double.NaN;
    }
    return isThroughput(from) ? seconds(to) / seconds(from) : seconds(from) / seconds(to);
  }

  private static double seconds(String unit) {
    String time =
        isThroughput(unit) ? unit.substring(THROUGHPUT.length()) : unit.replaceFirst("/op$", "");
    return SECONDS.getOrDefault(time.replaceFirst("^[\\x{B5}\\x{3BC}]", "u"), Double.NaN);
  }
}
