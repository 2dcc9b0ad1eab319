package org.trihybrid.benchmarks.gate;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trihybrid.benchmarks.forks.Budget;
import org.trihybrid.benchmarks.forks.Engine;
import org.trihybrid.benchmarks.forks.Scratch;
import org.trihybrid.benchmarks.results.BadInputException;
import org.trihybrid.benchmarks.results.Machine;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.text.Durations;
import org.trihybrid.benchmarks.text.Numbers;
import org.trihybrid.benchmarks.verdict.Finding;
import org.trihybrid.benchmarks.verdict.Limits;
import org.trihybrid.benchmarks.verdict.MetricGates;
import org.trihybrid.benchmarks.verdict.Outcome;
import org.trihybrid.benchmarks.verdict.Quantity;
import org.trihybrid.benchmarks.verdict.Reporting;
import org.trihybrid.benchmarks.verdict.Verdict;
import org.trihybrid.report.internal.Escape;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code trihybrid gate}. */
@Command(
    name = "gate",
    sortOptions = false,
    abbreviateSynopsis = true,
    exitCodeOnExecutionException = 70,
    subcommands = CalibrateCommand.class,
    description =
        "Lets forks of a baseline and of the current build take turns, and fails if the current one is worse. It judges any JMH project.",
    footer = "Exit codes: 0 pass, 1 regression, 2 bad input, 3 inconclusive.")
public final class GateCommand implements Callable<Integer> {
  static final Duration DEFAULT_BUDGET = Duration.ofMinutes(9);

  private final long start = System.nanoTime();

  @Spec private CommandSpec spec;

  @Option(
      names = "--baseline",
      paramLabel = "JAR|GIT-REF",
      description = "A JMH jar, or a commit of the repository you are in. Required.")
  private String baseline = "";

  @Option(
      names = "--current",
      paramLabel = "JAR",
      description = "The JMH jar to judge. Default: what --build or --jar makes here, or this jar.")
  private @Nullable Path currentJar;

  @Mixin private Recipe recipe;

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      converter = Durations.class,
      description = "Stop after this long, the builds included. Default: 9m.")
  private Duration budget = DEFAULT_BUDGET;

  @Mixin private Selection selection;
  @Mixin private Workload workload;
  @Mixin private Limits limits;
  @Mixin private MetricGates gates;
  @Mixin private Reporting reporting;

  @Override
  public Integer call() throws IOException, InterruptedException {
    boolean isJar = new File(baseline).isFile();
    validate(isJar);
    Path here = Path.of("").toAbsolutePath();
    GitBaseline commit = isJar ? null : GitBaseline.find(here, baseline);
    Build current = current(here);
    // A mistake in the flags shows before the baseline's build, if the current rows can tell.
    if (workload.namesRows()) {
      limits.requireUsed(workload.rows(current.catalogue()));
    }
    Build base = Build.of(commit == null ? Path.of(baseline) : build(commit));
    Agenda agenda = Agenda.of(workload, selection, base, current);
    limits.requireUsed(agenda.rows());

    Machine machine = current.machine();
    String before = base.machine().fact("build");
    return reporting.publish(outcome(agenda, before, machine), spec.commandLine());
  }

  private Outcome outcome(Agenda agenda, String before, Machine machine)
      throws IOException, InterruptedException {
    if (before.equals(machine.fact("build"))) {
      return sameCode(before);
    }
    if (agenda.isAllNew()) {
      return allNew(agenda);
    }
    Gate gate = measure(agenda);
    String builds =
        "Baseline %s (build %s) against build %s, in %s."
            .formatted(baseline, before, machine.fact("build"), Numbers.clock(since(start)));
    return new GateReport(gate, gates).outcome(builds, machine);
  }

  private void validate(boolean baselineIsJar) throws IOException {
    if (baseline.isBlank()) {
      throw new BadInputException("name a jar or a git ref with --baseline (see --help)");
    }
    if (baselineIsJar && currentJar != null && recipe.isGiven()) {
      throw new BadInputException("both sides are jars, so leave out --build and --jar");
    }
    recipe.validate();
    workload.iterations();
    List<Path> inputs = new ArrayList<>();
    if (baselineIsJar) {
      inputs.add(Path.of(baseline));
    }
    if (currentJar != null) {
      inputs.add(currentJar);
    }
    reporting.prepare(inputs.toArray(Path[]::new));
  }

  private Build current(Path here) throws IOException, InterruptedException {
    if (currentJar != null) {
      return Build.of(currentJar);
    }
    if (!recipe.isGiven()) {
      return Build.current();
    }
    recipe.requireSpares(System.getProperty("java.class.path"), here);
    progress("Building the work tree");
    return Build.of(recipe.build(here, here.getRoot(), "the work tree", left()));
  }

  private Path build(GitBaseline commit) throws IOException, InterruptedException {
    progress("Building " + baseline + " (" + commit.commit() + ")");
    Path tree = commit.export(Scratch.create());
    Path directory = recipe.isGiven() ? tree.resolve(commit.subdirectory()) : tree;
    return recipe.build(directory, tree, "commit " + commit.commit(), left());
  }

  private Gate measure(Agenda agenda) throws IOException, InterruptedException {
    // Waiting for another JMH run is no part of the budget.
    Duration left = left();
    Gate gate = new Gate(agenda.rows(), new Rules(limits, gates, reporting.missing()), left);
    agenda.omitFrom(gate, reporting.missing());
    try (Engine engine = new Engine(this::progress)) {
      Budget time = new Budget(left, System::nanoTime);
      Forks forks =
          new LiveForks(
              engine,
              agenda.base(),
              agenda.current(),
              workload.iterations(),
              (key, kind) ->
                  workload.length(
                      kind,
                      agenda.current().catalogue().measurement(key),
                      left.dividedBy(agenda.rows().size())),
              time);
      gate.run(forks, new Random(), this::show);
    }
    return gate;
  }

  private static Outcome allNew(Agenda agenda) {
    String why = "The baseline has none of the chosen benchmarks, so nothing was measured.";
    List<Finding> findings = new ArrayList<>();
    findings.add(Finding.remark("every row", Quantity.ROW, Verdict.PASS, why));
    for (RowKey key : agenda.rows()) {
      findings.add(Finding.remark(key.label(), Quantity.ROW, Verdict.NOTED, "New in this build."));
    }
    return new Outcome(findings, List.of());
  }

  private Outcome sameCode(String build) {
    String why =
        "Both builds have the same classes, resources and dependencies, so nothing was measured.";
    return new Outcome(
        List.of(Finding.remark("every row", Quantity.ROW, Verdict.PASS, why)),
        List.of("Baseline " + baseline + " and the current build are both build " + build + "."));
  }

  private void show(Trial trial) {
    String state = trial.isOpen() ? "" : trial.hasRegressed() ? ", worse" : ", done";
    progress(trial.key().label() + ": pair " + trial.pairs() + state);
  }

  private void progress(String line) {
    spec.commandLine().getErr().println(Numbers.clock(since(start)) + " " + Escape.terminal(line));
  }

  private Duration left() {
    return budget.minus(since(start));
  }

  static Duration since(long nanoseconds) {
    return Duration.ofNanos(System.nanoTime() - nanoseconds);
  }
}
