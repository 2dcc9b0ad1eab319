package org.trihybrid.benchmarks.results;

import java.util.List;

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

  private static double meanOf(List<Double> iterations) {
    return iterations.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
  }
}
