package org.trihybrid.experiments.internal.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.trihybrid.io.internal.settings.Aim;
import org.trihybrid.report.internal.Interval;

/** A finished sweep: its cases, their means, and on demand each trial's values. */
public final class Results {
  private final Path folder;
  private final Manifest manifest;
  private final Map<Metric, List<Interval>> estimates = new EnumMap<>(Metric.class);

  /** Reads the rows once, and keeps only the estimates. */
  Results(Path folder, Manifest manifest) throws IOException {
    this.folder = folder;
    this.manifest = manifest;
    int cases = manifest.grid().size();
    Map<Metric, List<Running>> sums = new EnumMap<>(Metric.class);
    for (Metric metric : Metric.values()) {
      sums.put(metric, Stream.generate(Running::new).limit(cases).toList());
    }
    scan((index, trial, row) -> sums.forEach((of, sum) -> sum.get(index).add(row.value(of))));
    double quantile = Interval.student(trials() - 1, Interval.RISK);
    sums.forEach(
        (of, sum) -> estimates.put(of, sum.stream().map(one -> one.estimate(quantile)).toList()));
  }

  /** Takes values one by one, in constant memory. */
  private static final class Running {
    private final Mean mean = new Mean();
    private final Variance variance = new Variance();

    void add(double value) {
      mean.increment(value);
      variance.increment(value);
    }

    Interval estimate(double quantile) {
      return Interval.around(
          mean.getResult(), quantile * Math.sqrt(variance.getResult() / (double) mean.getN()));
    }
  }

  interface Visitor {
    void visit(int index, int trial, RowReader row);
  }

  /** Returns the number of trials of each case. */
  public int trials() {
    return manifest.trials();
  }

  /** Returns each case's varied settings, as written. The last axis changes fastest. */
  public List<Map<String, String>> cases() {
    return IntStream.range(0, manifest.grid().size()).mapToObj(manifest.grid()::at).toList();
  }

  /** Returns the index of the one case that has these varied settings. */
  public int indexOf(Map<String, String> settings) {
    int[] found =
        IntStream.range(0, manifest.grid().size())
            .filter(index -> manifest.grid().at(index).entrySet().containsAll(settings.entrySet()))
            .toArray();
    if (found.length != 1) {
      throw new IllegalArgumentException(found.length + " cases have " + Grid.describe(settings));
    }
    return found[0];
  }

  /** Returns a case's mean and its interval. */
  public Interval estimate(int index, Metric metric) {
    return Objects.requireNonNull(estimates.get(metric)).get(index);
  }

  /** Reads a metric's values into memory, as cases x trials. */
  public double[][] values(Metric metric) throws IOException {
    double[][] values = new double[manifest.grid().size()][trials()];
    manifest.skipped().forEach(index -> Arrays.fill(values[index], Double.NaN));
    scan((index, trial, row) -> values[index][trial] = row.value(metric));
    return values;
  }

  /** Tells whether any case has minimum rates, and so can have outages. */
  public boolean hasFloors() {
    return manifest.hasFloors();
  }

  /** Tells whether any case has a proof. */
  public boolean proves() {
    return manifest.proves();
  }

  /** Returns the mean of a case's proved bounds on a metric, or NaN if they are not on that. */
  double bound(int index, Metric metric) {
    return manifest.maximises(index, metric)
        ? estimate(index, Metric.GLOBAL_BOUND).value()
        : Double.NaN;
  }

  /** Tells whether any case has this objective. */
  public boolean has(Aim aim) {
    return manifest.has(aim);
  }

  /** Tells whether a case was impossible, so that it has no values. */
  public boolean isSkipped(int index) {
    return manifest.skipped().contains(index);
  }

  List<Metric> metrics() {
    return Metric.inFormat(format());
  }

  int format() {
    return manifest.format();
  }

  Grid grid() {
    return manifest.grid();
  }

  /** Returns the folder that holds the files. */
  public Path folder() {
    return folder;
  }

  void scan(Visitor visitor) throws IOException {
    Rows rows = manifest.rows();
    try (RowReader reader = new RowReader(folder, rows)) {
      for (long position = 0; position < rows.count(manifest.trials()); position++) {
        reader.advance();
        visitor.visit(rows.caseIndex(position), rows.trial(position), reader);
      }
    }
  }
}
