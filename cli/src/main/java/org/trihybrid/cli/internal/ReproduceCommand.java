package org.trihybrid.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trihybrid.experiments.internal.reproduce.Reproduction;
import org.trihybrid.experiments.internal.sweep.Runner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code reproduce} command. */
@Command(
    name = "reproduce",
    description = "Draw the paper's six result figures, and test its numbers and claims.",
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100,
    footer = {
      "",
      "Figures: 1 SE against power, 2 SE against users and paths, 3 EE of SE-optimal designs,",
      "4 LDTFP against DQTFP, 5 EE against maximum power, 6 EE against ports.",
      "Rows are saved as they finish, so the same command goes on after an interruption.",
      "",
      "Examples:",
      "  trihybrid reproduce --quick",
      "  trihybrid reproduce --figures 4,5 --trials 100 --out energy"
    })
final class ReproduceCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--quick", description = "Use very few trials: a first look, in minutes.")
  private boolean quick;

  @Option(
      names = "--figures",
      paramLabel = "N",
      split = ",",
      description = "The figures to make, from 1 to 6 (default: all).")
  private List<Integer> numbers = new ArrayList<>();

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "Trials for every case, 2 or more (default: each scenario's own).")
  private @Nullable Integer trials;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "Threads to use; no value depends on it (default: one a core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Where the figures, the table and the rows go (default: ${DEFAULT-VALUE}).")
  private Path folder = Path.of("reproduction");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help message and exit.")
  @SuppressWarnings("UnusedVariable")
  private boolean help;

  @Override
  public Integer call() throws IOException {
    Reproduction reproduction = new Reproduction(numbers, quick, trials, folder);
    String verdicts = reproduction.run(Runner.threads(threads), spec.commandLine().getErr());
    PrintWriter out = spec.commandLine().getOut();
    verdicts.lines().forEach(out::println);
    out.println("The figures and claims.md are in " + folder);
    out.flush();
    return 0;
  }
}
