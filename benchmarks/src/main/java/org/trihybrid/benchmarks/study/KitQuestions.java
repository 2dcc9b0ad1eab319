package org.trihybrid.benchmarks.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.study.Contest;

/** Chooses a study's questions, and puts the most important first. */
final class KitQuestions {
  /** Its points are fixed, which halves a design's time and so doubles the turns that fit. */
  private static final Scope.Size MASSIVE = new Scope.Size(64, 16);

  private final Scope scope;
  private final List<String> backends;
  private final Map<String, RowKey> catalogue;
  private final List<Contest> questions = new ArrayList<>();

  private KitQuestions(Scope scope, List<String> backends, Map<String, RowKey> catalogue) {
    this.scope = scope;
    this.backends = backends;
    this.catalogue = catalogue;
  }

  /** Returns the questions. What does not compare backends runs on the first of them. */
  static List<Contest> questions(
      Scope scope, List<String> backends, Map<String, RowKey> catalogue) {
    KitQuestions plan = new KitQuestions(scope, backends, catalogue);
    if (!scope.methods().isEmpty()) {
      scope.sizes().forEach(plan::addMethods);
      return plan.questions;
    }
    Scope.Size first = scope.sizes().get(0);
    if (scope.hasOwnSizes()) {
      scope.sizes().forEach(size -> plan.addDesigns(size, "rcraa"));
    } else {
      plan.addDesigns(first, "rcraa");
      plan.addDesigns(MASSIVE, "fpa");
    }
    plan.addUpdates(first);
    plan.addSolves(first);
    plan.addSearches(first);
    scope.designSizes().forEach(size -> plan.addDesigns(size, "rcraa"));
    if (!scope.quick) {
      plan.addEnergyDesigns(first);
    }
    scope.sizes().forEach(plan::addUpdates);
    scope.sizes().forEach(plan::addSolves);
    return plan.questions.stream().distinct().toList();
  }

  private void add(List<RowKey> rows, boolean isChoice) {
    questions.add(new Contest(new KitVocabulary().question(rows), rows, isChoice));
  }

  private void addDesigns(Scope.Size size, String array) {
    for (String architecture : scope.architectures()) {
      RowKey key = row("BackendBenchmark.design", size).with("array", array);
      add(onEachBackend(key.with("architecture", architecture)), true);
    }
  }

  private void addMethods(Scope.Size size) {
    RowKey design = row("DesignBenchmark.design", size).with("points", "" + 10 * size.ports());
    for (RowKey key : over(design, "architecture", scope.architectures())) {
      add(over(key, "method", scope.methods()), true);
    }
  }

  private void addUpdates(Scope.Size size) {
    List<RowKey> rows = new ArrayList<>();
    for (RowKey key : over(row("FUpdateBenchmark.update", size), "strategy", scope.strategies())) {
      rows.addAll(onEachBackend(key));
    }
    add(rows, true);
  }

  private void addSolves(Scope.Size size) {
    RowKey solve = row("EnergySolverBenchmark.solve", size).with("strategy", "newton");
    for (RowKey key : over(solve, "architecture", scope.architectures())) {
      over(key, "snr", scope.snr()).forEach(this::addEnergyMethods);
    }
  }

  private void addEnergyDesigns(Scope.Size size) {
    RowKey design =
        row("DesignBenchmark.design", size)
            .with("objective", "ee")
            .with("points", "" + 10 * size.ports());
    over(design, "architecture", scope.architectures()).forEach(this::addEnergyMethods);
  }

  private void addEnergyMethods(RowKey key) {
    add(over(key, "method", List.of("ldtfp", "dqtfp")), true);
  }

  private void addSearches(Scope.Size size) {
    RowKey search = row("CodScalingBenchmark.search", size).with("threads", "1");
    add(over(search, "points", scope.points()), false);
  }

  /** A backend that is named again races against itself. */
  private List<RowKey> onEachBackend(RowKey key) {
    List<RowKey> rows = new ArrayList<>();
    for (int i = 0; i < backends.size(); i++) {
      int copy = Collections.frequency(backends.subList(0, i + 1), backends.get(i));
      RowKey row = key.with("backend", backends.get(i));
      rows.add(copy == 1 ? row : row.with(KitVocabulary.COPY, Integer.toString(copy)));
    }
    return rows;
  }

  private RowKey row(String benchmark, Scope.Size size) {
    return Objects.requireNonNull(catalogue.get(benchmark), benchmark)
        .with("backend", backends.get(0))
        .with("ports", Integer.toString(size.ports()))
        .with("users", Integer.toString(size.users()));
  }

  private static List<RowKey> over(RowKey key, String name, List<?> values) {
    return values.stream().map(value -> key.with(name, value.toString())).toList();
  }
}
