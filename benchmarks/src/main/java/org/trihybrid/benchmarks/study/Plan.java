package org.trihybrid.benchmarks.study;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.trihybrid.benchmarks.forks.Iterations;
import org.trihybrid.benchmarks.results.RowKey;

/**
 * Chooses a study's rows. A whole search takes seconds on a library, so every backend runs only its
 * smallest sizes, and the first backend alone runs the wider sweeps.
 */
final class Plan {
  private final Scope scope;
  private final List<String> backends;
  private final Map<String, RowKey> catalogue;
  private final Set<RowKey> rows = new LinkedHashSet<>();

  private Plan(Scope scope, List<String> backends, Map<String, RowKey> catalogue) {
    this.scope = scope;
    this.backends = backends;
    this.catalogue = catalogue;
  }

  /** Returns the rows, with those that are compared side by side. */
  static List<RowKey> rows(
      Scope scope, List<String> backends, Map<String, RowKey> catalogue, int cores) {
    Plan plan = new Plan(scope, backends, catalogue);
    scope.sizes().forEach(plan::addUpdates);
    scope.sizes().forEach(plan::addSolves);
    plan.addSearches(cores);
    scope.sizes().forEach(plan::addDesigns);
    return List.copyOf(plan.rows);
  }

  /** Spends two thirds of a fork on warm-up, in few iterations where one operation is long. */
  static Iterations iterations(RowKey key, Duration forkTime) {
    int n = key.parameters().containsKey("points") ? 1 : 2;
    return new Iterations(
        n, forkTime.multipliedBy(2).dividedBy(3L * n), n, forkTime.dividedBy(3L * n));
  }

  private void addUpdates(Scope.Size size) {
    suite("FUpdateBenchmark.update", size)
        .over("strategy", scope.strategies())
        .over("backend", backends)
        .addTo(rows);
  }

  private void addSolves(Scope.Size size) {
    suite("EnergySolverBenchmark.solve", size)
        .at("strategy", "newton")
        .over("architecture", scope.architectures())
        .over("snr", scope.snr())
        .over("method", List.of("ldtfp", "dqtfp"))
        .over("backend", backends)
        .addTo(rows);
  }

  private void addSearches(int cores) {
    List<Integer> points = scope.points();
    Scope.Size first = scope.sizes().get(0);
    search(first)
        .over("points", points.stream().limit(scope.quick ? 1 : 2).toList())
        .over("backend", backends)
        .addTo(rows);
    search(first).over("points", points).addTo(rows);
    search(first).at("points", points.get(0)).at("threads", cores).addTo(rows);
    if (scope.sizes().size() > 1) {
      int roomy = 10 * Collections.max(scope.ports());
      scope.sizes().forEach(size -> search(size).at("points", roomy).addTo(rows));
    }
  }

  private void addDesigns(Scope.Size size) {
    suite("DesignBenchmark.design", size)
        .at("points", 10 * size.ports())
        .over("architecture", scope.architectures())
        .over("objective", scope.quick ? List.of("se") : List.of("se", "ee"))
        .over("method", List.of("fast", "paper"))
        .addTo(rows);
  }

  private Grid search(Scope.Size size) {
    return suite("CodScalingBenchmark.search", size);
  }

  private Grid suite(String name, Scope.Size size) {
    return new Grid(Stream.ofNullable(catalogue.get(name)).toList())
        .at("backend", backends.get(0))
        .at("threads", 1)
        .at("ports", size.ports())
        .at("users", size.users());
  }

  /** Rows that multiply by each parameter that their benchmark has. */
  private record Grid(List<RowKey> keys) {
    Grid at(String name, Object value) {
      return over(name, List.of(value));
    }

    Grid over(String name, List<?> values) {
      return new Grid(
          keys.stream()
              .flatMap(
                  key ->
                      key.parameters().containsKey(name)
                          ? values.stream().map(value -> key.with(name, value.toString()))
                          : Stream.of(key))
              .toList());
    }

    void addTo(Set<RowKey> rows) {
      rows.addAll(keys);
    }
  }
}
