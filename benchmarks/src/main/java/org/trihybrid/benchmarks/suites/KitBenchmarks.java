package org.trihybrid.benchmarks.suites;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trihybrid.backends.internal.jblas.OpenBlas;
import org.trihybrid.jmhtools.forks.Catalogue;
import org.trihybrid.jmhtools.projects.OwnBenchmarks;
import org.trihybrid.jmhtools.results.RowKey;

/** What the JMH tools need to know of this kit's suites. */
public final class KitBenchmarks implements OwnBenchmarks {
  /** One of each layer. Parameters not named take their first value. */
  private static final List<String> DEFAULT_ROWS =
      List.of(
          "FUpdateBenchmark.update strategy=newton",
          "EnergySolverBenchmark.solve method=ldtfp strategy=newton",
          "DesignBenchmark.design method=fast");

  /** Returns the variables that a backend needs. Only jblas has to be told its BLAS kernel. */
  public static Map<String, String> environmentOf(String backend) {
    return switch (backend) {
      case "jblas" -> OpenBlas.forkEnvironment();
      // It computes on one thread anyway, but would start others that spin for a while.
      case "openblas" -> Map.of("OPENBLAS_NUM_THREADS", "1");
      default -> Map.of();
    };
  }

  @Override
  public Optional<String> build() {
    return Optional.of("mvn -q -B -Dmaven.test.skip=true -pl benchmarks -am package");
  }

  @Override
  public String launcher() {
    return "./trihybrid";
  }

  @Override
  public List<String> defaultRows(Catalogue jar) {
    boolean isOwn = jar.firstRows().containsKey(FUpdateBenchmark.class.getName() + ".update");
    return isOwn ? DEFAULT_ROWS : List.of();
  }

  @Override
  public List<String> profilers() {
    return List.of(QualityProfiler.class.getName());
  }

  @Override
  public Map<String, String> environment(RowKey row) {
    return environmentOf(row.parameter("backend"));
  }
}
