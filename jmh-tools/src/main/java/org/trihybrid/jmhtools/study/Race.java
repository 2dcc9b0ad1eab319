package org.trihybrid.jmhtools.study;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.trihybrid.jmhtools.forks.Budget;
import org.trihybrid.jmhtools.forks.Entrant;
import org.trihybrid.jmhtools.forks.Heats;
import org.trihybrid.jmhtools.forks.Pace;
import org.trihybrid.jmhtools.results.RowKey;

/**
 * Spends a study's time on heats. Each question is answered before the next is begun, so a slow
 * machine answers fewer questions and not none.
 */
final class Race {
  /**
   * How much evidence to gather.
   *
   * @param forks for a question's leader and runner-up
   * @param mostForks for a question that stays undecided
   * @param forkTime the least for a fork, of which a third is measured
   */
  record Effort(int forks, int mostForks, Duration forkTime) {}

  private final StudyStore store;
  private final Heats heats;
  private final Function<RowKey, Entrant> entry;
  private final Effort effort;
  private final Budget budget;

  /** What each question's last heat took for one fork. */
  private final Map<Contest, Duration> costs = new HashMap<>();

  Race(
      StudyStore store,
      Heats heats,
      Function<RowKey, Entrant> entry,
      Effort effort,
      Budget budget) {
    this.store = store;
    this.heats = heats;
    this.entry = entry;
    this.effort = effort;
    this.budget = budget;
  }

  /** Stores after each heat, and tells the consumer how many questions then have their answer. */
  void run(List<Contest> questions, IntConsumer answered) throws IOException, InterruptedException {
    Runnable progress =
        () -> answered.accept((int) questions.stream().filter(q -> next(q).answered()).count());
    progress.run();
    for (Contest question : questions) {
      repeat(List.of(question), l -> !l.answered() && l.forks() < effort.forks(), progress);
    }
    Predicate<NextHeat> undecided = l -> !l.answered() && l.forks() < effort.mostForks();
    repeat(questions, undecided, progress);
    // A further heat narrows an answer's interval, but it can also open the question again.
    repeat(questions, undecided.or(l -> l.forks() < effort.forks()), progress);
    for (Contest question : questions) {
      if (undecided.test(next(question))) {
        store.omit(question.title(), "The time ran out; run the same command again to go on.");
      }
    }
    store.save();
  }

  /** Gives the questions a heat each in turn, for as long as any wants one that fits the budget. */
  private void repeat(List<Contest> questions, Predicate<NextHeat> wanted, Runnable progress)
      throws IOException, InterruptedException {
    boolean ran = true;
    while (ran) {
      ran = false;
      for (Contest question : questions) {
        NextHeat lineup = next(question);
        Duration cost = costs.getOrDefault(question, Duration.ZERO);
        if (wanted.test(lineup)
            && cost.multipliedBy(lineup.rows().size()).compareTo(budget.left()) < 0) {
          heat(question, lineup);
          progress.run();
          ran = true;
        }
      }
    }
  }

  private void heat(Contest question, NextHeat lineup) throws IOException, InterruptedException {
    List<Entrant> entrants = lineup.rows().stream().map(entry).toList();
    Duration third = effort.forkTime().dividedBy(3);
    Pace pace =
        new Pace(
            new Pace.Least(2, third.multipliedBy(2)),
            new Pace.Least(question.isChoice() ? 3 : 2, third),
            budget.patience(),
            budget.left(),
            false);
    Duration before = budget.spent();
    store.add(lineup.rows(), heats.run(entrants, pace));
    costs.put(question, budget.spent().minus(before).dividedBy(entrants.size()));
  }

  private NextHeat next(Contest question) {
    return NextHeat.next(question, store);
  }
}
