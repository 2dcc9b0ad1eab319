package org.trihybrid.jmhtools.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.trihybrid.jmhtools.forks.Budget;
import org.trihybrid.jmhtools.forks.Engine;
import org.trihybrid.jmhtools.report.Rows;
import org.trihybrid.jmhtools.report.Study;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.results.Machine;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.text.Numbers;
import org.trihybrid.report.internal.ProgressBar;

/**
 * One sitting of a study: plans it, takes up the stored forks, and runs the race.
 *
 * @param command as the user would type it again
 */
record StudyRun(Planner planner, Race.Effort effort, String command, PrintWriter progress) {
  /** Returns the study, which is also stored in the directory. */
  Study run(Path out, boolean fresh, Duration time) throws IOException, InterruptedException {
    try (Engine engine = new Engine(progress::println)) {
      // Waiting for another JMH run is no part of the budget.
      Budget budget = new Budget(time, System::nanoTime);
      Plan plan = planner.plan(budget, progress);
      Study.Sitting sitting =
          new Study.Sitting(LocalDate.now(ZoneId.systemDefault()).toString(), command);
      StudyStore store =
          new StudyStore(
              out.resolve("study.json"), key -> machine(plan, key), sitting, plan.checks());
      store.resume(fresh, progress);
      Race race =
          new Race(store, engine, key -> plan.jars().apply(key).entrant(key), effort, budget);
      race(race, plan.contests(), budget);
      Study study = store.study();
      if (study.rows().isEmpty()) {
        throw new BadInputException(
            budget.isSpent()
                ? "the time ran out before anything was measured; raise --budget"
                : "nothing could be measured. " + study.omissions().values().iterator().next());
      }
      return study;
    }
  }

  private void race(Race race, List<Contest> questions, Budget budget)
      throws IOException, InterruptedException {
    AtomicInteger answered = new AtomicInteger();
    try (ProgressBar bar = ProgressBar.start(progress, "questions")) {
      bar.follow(
          () ->
              new ProgressBar.Status(
                  (double) answered.get() / questions.size(),
                  "%d/%d questions answered, %s of at most %s"
                      .formatted(
                          answered.get(),
                          questions.size(),
                          Numbers.clock(budget.spent()),
                          Numbers.clock(budget.total()))));
      race.run(questions, answered::set);
    }
  }

  private Machine machine(Plan plan, RowKey key) {
    Machine machine =
        plan.jars().apply(key).machine().with("fork time", effort.forkTime().toMillis() + " ms");
    return plan.raced().isEmpty()
        ? machine
        : machine.with(Rows.RACED, String.join(", ", plan.raced()));
  }
}
