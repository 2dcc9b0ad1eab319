package org.trihybrid.jmhtools.results;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What makes two results the same row.
 *
 * @param benchmark the method's full name
 * @param mode JMH's short name: thrpt, avgt, sample or ss
 * @param threads JMH's worker threads
 * @param parameters the values of the benchmark's parameters, kept in order of name
 */
public record RowKey(String benchmark, String mode, int threads, Map<String, String> parameters) {
  public RowKey {
    parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
  }

  /** Returns the class and method, without the package. */
  public String shortName() {
    return benchmark.substring(benchmark.lastIndexOf('.', benchmark.lastIndexOf('.') - 1) + 1);
  }

  /** Returns a parameter's value, or the empty string if there is no such parameter. */
  public String parameter(String name) {
    return parameters.getOrDefault(name, "");
  }

  /** Tells whether the row times single calls, which are cold unless it asks for a warm-up. */
  @JsonIgnore
  public boolean isSingleShot() {
    return mode.equals("ss");
  }

  /** Tells whether the row times calls one by one, and so has percentiles. */
  @JsonIgnore
  public boolean isSampled() {
    return mode.equals("sample");
  }

  /** Returns this key with one parameter set. */
  public RowKey with(String name, String value) {
    Map<String, String> changed = new TreeMap<>(parameters);
    changed.put(name, value);
    return new RowKey(benchmark, mode, threads, changed);
  }

  /** Returns the key of a method of this group, which JMH names after the group and a colon. */
  public RowKey member(String name) {
    return new RowKey(benchmark + ":" + name, mode, threads, parameters);
  }

  /** Returns this key less the named parameters. */
  public RowKey without(Iterable<String> names) {
    Map<String, String> kept = new TreeMap<>(parameters);
    names.forEach(kept::remove);
    return new RowKey(benchmark, mode, threads, kept);
  }

  /** Returns the parameters, then the mode and threads unless they are avgt and 1. */
  public String settings() {
    String text =
        parameters.entrySet().stream()
            .map(entry -> entry.getKey() + "=" + entry.getValue())
            .collect(Collectors.joining(" "));
    boolean usual = mode.equals("avgt") && threads == 1;
    return usual ? text : (text + " (" + mode + ", -t " + threads + ")").strip();
  }

  /** Returns the full name and the settings. */
  public String fullLabel() {
    return (benchmark + " " + settings()).strip();
  }

  /** Returns the short name and the settings. */
  public String label() {
    return (shortName() + " " + settings()).strip();
  }
}
