package org.trihybrid.jmhtools.gate;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import org.trihybrid.jmhtools.explain.Explainer;
import org.trihybrid.jmhtools.forks.Budget;
import org.trihybrid.jmhtools.forks.Engine;
import org.trihybrid.jmhtools.pairs.ForkLength;
import org.trihybrid.jmhtools.pairs.LivePairs;
import org.trihybrid.jmhtools.pairs.PairSource;
import org.trihybrid.jmhtools.projects.BenchmarkJar;
import org.trihybrid.jmhtools.projects.OwnBenchmarks;
import org.trihybrid.jmhtools.projects.RowSelection;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.text.Durations;
import org.trihybrid.jmhtools.text.Numbers;
import org.trihybrid.jmhtools.text.ProgressLog;
import org.trihybrid.jmhtools.verdict.Limits;
import org.trihybrid.jmhtools.verdict.MetricGates;
import org.trihybrid.jmhtools.verdict.Outcome;
import org.trihybrid.jmhtools.verdict.ReportFlags;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code gate}. */
@Command(
    name = "gate",
    sortOptions = false,
    abbreviateSynopsis = true,
    exitCodeOnExecutionException = 70,
    description =
        "Lets forks of a baseline and of the current build take turns, and fails if the current one is worse.",
    footer = "Exit codes: 0 pass, 1 regression, 2 bad input, 3 inconclusive.")
public final class GateCommand implements Callable<Integer> {
  static final Duration DEFAULT_BUDGET = Duration.ofMinutes(9);

  private final OwnBenchmarks own;

  @Spec private CommandSpec spec;

  @Mixin private GateBuilds builds;

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      converter = Durations.class,
      description = "Stop after this long, the builds included. Default: 9m.")
  private Duration budget = DEFAULT_BUDGET;

  @Option(
      names = "--explain",
      description =
          "After a regression, profile both builds and name the methods that cost more. That comes on top of the budget.")
  private boolean explain;

  @Mixin private RowSelection.Alone selection;
  @Mixin private ForkLength length;
  @Mixin private Limits limits;
  @Mixin private MetricGates gates;
  @Mixin private ReportFlags reporting;

  private GateCommand(OwnBenchmarks own) {
    this.own = own;
  }

  /** Returns the command with its subcommand. */
  public static CommandLine of(OwnBenchmarks own) {
    return new CommandLine(new GateCommand(own)).addSubcommand(new CalibrateCommand(own));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    ProgressLog log = new ProgressLog(spec.commandLine().getErr());
    selection.validate();
    length.iterations();
    reporting.prepare(builds.inputs().toArray(Path[]::new));
    GateBuilds.Jars jars = builds.open(own, this::check, () -> budget.minus(log.spent()), log);
    GateRows rows = GateRows.of(selection, jars.base(), jars.current());
    limits.requireUsed(rows.rows());
    return reporting.publish(outcome(rows, log), spec.commandLine());
  }

  /** Refuses the mistakes in the flags that the current build alone can show. */
  private void check(BenchmarkJar current) {
    List<RowKey> named = selection.named(current.catalogue(), own);
    if (!named.isEmpty()) {
      limits.requireUsed(named);
    }
    selection.requireParameters(current.catalogue().rows(Map.of()));
  }

  private Outcome outcome(GateRows rows, ProgressLog log) throws IOException, InterruptedException {
    if (rows.base().isSameAs(rows.current())) {
      return GateReport.sameCode(builds.baseline(), rows.base().fingerprint());
    }
    if (rows.isAllNew()) {
      return GateReport.allNew(rows.rows());
    }
    // Waiting for another JMH run is no part of the budget.
    Duration left = budget.minus(log.spent());
    Gate gate = new Gate(rows.rows(), new GateRules(limits, gates, reporting.missing()), left);
    rows.omitFrom(gate, reporting.missing());
    try (Engine engine = new Engine(log)) {
      Budget time = new Budget(left, System::nanoTime);
      PairSource pairs =
          LivePairs.of(engine, rows.base(), rows.current(), length, rows.rows().size(), time);
      gate.run(pairs, new Random(), trial -> log.accept(progress(trial)));
      String compared = compared(rows) + ", in " + Numbers.clock(log.spent()) + ".";
      Outcome outcome =
          new GateReport(gate, gates)
              .outcome(compared, rows.base().machine(), rows.current().machine());
      return explain
          ? outcome.with(
              new Explainer(engine, rows.base(), rows.current(), log).explain(gate.costlier()))
          : outcome;
    }
  }

  private String compared(GateRows rows) {
    String before = rows.base().fingerprint();
    String after = rows.current().fingerprint();
    return before.equals(after)
        ? "Build " + after + " against itself, with another JVM or other flags"
        : "Baseline %s (build %s) against build %s".formatted(builds.baseline(), before, after);
  }

  private static String progress(RowEvidence trial) {
    String state = trial.isOpen() ? "" : trial.hasRegressed() ? ", worse" : ", done";
    return trial.key().label() + ": pair " + trial.pairs() + state;
  }
}
