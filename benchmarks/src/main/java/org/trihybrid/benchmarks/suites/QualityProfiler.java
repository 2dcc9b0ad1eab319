package org.trihybrid.benchmarks.suites;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/**
 * Reports the objective that a suite reached, and its iterations a solve. JMH's own auxiliary
 * counters would add these up over iterations and forks; a profiler can ask for their mean.
 */
public final class QualityProfiler implements InternalProfiler {
  /** The metric that gives the percentage of the time spent in the backend's operations. */
  public static final String BACKEND_SHARE = "backend.share";

  private static final AtomicReference<@Nullable Tally> REPORTED = new AtomicReference<>();

  /** Creates the profiler. */
  public QualityProfiler() {}

  static void report(Tally tally) {
    REPORTED.set(tally);
  }

  @Override
  public String getDescription() {
    return "The objective that a solver reached, and its iterations";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    REPORTED.set(null);
  }

  @Override
  public Collection<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    Tally tally = REPORTED.get();
    if (tally == null) {
      return List.of();
    }
    List<ScalarResult> results = new ArrayList<>();
    results.add(mean("objective", tally.objective(), tally.unit()));
    results.add(mean("iterations", tally.iterations(), "#/op"));
    tally.backendShare().ifPresent(share -> results.add(mean(BACKEND_SHARE, 100 * share, "%")));
    return results;
  }

  private static ScalarResult mean(String name, double value, String unit) {
    return new ScalarResult(name, value, unit, AggregationPolicy.AVG);
  }
}
