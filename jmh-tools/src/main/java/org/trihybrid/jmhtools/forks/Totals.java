package org.trihybrid.jmhtools.forks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.util.MultisetStatistics;
import org.trihybrid.jmhtools.forks.child.Reading;
import org.trihybrid.jmhtools.forks.child.Turn;
import org.trihybrid.jmhtools.forks.child.Usage;

/** A fork's turns, added up as if they had been one long iteration of JMH. */
public record Totals(List<Turn> turns) {
  /** The metric of the processor time of all threads but the compiler's and the harness's. */
  public static final String PROCESSOR = "cpu.time";

  /** The metric of the collector's pauses. */
  public static final String COLLECTOR = "gc.time";

  /** The unit of those, and of percentiles. */
  public static final String MICROS = "us/op";

  /** JMH's percentiles, by their names. */
  private static final List<String> PERCENTILES =
      List.of("p0.00", "p0.50", "p0.90", "p0.95", "p0.99", "p0.999", "p0.9999", "p1.00");

  /**
   * Bytes a second. A collector spends up to about 2 ns on a byte that survives, so below this rate
   * it takes under 5 % of the time.
   */
  private static final double MUCH_ALLOCATION = 25e6;

  /** Returns the total time over the total calls. */
  public double seconds() {
    return time().value();
  }

  /** Returns the time of a call in the median turn, which leaves out what comes now and then. */
  public double typical() {
    return Cycles.median(turns.stream().mapToDouble(Turn::seconds).toArray());
  }

  /** Returns the bytes that a call allocates. */
  public double bytes() {
    return perCall(Usage::bytes);
  }

  /** Returns the seconds for which the fork ran. */
  public double watched() {
    return turns.stream().mapToDouble(Turn::length).sum();
  }

  /** Returns how many calls there were for each one that was timed. */
  public double sampling() {
    return sum(Usage::calls) / time().per();
  }

  /** Tells whether the fork allocates enough to matter, and yet had fewer collections than this. */
  public boolean lacksCollections(int least) {
    return sum(Usage::collections) < least && isMuch(sum(Usage::bytes), watched());
  }

  /** Tells whether so many bytes in so many seconds give the collector work that matters. */
  public static boolean isMuch(double bytes, double seconds) {
    return bytes > MUCH_ALLOCATION * seconds;
  }

  /** Returns the time of each method of a group. */
  public Map<String, Reading> members() {
    return pooled(Turn::members);
  }

  /** Returns the secondary metrics. A member's percentiles have its name and a colon in front. */
  public Map<String, Reading> metrics() {
    Map<String, Reading> metrics = pooled(Turn::metrics);
    metrics.put(PROCESSOR, micros(Math.max(0, perCall(Usage::processor))));
    metrics.put(COLLECTOR, micros(perCall(Usage::collecting)));
    for (String method : turns.get(0).samples().keySet()) {
      MultisetStatistics calls = new MultisetStatistics();
      turns.stream()
          .flatMap(turn -> turn.samples().getOrDefault(method, List.of()).stream())
          .forEach(bin -> calls.addValue(bin.seconds(), bin.calls()));
      for (String name : PERCENTILES) {
        double seconds = calls.getPercentile(100 * Double.parseDouble(name.substring(1)));
        metrics.put(method.isEmpty() ? name : method + ":" + name, micros(seconds));
      }
    }
    return metrics;
  }

  private Reading time() {
    return turns.stream().map(Turn::time).reduce(Reading::plus).orElseThrow();
  }

  private Map<String, Reading> pooled(Function<Turn, Map<String, Reading>> readings) {
    Map<String, Reading> sums = new LinkedHashMap<>();
    for (Turn turn : turns) {
      readings.apply(turn).forEach((name, reading) -> sums.merge(name, reading, Reading::plus));
    }
    return sums;
  }

  private double perCall(ToDoubleFunction<Usage> quantity) {
    return sum(quantity) / sum(Usage::calls);
  }

  private double sum(ToDoubleFunction<Usage> quantity) {
    return turns.stream().map(Turn::usage).mapToDouble(quantity).sum();
  }

  private static Reading micros(double seconds) {
    return Reading.of(1e6 * seconds, MICROS);
  }
}
