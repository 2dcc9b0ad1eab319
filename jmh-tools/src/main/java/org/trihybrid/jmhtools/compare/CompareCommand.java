package org.trihybrid.jmhtools.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.verdict.Limits;
import org.trihybrid.jmhtools.verdict.MetricGates;
import org.trihybrid.jmhtools.verdict.ReportFlags;
import org.trihybrid.jmhtools.verdict.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code compare}. */
@Command(
    name = "compare",
    sortOptions = false,
    customSynopsis = {
      "${COMMAND-FULL-NAME} [OPTIONS] BASE NEW",
      "   or: ${COMMAND-FULL-NAME} [OPTIONS] --base PATH... --new PATH..."
    },
    exitCodeOnExecutionException = 70,
    description = "Judges stored JMH results: JSON, CSV or SCSV, gzipped or not.",
    footer = "Exit codes: 0 pass, 1 regression, 2 bad input, 3 inconclusive.")
public final class CompareCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "BASE NEW",
      hideParamSyntax = true,
      description = "The results before and after the change: a file or a folder each.")
  private List<Path> sides = new ArrayList<>();

  @Option(
      names = "--base",
      arity = "1..*",
      paramLabel = "PATH",
      description = "In place of BASE: several files or folders, whose forks pool.")
  private List<Path> basePaths = new ArrayList<>();

  @Option(names = "--new", arity = "1..*", paramLabel = "PATH", description = "The same for NEW.")
  private List<Path> newPaths = new ArrayList<>();

  @Mixin private Limits limits;
  @Mixin private MetricGates gates;
  @Mixin private ReportFlags reporting;

  @Option(
      names = "--allow-machine-change",
      description = "Report a changed CPU or JVM, but let the run pass.")
  private boolean allowMachineChange;

  @Override
  public Integer call() throws IOException {
    requireOneForm();
    ResultSide base = ResultSide.read("BASE", sides.isEmpty() ? basePaths : sides.subList(0, 1));
    ResultSide current = ResultSide.read("NEW", sides.isEmpty() ? newPaths : sides.subList(1, 2));
    base.requireApartFrom(current);
    Comparison comparison = new Comparison(base, current, limits, gates, reporting.missing());
    reporting.prepare(
        Stream.concat(base.files().stream(), current.files().stream()).toArray(Path[]::new));
    Verdict changedMachine = allowMachineChange ? Verdict.NOTED : Verdict.INCONCLUSIVE;
    return reporting.publish(comparison.outcome(changedMachine), spec.commandLine());
  }

  private void requireOneForm() {
    boolean plain = sides.size() == 2 && basePaths.isEmpty() && newPaths.isEmpty();
    boolean flagged = sides.isEmpty() && !basePaths.isEmpty() && !newPaths.isEmpty();
    if (!plain && !flagged) {
      throw new BadInputException(
          "name the two sides as BASE NEW, or with several files a side as --base PATH... --new PATH...");
    }
  }
}
