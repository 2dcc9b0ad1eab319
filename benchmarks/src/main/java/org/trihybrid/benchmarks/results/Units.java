package org.trihybrid.benchmarks.results;

import java.util.Map;

/** JMH's units of time and throughput. */
public final class Units {
  private static final Map<String, Double> SECONDS =
      Map.of(
          "ns", 1e-9, "us", 1e-6, "ms", 1e-3, "s", 1.0, "min", 60.0, "hr", 3600.0, "day", 86400.0);

  private Units() {}

  /** Converts a score in a unit such as {@code us/op} or {@code ops/s}. */
  public static double secondsPerOperation(double score, String unit) {
    boolean throughput = unit.startsWith("ops/");
    Double seconds = SECONDS.get(throughput ? unit.substring(4) : unit.replaceFirst("/op$", ""));
    if (seconds == null) {
      throw new BadInputException("the unit '" + unit + "' is not of the form us/op or ops/s");
    }
    return throughput ? seconds / score : seconds * score;
  }
}
