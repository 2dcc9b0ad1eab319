package org.trihybrid.jmhtools.pairs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.trihybrid.jmhtools.forks.Run;
import org.trihybrid.jmhtools.forks.Totals;
import org.trihybrid.jmhtools.forks.child.Reading;
import org.trihybrid.jmhtools.forks.child.Turn;
import org.trihybrid.jmhtools.results.Row;

/**
 * What is kept of one fork.
 *
 * @param seconds its total time over its total calls
 * @param members that time for each method of a group
 * @param bytes a call's allocation; NaN if the JVM does not say
 * @param metrics the secondary ones, but for the objective
 */
public record ForkSummary(
    double seconds,
    Map<String, Double> members,
    double bytes,
    OptionalDouble objective,
    Map<String, Reading> metrics,
    View view) {
  /**
   * How the fork was watched.
   *
   * @param seconds for which it ran while it was measured
   * @param sampling the calls for each one that was timed
   * @param collected false if it allocated much, and yet its collector hardly ran
   * @param paused whether it was stopped while its partner ran
   */
  public record View(
      double seconds, double sampling, boolean collected, boolean paused, String jvm) {
    /** That of a fork whose recording does not say. */
    public static final View UNKNOWN = new View(Double.NaN, 1, true, true, "");
  }

  /** Creates one with no members, metrics or view. */
  public ForkSummary(double seconds, double bytes, OptionalDouble objective) {
    this(seconds, Map.of(), bytes, objective, Map.of(), View.UNKNOWN);
  }

  /** Adds up a measured run. */
  public static ForkSummary of(Run run) {
    Totals totals = run.totals();
    Map<String, Double> members = new LinkedHashMap<>();
    totals.members().forEach((name, time) -> members.put(name, time.value()));
    Map<String, Reading> metrics = totals.metrics();
    metrics.remove(Row.OBJECTIVE);
    List<Turn> turns = run.turns();
    Reading objective = turns.get(turns.size() - 1).metrics().get(Row.OBJECTIVE);
    return new ForkSummary(
        totals.seconds(),
        members,
        totals.bytes(),
        objective == null ? OptionalDouble.empty() : OptionalDouble.of(objective.value()),
        metrics,
        new View(
            totals.watched(),
            totals.sampling(),
            !totals.lacksCollections(Window.COLLECTIONS),
            run.paused(),
            run.jvm()));
  }

  /** Returns a secondary metric, or NaN if the fork has none of that name. */
  public double metric(String name) {
    Reading reading = metrics.get(name);
    return reading == null ? Double.NaN : reading.value();
  }

  /** Returns the share of its time that was the collector's pauses, which hold all its threads. */
  public double collectorShare(int threads) {
    return threads * metric(Totals.COLLECTOR) / 1e6 / seconds;
  }

  /** Returns the fork with longer times. */
  public ForkSummary slowedBy(double factor) {
    Map<String, Double> slower = new LinkedHashMap<>(members);
    slower.replaceAll((name, time) -> factor * time);
    return new ForkSummary(factor * seconds, slower, bytes, objective, metrics, view);
  }
}
