package org.trihybrid.jmhtools.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Separate runs of one row, taken as one body of evidence. Unlike {@link Row#merge}, which makes a
 * row to store, it accepts runs in any unit and counts a fork once however often it is given.
 *
 * @param row holds the distinct forks; its machine and stored form are those of the first run
 * @param runs those that gave a fork
 * @param repeats how many forks were left out as copies of earlier ones
 * @param bare how many runs were left out for having no raw data, where others have it
 */
public record Pool(Row row, List<Row> runs, int repeats, int bare) {
  /** Fewer digits than a double has, so that a change of unit does not disguise a copy. */
  private static final MathContext DIGITS = new MathContext(10);

  /**
   * Pools at least one run. Where none has raw data, each score counts as one fork. Beside raw data
   * such a score is left out, because it may be the same run in another format.
   */
  public static Pool of(List<Row> given) {
    List<Row> raw = given.stream().filter(run -> run.forks() > 0).toList();
    List<Row> candidates = raw.isEmpty() ? given : raw;
    Set<List<Double>> seen = new HashSet<>();
    List<Row> runs = new ArrayList<>();
    int repeats = 0;
    for (Row run : candidates) {
      List<List<Double>> marks = marks(run.primary());
      List<Integer> fresh =
          IntStream.range(0, marks.size())
              .filter(i -> !seen.contains(marks.get(i)))
              .boxed()
              .toList();
      seen.addAll(marks);
      repeats += marks.size() - fresh.size();
      if (!fresh.isEmpty()) {
        runs.add(fresh.size() == marks.size() ? run : keep(run, fresh));
      }
    }
    Row row = runs.size() == 1 ? runs.get(0) : join(runs);
    return new Pool(row, List.copyOf(runs), repeats, given.size() - candidates.size());
  }

  /** Tells whether the forks are JMH's own, and not the scores of whole runs. */
  public boolean hasRawData() {
    return runs.get(0).forks() > 0;
  }

  private static List<List<Double>> marks(Metric metric) {
    return forks(metric).stream()
        .map(fork -> fork.stream().map(score -> mark(score, metric.unit())).toList())
        .toList();
  }

  private static double mark(double score, String unit) {
    double seconds = Units.secondsPerOperation(score, unit);
    return Double.isFinite(seconds)
        ? BigDecimal.valueOf(seconds).round(DIGITS).doubleValue()
        : seconds;
  }

  /** A metric that some fork lacks cannot be matched to the forks, so it is dropped. */
  private static Row keep(Row run, List<Integer> forks) {
    Map<String, Metric> secondary = new HashMap<>();
    run.secondary()
        .forEach(
            (name, metric) -> {
              if (metric.forks().size() == run.forks()) {
                secondary.put(name, keep(metric, forks));
              }
            });
    return new Row(run.key(), keep(run.primary(), forks), secondary, run.machine(), run.json());
  }

  private static Metric keep(Metric metric, List<Integer> forks) {
    return new Metric(
        metric.unit(), metric.score(), forks.stream().map(metric.forks()::get).toList());
  }

  private static Row join(List<Row> runs) {
    Row first = runs.get(0);
    Map<String, List<Metric>> parts = new HashMap<>();
    for (Row run : runs) {
      run.secondary()
          .forEach(
              (name, metric) -> parts.computeIfAbsent(name, n -> new ArrayList<>()).add(metric));
    }
    String label = first.key().label();
    Map<String, Metric> secondary = new HashMap<>();
    parts.forEach((name, metrics) -> secondary.put(name, join(name + " of " + label, metrics)));
    Metric primary = join(label, runs.stream().map(Row::primary).toList());
    return new Row(first.key(), primary, secondary, first.machine(), first.json());
  }

  private static Metric join(String name, List<Metric> parts) {
    String unit = parts.get(0).unit();
    List<List<Double>> forks = new ArrayList<>();
    double scores = 0;
    for (Metric part : parts) {
      Metric converted =
          part.in(unit)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "cannot pool %s: one run is in '%s' and another in '%s'; leave one out"
                              .formatted(name, unit, part.unit())));
      forks.addAll(forks(converted));
      scores += converted.score();
    }
    return new Metric(unit, scores / parts.size(), forks);
  }

  private static List<List<Double>> forks(Metric metric) {
    return metric.forks().isEmpty() ? List.of(List.of(metric.score())) : metric.forks();
  }
}
