package org.trihybrid.benchmarks;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.ExternalProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.ScalarResult;
import org.trihybrid.benchmarks.suites.KitBenchmarks;

/**
 * Gives each fork of a plain JMH run its backend's environment. One environment for all would tie
 * {@code openblas} to the older kernel that suits {@code jblas}.
 */
public final class BlasKernel implements ExternalProfiler {
  private static final File ENV = new File("/usr/bin/env");

  /** Creates the profiler. */
  public BlasKernel() {}

  @Override
  public String getDescription() {
    return "Chooses the BLAS kernel of jblas";
  }

  @Override
  public Collection<String> addJVMInvokeOptions(BenchmarkParams params) {
    Map<String, String> variables =
        KitBenchmarks.environmentOf(Objects.requireNonNullElse(params.getParam("backend"), ""));
    List<String> prefix = new ArrayList<>();
    if (!variables.isEmpty() && ENV.canExecute()) {
      prefix.add(ENV.getPath());
      variables.forEach((name, value) -> prefix.add(name + "=" + value));
    }
    return prefix;
  }

  @Override
  public Collection<String> addJVMOptions(BenchmarkParams params) {
    return List.of();
  }

  @Override
  public void beforeTrial(BenchmarkParams params) {}

  @Override
  public Collection<ScalarResult> afterTrial(
      BenchmarkResult result, long pid, File stdOut, File stdErr) {
    return List.of();
  }

  @Override
  public boolean allowPrintOut() {
    return true;
  }

  @Override
  public boolean allowPrintErr() {
    return true;
  }
}
