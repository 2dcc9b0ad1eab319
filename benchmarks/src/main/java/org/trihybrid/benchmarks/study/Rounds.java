package org.trihybrid.benchmarks.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.trihybrid.benchmarks.forks.ForkException;
import org.trihybrid.benchmarks.results.Row;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.text.Escape;
import org.trihybrid.benchmarks.text.Numbers;

/**
 * Gives every row one fork a round. Every second round runs backwards, so that a drift in the
 * machine's speed favours no row.
 */
final class Rounds {
  interface Fork {
    Row run(RowKey key, Duration limit) throws IOException, InterruptedException, ForkException;
  }

  private final Store store;
  private final Fork fork;
  private final Budget budget;
  private final PrintWriter progress;
  private final Set<RowKey> failed = new HashSet<>();

  Rounds(Store store, Fork fork, Budget budget, PrintWriter progress) {
    this.store = store;
    this.fork = fork;
    this.budget = budget;
    this.progress = progress;
  }

  /** Measures until each row has its forks or the budget is spent, storing after each fork. */
  void run(List<RowKey> plan, int forks) throws IOException, InterruptedException {
    List<RowKey> order = new ArrayList<>(plan);
    for (int round = 1; round <= forks; round++) {
      for (RowKey key : order) {
        if (store.forks(key) < round && !failed.contains(key) && !budget.isSpent()) {
          String outcome = measure(key);
          progress.printf(
              "[%s/%s forks, %s of %s] %s: %s%n",
              plan.stream().mapToInt(row -> Math.min(forks, store.forks(row))).sum(),
              plan.size() * forks,
              Numbers.clock(budget.spent()),
              Numbers.clock(budget.total()),
              Escape.terminal(key.label()),
              Escape.terminal(outcome));
        }
      }
      Collections.reverse(order);
    }
    noteShortfall(plan, forks);
  }

  private String measure(RowKey key) throws IOException, InterruptedException {
    try {
      Row row = fork.run(key, budget.limit());
      store.add(row);
      return Numbers.time(row.time().mean());
    } catch (ForkException e) {
      if (budget.isSpent()) {
        return "stopped";
      }
      failed.add(key);
      store.omit(key.label(), "" + e.getMessage());
      return "" + e.getMessage();
    }
  }

  private void noteShortfall(List<RowKey> plan, int forks) throws IOException {
    List<RowKey> lacking =
        plan.stream().filter(key -> store.forks(key) < forks && !failed.contains(key)).toList();
    long unmeasured = lacking.stream().filter(key -> store.forks(key) == 0).count();
    if (!lacking.isEmpty()) {
      store.omit(
          "forks of " + lacking.size() + " rows",
          "The time budget ran out, with "
              + unmeasured
              + " rows not measured at all; run the same command again to go on.");
    }
    store.save();
  }
}
