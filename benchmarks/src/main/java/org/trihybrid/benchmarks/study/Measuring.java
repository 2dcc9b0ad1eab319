package org.trihybrid.benchmarks.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.trihybrid.benchmarks.forks.Budget;
import org.trihybrid.benchmarks.forks.Catalogue;
import org.trihybrid.benchmarks.forks.ChildJvm;
import org.trihybrid.benchmarks.forks.Engine;
import org.trihybrid.benchmarks.report.Check;
import org.trihybrid.benchmarks.report.Study;
import org.trihybrid.benchmarks.results.BadInputException;
import org.trihybrid.benchmarks.results.Machine;
import org.trihybrid.benchmarks.results.ThisMachine;
import org.trihybrid.benchmarks.text.Numbers;
import org.trihybrid.report.internal.Escape;
import org.trihybrid.report.internal.ProgressBar;

/** One sitting of a study: checks the backends, takes up the stored forks, and runs the race. */
record Measuring(Scope scope, Race.Effort effort, PrintWriter progress) {
  /** Returns the study, which is also stored in the directory. */
  Study run(Path out, List<String> arguments, boolean fresh, Duration time)
      throws IOException, InterruptedException {
    try (Engine engine = new Engine(progress::println)) {
      // Waiting for another JMH run is no part of the budget.
      Budget budget = new Budget(time, System::nanoTime);
      ChildJvm jvm = ChildJvm.likeThisOne();
      Machine machine =
          ThisMachine.describe(jvm.classPath(), jvm.flags())
              .with("fork time", effort.forkTime().toMillis() + " ms");
      List<Check> checks = check(jvm, budget);
      List<String> sound = checks.stream().filter(Check::passed).map(Check::backend).toList();
      List<Plan.Question> questions =
          Plan.questions(
              scope,
              scope.backends().stream().filter(sound::contains).toList(),
              Catalogue.own().firstRows());
      Store store = new Store(out.resolve("study.json"), machine, sitting(arguments), checks);
      store.resume(fresh, progress);
      race(new Race(store, engine, jvm, effort, budget), questions, budget);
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

  private void race(Race race, List<Plan.Question> questions, Budget budget)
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

  private List<Check> check(ChildJvm jvm, Budget budget) throws IOException, InterruptedException {
    List<String> names = scope.backends().stream().distinct().toList();
    progress.println(Escape.terminal("Checking the answers of " + String.join(", ", names)));
    Duration limit = Collections.min(List.of(budget.patience(), budget.total()));
    List<Check> checks = AnswerCheck.runAll(jvm, names, scope.sizes(), limit);
    if (budget.isSpent()) {
      throw new BadInputException("the time ran out while checking the backends; raise --budget");
    }
    for (Check check : checks) {
      if (!check.passed()) {
        progress.println(Escape.terminal(check.backend() + " is left out: " + check.fault()));
      }
    }
    if (checks.stream().noneMatch(Check::passed)) {
      throw new BadInputException("no backend passed its check; see the reasons above");
    }
    return checks;
  }

  private static Study.Sitting sitting(List<String> arguments) {
    return new Study.Sitting(
        LocalDate.now(ZoneId.systemDefault()).toString(),
        arguments.stream().map(Escape::shell).collect(Collectors.joining(" ", "./trihybrid ", "")));
  }
}
