package org.trihybrid.experiments;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.trihybrid.experiments.internal.sweep.Metric;
import org.trihybrid.experiments.internal.sweep.Results;

/**
 * A finished {@link Sweep}. A metric is named as its column in {@code trials.csv}, such as {@code
 * spectralEfficiency} or {@code energyEfficiency}. A case is named by its varied settings, spelt as
 * in {@link #cases}. An unknown name raises {@link IllegalArgumentException}.
 */
public final class SweepResults {
  private final Results results;

  SweepResults(Results results) {
    this.results = results;
  }

  /** {@return each case's varied settings} The one that was varied last changes fastest. */
  public List<Map<String, String>> cases() {
    return results.cases();
  }

  /**
   * {@return a metric's mean over a case's trials}
   *
   * @param metric a column's name
   * @param settings the case's varied settings
   */
  public double mean(String metric, Map<String, String> settings) {
    return results.estimate(results.indexOf(settings), Metric.named(metric)).value();
  }

  /**
   * {@return half the width of that mean's 95 % interval} With one trial it is NaN.
   *
   * @param metric a column's name
   * @param settings the case's varied settings
   */
  public double margin(String metric, Map<String, String> settings) {
    return results.estimate(results.indexOf(settings), Metric.named(metric)).margin();
  }

  /**
   * {@return a metric in each of a case's trials}
   *
   * @param metric a column's name
   * @param settings the case's varied settings
   * @throws IOException if the folder's rows can no longer be read
   */
  public double[] values(String metric, Map<String, String> settings) throws IOException {
    return results.values(Metric.named(metric))[results.indexOf(settings)];
  }
}
