package org.trihybrid.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.trihybrid.benchmarks.verdict.Limits;
import org.trihybrid.benchmarks.verdict.Reporting;
import org.trihybrid.benchmarks.verdict.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code trihybrid compare}. */
@Command(
    name = "compare",
    sortOptions = false,
    abbreviateSynopsis = true,
    exitCodeOnExecutionException = 70,
    description = "Judges two stored JMH results: JSON, CSV or SCSV.",
    footer = "Exit codes: 0 pass, 1 regression, 2 bad input, 3 inconclusive.")
public final class CompareCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "BASE", description = "The result before the change.")
  private Path base = Path.of("");

  @Parameters(index = "1", paramLabel = "NEW", description = "The result after it.")
  private Path current = Path.of("");

  @Mixin private Limits limits;
  @Mixin private Reporting reporting;

  @Option(
      names = "--allow-machine-change",
      description = "Report a changed CPU or JVM, but let the run pass.")
  private boolean allowMachineChange;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Override
  public Integer call() throws IOException {
    Comparison comparison = new Comparison(base, current, limits, reporting.missing());
    reporting.prepare(base, current);
    Verdict changedMachine = allowMachineChange ? Verdict.NOTED : Verdict.INCONCLUSIVE;
    return reporting.publish(comparison.outcome(changedMachine), spec.commandLine());
  }
}
