package org.trihybrid.benchmarks.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.verdict.Finding;
import org.trihybrid.benchmarks.verdict.Judge;
import org.trihybrid.benchmarks.verdict.Quantity;
import org.trihybrid.benchmarks.verdict.Verdict;

/** One row's pairs of forks so far, and what they show. */
final class Trial {
  /** Keeps the gamblers' wealth within the range of a double. */
  private static final int MAX_PAIRS = 200;

  private final Judge judge;
  private final Verdict missing;
  private final List<Fork> base = new ArrayList<>();
  private final List<Fork> current = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private boolean open = true;

  Trial(Judge judge, Verdict missing) {
    this.judge = judge;
    this.missing = missing;
  }

  RowKey key() {
    return judge.key();
  }

  int pairs() {
    return base.size();
  }

  /** Tells whether another pair could decide something. */
  boolean isOpen() {
    return open;
  }

  boolean hasRegressed() {
    return has(Verdict.REGRESSION);
  }

  void add(Fork baseFork, Fork currentFork) {
    base.add(baseFork);
    current.add(currentFork);
    findings.clear();
    findings.add(judge.time(each(base, Fork::seconds), each(current, Fork::seconds)));
    findings.add(allocation(baseFork, currentFork));
    boolean undecided = has(Verdict.INCONCLUSIVE);
    if (baseFork.objective().isPresent() || currentFork.objective().isPresent()) {
      findings.add(objective(baseFork, currentFork));
    }
    open = undecided && !hasRegressed() && pairs() < MAX_PAIRS;
  }

  /** Ends the row's forks. */
  void abandon(Verdict verdict, String reason) {
    findings.add(Finding.remark(judge.label(), Quantity.ROW, verdict, reason));
    open = false;
  }

  /** Returns the findings, with the given reason on those that are simply undecided. */
  List<Finding> findings(String undecided) {
    if (findings.isEmpty()) {
      return List.of(Finding.remark(judge.label(), Quantity.ROW, Verdict.INCONCLUSIVE, undecided));
    }
    return findings.stream()
        .map(
            f ->
                f.verdict() == Verdict.INCONCLUSIVE && f.reason().isEmpty()
                    ? f.because(undecided)
                    : f)
        .toList();
  }

  private Finding allocation(Fork baseFork, Fork currentFork) {
    if (Double.isNaN(baseFork.bytes() + currentFork.bytes())) {
      return lacking(Quantity.ALLOCATION, "The JVM does not report allocation.");
    }
    double slowest = Math.max(baseFork.seconds(), currentFork.seconds());
    double operations = Build.ITERATION.toNanos() / 1e9 / slowest;
    return judge.allocation(each(base, Fork::bytes), each(current, Fork::bytes), operations);
  }

  private Finding objective(Fork baseFork, Fork currentFork) {
    if (baseFork.objective().isEmpty() || currentFork.objective().isEmpty()) {
      String side = baseFork.objective().isEmpty() ? "baseline" : "current build";
      return lacking(Quantity.OBJECTIVE, "The " + side + " does not report the objective.");
    }
    ToDoubleFunction<Fork> value = fork -> fork.objective().orElse(Double.NaN);
    return judge.objective(each(base, value), each(current, value));
  }

  private Finding lacking(Quantity quantity, String why) {
    return Finding.remark(judge.label(), quantity, missing, why + Gate.advice(missing));
  }

  private boolean has(Verdict verdict) {
    return findings.stream().anyMatch(finding -> finding.verdict() == verdict);
  }

  private static double[] each(List<Fork> forks, ToDoubleFunction<Fork> value) {
    return forks.stream().mapToDouble(value).toArray();
  }
}
