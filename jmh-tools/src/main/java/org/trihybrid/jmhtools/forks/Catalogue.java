package org.trihybrid.jmhtools.forks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.Defaults;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.trihybrid.jmhtools.results.RowKey;

/** The benchmarks of a jar, with the modes, threads and parameters that their annotations give. */
public final class Catalogue {
  private final List<BenchmarkListEntry> entries;
  private final Map<String, RowKey> first = new TreeMap<>();

  /** Reads any jar's list. */
  public Catalogue(BenchmarkList list) {
    entries =
        list
            .getAll(
                OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT), List.of())
            .stream()
            .sorted(Comparator.comparing(BenchmarkListEntry::getUsername))
            .toList();
    for (RowKey key : rows(Map.of())) {
      first.putIfAbsent(key.shortName(), key);
      first.putIfAbsent(key.benchmark(), key);
    }
  }

  /** Returns that of this jar. */
  public static Catalogue own() {
    return new Catalogue(BenchmarkList.defaultList());
  }

  /** Returns the list as JMH stores it. */
  public String text() {
    return entries.stream().map(entry -> entry.toLine() + "\n").collect(Collectors.joining());
  }

  /** Returns the first row of each benchmark, by its short name and by its full one. */
  public Map<String, RowKey> firstRows() {
    return Collections.unmodifiableMap(first);
  }

  /**
   * Returns every row that JMH would run. A parameter that has no value gets the empty one.
   *
   * @param given values in the place of a parameter's own
   */
  public List<RowKey> rows(Map<String, List<String>> given) {
    List<RowKey> rows = new ArrayList<>();
    for (BenchmarkListEntry entry : entries) {
      List<RowKey> keys =
          modes(entry)
              .map(mode -> new RowKey(entry.getUsername(), mode, threads(entry), Map.of()))
              .toList();
      for (Map.Entry<String, String[]> parameter : entry.getParams().orElse(Map.of()).entrySet()) {
        String name = parameter.getKey();
        List<String> own =
            parameter.getValue().length == 0 ? List.of("") : List.of(parameter.getValue());
        List<String> values = given.getOrDefault(name, own);
        keys = keys.stream().flatMap(k -> values.stream().map(v -> k.with(name, v))).toList();
      }
      rows.addAll(keys);
    }
    return rows.stream().distinct().toList();
  }

  /** Says which parameter has no value from its annotation or from the user, if one has none. */
  public Optional<String> unset(RowKey key) {
    return entries(key)
        .flatMap(entry -> entry.getParams().orElse(Map.of()).entrySet().stream())
        .filter(p -> p.getValue().length == 0 && key.parameter(p.getKey()).isEmpty())
        .map(p -> "The parameter " + p.getKey() + " has no value; give it one with -p.")
        .findFirst();
  }

  /** Returns for how long plain JMH would measure a fork of the row. */
  public Duration measurement(RowKey key) {
    return entries(key)
        .map(
            entry ->
                Duration.ofNanos(
                        entry
                            .getMeasurementTime()
                            .orElse(Defaults.MEASUREMENT_TIME)
                            .convertTo(TimeUnit.NANOSECONDS))
                    .multipliedBy(
                        entry.getMeasurementIterations().orElse(Defaults.MEASUREMENT_ITERATIONS)))
        .findFirst()
        .orElse(Duration.ZERO);
  }

  private Stream<BenchmarkListEntry> entries(RowKey key) {
    return entries.stream().filter(entry -> entry.getUsername().equals(key.benchmark()));
  }

  private static Stream<String> modes(BenchmarkListEntry entry) {
    return Stream.of(Mode.AverageTime, Mode.Throughput, Mode.SampleTime, Mode.SingleShotTime)
        .filter(mode -> entry.getMode() == mode || entry.getMode() == Mode.All)
        .map(Mode::shortLabel);
  }

  /** JMH rounds the threads up to whole groups. */
  private static int threads(BenchmarkListEntry entry) {
    int asked = entry.getThreads().orElse(1);
    int threads = asked == Threads.MAX ? Runtime.getRuntime().availableProcessors() : asked;
    int group = Arrays.stream(entry.getThreadGroups()).sum();
    return (threads + group - 1) / group * group;
  }
}
