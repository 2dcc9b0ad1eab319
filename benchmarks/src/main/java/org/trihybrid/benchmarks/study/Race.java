package org.trihybrid.benchmarks.study;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.trihybrid.benchmarks.forks.Budget;
import org.trihybrid.benchmarks.forks.ChildJvm;
import org.trihybrid.benchmarks.forks.Entrant;
import org.trihybrid.benchmarks.forks.Heats;
import org.trihybrid.benchmarks.forks.Pace;
import org.trihybrid.benchmarks.report.Wording;
import org.trihybrid.benchmarks.suites.QualityProfiler;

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

  private final Store store;
  private final Heats heats;
  private final ChildJvm jvm;
  private final Effort effort;
  private final Budget budget;

  /** What each question's last heat took for one fork. */
  private final Map<Plan.Question, Duration> costs = new HashMap<>();

  Race(Store store, Heats heats, ChildJvm jvm, Effort effort, Budget budget) {
    this.store = store;
    this.heats = heats;
    this.jvm = jvm;
    this.effort = effort;
    this.budget = budget;
  }

  /** Stores after each heat, and tells the consumer how many questions then have their answer. */
  void run(List<Plan.Question> questions, IntConsumer answered)
      throws IOException, InterruptedException {
    Runnable progress =
        () -> answered.accept((int) questions.stream().filter(q -> next(q).answered()).count());
    progress.run();
    for (Plan.Question question : questions) {
      repeat(List.of(question), l -> !l.answered() && l.forks() < effort.forks(), progress);
    }
    Predicate<Lineup> undecided = l -> !l.answered() && l.forks() < effort.mostForks();
    repeat(questions, undecided, progress);
    // A further heat narrows an answer's interval, but it can also open the question again.
    repeat(questions, undecided.or(l -> l.forks() < effort.forks()), progress);
    for (Plan.Question question : questions) {
      if (undecided.test(next(question))) {
        store.omit(
            Wording.question(question.rows()),
            "The time ran out; run the same command again to go on.");
      }
    }
    store.save();
  }

  /** Gives the questions a heat each in turn, for as long as any wants one that fits the budget. */
  private void repeat(List<Plan.Question> questions, Predicate<Lineup> wanted, Runnable progress)
      throws IOException, InterruptedException {
    boolean ran = true;
    while (ran) {
      ran = false;
      for (Plan.Question question : questions) {
        Lineup lineup = next(question);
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

  private void heat(Plan.Question question, Lineup lineup)
      throws IOException, InterruptedException {
    List<String> profilers = List.of(QualityProfiler.class.getName());
    List<Entrant> entrants =
        lineup.rows().stream().map(key -> new Entrant(jvm, key, profilers)).toList();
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

  private Lineup next(Plan.Question question) {
    return Lineup.next(question, store);
  }
}
