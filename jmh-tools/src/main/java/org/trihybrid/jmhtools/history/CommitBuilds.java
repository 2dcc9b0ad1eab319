package org.trihybrid.jmhtools.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.openjdk.jmh.runner.BenchmarkList;
import org.trihybrid.jmhtools.forks.Budget;
import org.trihybrid.jmhtools.forks.Catalogue;
import org.trihybrid.jmhtools.forks.ForkException;
import org.trihybrid.jmhtools.forks.Processes;
import org.trihybrid.jmhtools.projects.BenchmarkJar;
import org.trihybrid.jmhtools.projects.BuildFlags;
import org.trihybrid.jmhtools.projects.OwnBenchmarks;
import org.trihybrid.jmhtools.projects.Repository;
import org.trihybrid.jmhtools.results.BadInputException;

/** Builds each commit once in a run. */
final class CommitBuilds {
  private final Repository repository;
  private final BuildFlags recipe;
  private final OwnBenchmarks own;
  private final HistoryStore store;
  private final Consumer<String> progress;
  private final Map<Repository.Commit, Optional<BenchmarkJar>> jars = new HashMap<>();
  private final List<String> failures = new ArrayList<>();

  CommitBuilds(
      Repository repository,
      BuildFlags recipe,
      OwnBenchmarks own,
      HistoryStore store,
      Consumer<String> progress) {
    this.repository = repository;
    this.recipe = recipe;
    this.own = own;
    this.store = store;
    this.progress = progress;
  }

  /** Returns how many commits this run has tried to build. */
  int count() {
    return jars.size();
  }

  /** Returns the commit's jar, or nothing if it does not build or the time has run out. */
  Optional<BenchmarkJar> of(Repository.Commit commit, Budget budget)
      throws IOException, InterruptedException {
    Optional<BenchmarkJar> jar = jars.getOrDefault(commit, Optional.empty());
    if (!jars.containsKey(commit)) {
      jar = build(commit, budget);
      jars.put(commit, jar);
    }
    return jar;
  }

  /**
   * Returns the benchmarks at the end of the range. If that does not build, this goes back in steps
   * that double, so that a wrong command fails soon.
   */
  Catalogue catalogue(List<Repository.Commit> commits, Budget budget)
      throws IOException, InterruptedException {
    int last = commits.size() - 1;
    String hash = commits.get(last).hash();
    String stored = store.benchmarks.get(hash);
    if (stored != null) {
      return new Catalogue(BenchmarkList.fromString(stored));
    }
    for (int back = 0; back < 2 * last && !budget.isSpent(); back = Math.max(1, 2 * back)) {
      Optional<BenchmarkJar> jar = of(commits.get(Math.max(0, last - back)), budget);
      if (jar.isPresent()) {
        store.benchmarks.clear();
        store.benchmarks.put(hash, jar.get().catalogue().text());
        return jar.get().catalogue();
      }
    }
    throw new BadInputException(
        budget.isSpent()
            ? "the time ran out before any commit was built; raise --budget"
            : "none of the " + count() + " commits that were tried builds; " + failures.get(0));
  }

  private Optional<BenchmarkJar> build(Repository.Commit commit, Budget budget)
      throws IOException, InterruptedException {
    progress.accept("Building " + commit.name() + " " + commit.subject());
    try {
      return Optional.of(recipe.buildCommit(repository, commit, own, budget.left()));
    } catch (BadInputException e) {
      Processes.requireNoShutdown();
      if (!budget.isSpent()) {
        Throwable cause = e.getCause() instanceof ForkException fault ? fault : e;
        failures.add("" + e.getMessage());
        store.skip(commit, List.of(), "It does not build: " + cause.getMessage());
        progress.accept(commit.name() + " does not build");
      }
      return Optional.empty();
    }
  }
}
