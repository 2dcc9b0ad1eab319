package org.trihybrid.jmhtools.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Optional;

/**
 * One benchmark's result at one setting.
 *
 * @param secondary by name, without the dot that older JMH puts first
 * @param json the row as stored, with the fields that are not modelled; never modified
 */
public record Row(
    RowKey key, Metric primary, Map<String, Metric> secondary, Machine machine, ObjectNode json) {
  /** The secondary metric of JMH's GC profiler: bytes allocated by one operation. */
  public static final String ALLOCATION = "gc.alloc.rate.norm";

  /** The secondary metric of the solver suites: the objective reached; higher is better. */
  public static final String OBJECTIVE = "objective";

  public Row {
    secondary = Map.copyOf(secondary);
  }

  /** Returns the number of forks with raw data. */
  public int forks() {
    return primary.forks().size();
  }

  /**
   * Returns the seconds that one call takes as a thread sees it, whatever the mode and unit. JMH
   * sums throughput over the threads, but averages times.
   */
  public ForkValues time() {
    int threads = Units.isThroughput(primary.unit()) ? Math.max(1, key.threads()) : 1;
    double[] scores = primary.values();
    for (int i = 0; i < scores.length; i++) {
      scores[i] = threads * Units.secondsPerOperation(scores[i], primary.unit());
    }
    return new ForkValues(scores);
  }

  /** Returns the secondary metric of that name. */
  public Optional<Metric> metric(String name) {
    return Optional.ofNullable(secondary.get(name));
  }

  /** Returns the mean of a secondary metric, or NaN if the row has none of that name. */
  public double secondaryMean(String name) {
    return metric(name).map(Metric::mean).orElse(Double.NaN);
  }

  /** Returns this row with the machine that measured it. */
  public Row on(Machine measuredOn) {
    return with(Machine.FIELD, measuredOn.toJson());
  }

  /** Returns this row with an extra stored field, which JMH's tools ignore. */
  public Row with(String field, JsonNode value) {
    return JmhJson.row(json.deepCopy().set(field, value));
  }

  /** Returns a row that holds this row's forks, then those of a later run of the same row. */
  public Row merge(Row later) {
    if (!key.equals(later.key) || !primary.unit().equals(later.primary.unit())) {
      throw new IllegalArgumentException(
          "cannot merge " + key.label() + " with " + later.key.label() + ": keys or units differ");
    }
    return JmhJson.row(Merging.rows(json, later.json));
  }
}
