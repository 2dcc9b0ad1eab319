package org.trihybrid.benchmarks.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.trihybrid.benchmarks.suites.KitBenchmarks;
import org.trihybrid.jmhtools.forks.Budget;
import org.trihybrid.jmhtools.forks.ChildJvm;
import org.trihybrid.jmhtools.projects.BenchmarkJar;
import org.trihybrid.jmhtools.report.Check;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.study.Contest;
import org.trihybrid.jmhtools.study.Plan;
import org.trihybrid.jmhtools.study.Planner;
import org.trihybrid.report.internal.Escape;
import picocli.CommandLine.Mixin;

/** Checks the backends' answers, and then plans the kit's own questions for those that pass. */
final class KitPlanner implements Planner {
  @Mixin private Scope scope;

  @Override
  public void validate(boolean quick) {
    scope.quick = quick;
    scope.validate();
  }

  @Override
  public Plan plan(Budget budget, PrintWriter progress) throws IOException, InterruptedException {
    BenchmarkJar jar = BenchmarkJar.running(new KitBenchmarks());
    List<Check> checks = check(jar.jvm(), budget, progress);
    List<String> sound = checks.stream().filter(Check::passed).map(Check::backend).toList();
    List<Contest> contests =
        KitQuestions.questions(
            scope,
            scope.backends().stream().filter(sound::contains).toList(),
            jar.catalogue().firstRows());
    return new Plan(contests, checks, key -> jar, List.of());
  }

  private List<Check> check(ChildJvm jvm, Budget budget, PrintWriter progress)
      throws IOException, InterruptedException {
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
}
