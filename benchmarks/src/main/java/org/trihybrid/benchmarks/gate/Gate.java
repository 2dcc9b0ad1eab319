package org.trihybrid.benchmarks.gate;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.trihybrid.benchmarks.forks.ForkException;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.verdict.Finding;
import org.trihybrid.benchmarks.verdict.Limits;
import org.trihybrid.benchmarks.verdict.Verdict;

/** One run of the gate: a pair of forks for each open row in turn, until the verdict is known. */
final class Gate {
  /** The chance of failing an unchanged build, shared among all the rows' intervals. */
  private static final double FALSE_ALARM = 0.01;

  /** The chance of passing twice the threshold. Every row must pass, so this is not shared. */
  private static final double FALSE_PASS = 0.025;

  private final List<Trial> trials;
  private final Duration budget;

  Gate(List<RowKey> rows, Limits limits, Verdict missing, Duration budget) {
    this.budget = budget;
    trials =
        rows.stream()
            .map(key -> new Trial(key, limits, FALSE_ALARM / rows.size(), FALSE_PASS, missing))
            .toList();
  }

  static String advice(Verdict missing) {
    return missing == Verdict.NOTED ? "" : " Pass --allow-missing to accept that.";
  }

  List<Trial> trials() {
    return trials;
  }

  /** A regression ends the run with its round, so that every row's objective has been seen. */
  void run(Forks forks, RandomGenerator coin, Consumer<Trial> progress)
      throws IOException, InterruptedException {
    while (!hasRegressed() && trials.stream().anyMatch(Trial::isOpen)) {
      for (Trial trial : trials) {
        if (isSpent(forks)) {
          return;
        }
        if (trial.isOpen()) {
          pair(trial, forks, coin.nextBoolean() ? Side.BASELINE : Side.CURRENT);
          progress.accept(trial);
        }
      }
    }
  }

  List<Finding> findings() {
    String undecided =
        hasRegressed()
            ? "The gate stopped at a regression."
            : "Undecided when the forks ended. Raise --budget or the threshold, or run fewer rows.";
    return trials.stream().flatMap(trial -> trial.findings(undecided).stream()).toList();
  }

  private void pair(Trial trial, Forks forks, Side first) throws IOException, InterruptedException {
    try {
      trial.add(forks.pair(trial.key(), first, budget.minus(forks.spent())));
    } catch (ForkException e) {
      if (!isSpent(forks)) {
        trial.abandon(Verdict.INCONCLUSIVE, "" + e.getMessage());
      }
    }
  }

  /** Leaves out a row that cannot be measured. */
  void omit(RowKey key, Verdict verdict, String why) {
    trials.stream()
        .filter(trial -> trial.key().equals(key))
        .forEach(trial -> trial.abandon(verdict, why + advice(verdict)));
  }

  private boolean isSpent(Forks forks) {
    return forks.spent().compareTo(budget) >= 0;
  }

  private boolean hasRegressed() {
    return trials.stream().anyMatch(Trial::hasRegressed);
  }
}
