package org.trihybrid.jmhtools.gate;

import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.trihybrid.jmhtools.forks.ForkException;
import org.trihybrid.jmhtools.pairs.Pair;
import org.trihybrid.jmhtools.pairs.PairSource;
import org.trihybrid.jmhtools.pairs.Side;
import org.trihybrid.jmhtools.pairs.Window;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.verdict.Finding;
import org.trihybrid.jmhtools.verdict.Quantity;
import org.trihybrid.jmhtools.verdict.Verdict;

/** One run of the gate: a pair of forks for each open row in turn, until the verdict is known. */
final class Gate {
  /** The chance of failing an unchanged build, shared among all the rows' intervals. */
  private static final double FALSE_ALARM = 0.01;

  /** The chance of passing twice the threshold. Every row must pass, so this is not shared. */
  private static final double FALSE_PASS = 0.025;

  private final List<RowEvidence> trials;
  private final GateRules rules;
  private final Duration budget;

  Gate(List<RowKey> rows, GateRules rules, Duration budget) {
    this.rules = rules;
    this.budget = budget;
    trials =
        rows.stream()
            .map(key -> new RowEvidence(key, rules, FALSE_ALARM / rows.size(), FALSE_PASS))
            .toList();
  }

  static String advice(Verdict missing) {
    return missing == Verdict.NOTED ? "" : " Pass --allow-missing to accept that.";
  }

  List<RowEvidence> trials() {
    return trials;
  }

  /** Returns the pairs of the rows that pass a test. */
  Map<RowKey, List<Pair>> pairs(Predicate<RowEvidence> test) {
    Map<RowKey, List<Pair>> pairs = new LinkedHashMap<>();
    trials.stream().filter(test).forEach(trial -> pairs.put(trial.key(), trial.measured()));
    return pairs;
  }

  /** Returns those of the rows that regressed in anything but their objective. */
  Map<RowKey, List<Pair>> costlier() {
    return pairs(
        trial ->
            trial.findings("").stream()
                .anyMatch(
                    f -> f.verdict() == Verdict.REGRESSION && f.quantity() != Quantity.OBJECTIVE));
  }

  /** A regression ends the run with its round, so that every row's objective has been seen. */
  void run(PairSource forks, RandomGenerator coin, Consumer<RowEvidence> progress)
      throws IOException, InterruptedException {
    while (!hasRegressed() && trials.stream().anyMatch(RowEvidence::isOpen)) {
      for (RowEvidence trial : round(forks.spent())) {
        if (isSpent(forks)) {
          return;
        }
        if (trial.isOpen()) {
          pair(trial, forks, coin.nextBoolean() ? Side.BASELINE : Side.CURRENT);
          progress.accept(trial);
        }
      }
      requireGatedMetrics();
    }
  }

  List<Finding> findings() {
    String undecided =
        hasRegressed()
            ? "The gate stopped at a regression."
            : "Undecided when the forks ended. Raise --budget or the threshold, or run fewer rows.";
    return trials.stream().flatMap(trial -> trial.findings(undecided).stream()).toList();
  }

  /** If the time would not prove anything of every open row, the likeliest regression has it. */
  private List<RowEvidence> round(Duration spent) {
    int taken = trials.stream().mapToInt(RowEvidence::pairs).sum();
    int wanted =
        trials.stream()
            .filter(RowEvidence::isOpen)
            .mapToInt(t -> Math.max(0, RowEvidence.PROOF - t.pairs()))
            .sum();
    if (taken == 0
        || spent.multipliedBy(wanted).dividedBy(taken).compareTo(budget.minus(spent)) < 0) {
      return trials;
    }
    return trials.stream()
        .filter(trial -> trial.suspicion() > 0 && trial.pairs() < RowEvidence.PROOF)
        .max(Comparator.comparingDouble(RowEvidence::suspicion))
        .map(List::of)
        .orElse(trials);
  }

  /** Only its forks know a row's metrics, so a misspelt one shows when each row has had a pair. */
  private void requireGatedMetrics() {
    Set<String> known = trials.stream().flatMap(RowEvidence::metrics).collect(Collectors.toSet());
    if (!known.isEmpty() && trials.stream().allMatch(t -> t.pairs() > 0 || !t.isOpen())) {
      rules.gates().requireAmong(known);
    }
  }

  private void pair(RowEvidence trial, PairSource forks, Side first)
      throws IOException, InterruptedException {
    try {
      Window window = Window.after(trial.measured());
      trial.add(forks.pair(trial.key(), first, window, budget.minus(forks.spent())));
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

  private boolean isSpent(PairSource forks) {
    return forks.spent().compareTo(budget) >= 0;
  }

  private boolean hasRegressed() {
    return trials.stream().anyMatch(RowEvidence::hasRegressed);
  }
}
