package org.trihybrid.benchmarks.gate;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.trihybrid.benchmarks.forks.ForkException;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.verdict.Finding;
import org.trihybrid.benchmarks.verdict.Judge;
import org.trihybrid.benchmarks.verdict.Limits;
import org.trihybrid.benchmarks.verdict.Verdict;

/** One run of the gate: a pair of forks for each open row in turn, until the verdict is known. */
final class Gate {
  /** The chance of failing an unchanged build, shared among every row's time and allocation. */
  private static final double FALSE_ALARM = 0.01;

  /** The chance of passing twice the threshold. Every row must pass, so this is not shared. */
  private static final double FALSE_PASS = 0.025;

  private final List<Trial> trials;
  private final Verdict missing;
  private final Duration budget;

  Gate(List<RowKey> rows, Limits limits, Verdict missing, Duration budget) {
    this.missing = missing;
    this.budget = budget;
    Betting betting = new Betting(FALSE_ALARM / (2 * rows.size()), FALSE_PASS);
    trials =
        rows.stream()
            .map(key -> new Trial(new Judge(key, key.label(), limits, betting::ratio), missing))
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
            : "Undecided when the forks ended. Raise --budget or the threshold, or use a quieter machine.";
    return trials.stream().flatMap(trial -> trial.findings(undecided).stream()).toList();
  }

  private void pair(Trial trial, Forks forks, Side first) throws IOException, InterruptedException {
    Side side = first;
    try {
      Fork earlier = forks.run(side, trial.key(), budget.minus(forks.spent()));
      side = side.other();
      Fork later = forks.run(side, trial.key(), budget.minus(forks.spent()));
      trial.add(first == Side.BASELINE ? earlier : later, first == Side.BASELINE ? later : earlier);
    } catch (ForkException e) {
      if (!isSpent(forks)) {
        String name = side == Side.BASELINE ? "baseline" : "current build";
        trial.abandon(Verdict.INCONCLUSIVE, "The " + name + " failed: " + e.getMessage());
      }
    }
  }

  /** Leaves out a row that the baseline does not have. */
  void omit(RowKey key, String why) {
    trials.stream()
        .filter(trial -> trial.key().equals(key))
        .forEach(trial -> trial.abandon(missing, why + advice(missing)));
  }

  private boolean isSpent(Forks forks) {
    return forks.spent().compareTo(budget) >= 0;
  }

  private boolean hasRegressed() {
    return trials.stream().anyMatch(Trial::hasRegressed);
  }
}
