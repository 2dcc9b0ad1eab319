package org.trihybrid.jmhtools.results;

import java.util.List;
import java.util.Optional;

/**
 * One measured quantity.
 *
 * @param unit as JMH prints it
 * @param score JMH's own figure, which for counters is a sum over all iterations
 * @param forks each fork's iterations; empty if the file has no raw data
 */
public record Metric(String unit, double score, List<List<Double>> forks) {
  public Metric {
    forks = forks.stream().filter(fork -> !fork.isEmpty()).map(List::copyOf).toList();
  }

  /** Returns each fork's mean: the independent observations. */
  public double[] forkMeans() {
    return forks.stream().mapToDouble(Metric::meanOf).toArray();
  }

  /** Returns the mean of the forks' means, or the score if there is no raw data. */
  public double mean() {
    return forks.stream().mapToDouble(Metric::meanOf).average().orElse(score);
  }

  /** Returns each fork's mean, or the score alone if there is no raw data. */
  public double[] values() {
    return forks.isEmpty() ? new double[] {score} : forkMeans();
  }

  /** Returns this metric in another unit, unless that unit measures something else. */
  public Optional<Metric> in(String other) {
    double factor = Units.factor(unit, other);
    if (Double.isNaN(factor)) {
      return Optional.empty();
    }
    List<List<Double>> scaled =
        forks.stream().map(fork -> fork.stream().map(x -> x * factor).toList()).toList();
    return Optional.of(new Metric(other, score * factor, scaled));
  }

  private static double meanOf(List<Double> iterations) {
    return iterations.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
  }
}
