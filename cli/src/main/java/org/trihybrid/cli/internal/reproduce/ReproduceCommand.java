package org.trihybrid.cli.internal.reproduce;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trihybrid.cli.internal.sweep.Runner;
import org.trihybrid.cli.internal.sweep.Scenario;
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
public final class ReproduceCommand implements Callable<Integer> {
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

  private ReproduceCommand() {}

  @Override
  public Integer call() throws IOException {
    checkTrials();
    List<PaperFigure> figures = figures();
    Reproduction reproduction = new Reproduction(figures, folder);
    reproduction.solve(this::sized, Runner.threads(threads), spec.commandLine().getErr());
    ClaimTable table = new ClaimTable(command(figures));
    reproduction.write(table);
    PrintWriter out = spec.commandLine().getOut();
    table.lines().forEach(out::println);
    out.println("The figures and claims.md are in " + folder);
    out.flush();
    return 0;
  }

  private void checkTrials() {
    if (trials != null && quick) {
      throw new IllegalArgumentException("--quick and --trials both set the trials; drop one");
    }
    if (trials != null && trials < 2) {
      throw new IllegalArgumentException(
          "an interval needs 2 or more trials, but --trials is " + trials);
    }
  }

  private List<PaperFigure> figures() {
    List<PaperFigure> all = List.of(PaperFigure.values());
    for (int number : numbers) {
      if (number < 1 || number > all.size()) {
        throw new IllegalArgumentException(
            "there is no figure " + number + "; choose from 1 to " + all.size());
      }
    }
    return all.stream()
        .filter(each -> numbers.isEmpty() || numbers.contains(each.number()))
        .toList();
  }

  private Scenario sized(Study study) throws IOException {
    if (trials != null) {
      return study.scenario().withTrials(trials);
    }
    return quick ? study.scenario().withTrials(study.quickTrials()) : study.scenario();
  }

  /** Returns the command with the flags that bear on the values. */
  private String command(List<PaperFigure> figures) {
    String chosen =
        figures.stream()
            .map(each -> String.valueOf(each.number()))
            .collect(Collectors.joining(","));
    return "trihybrid reproduce"
        + (quick ? " --quick" : "")
        + (numbers.isEmpty() ? "" : " --figures " + chosen)
        + (trials == null ? "" : " --trials " + trials);
  }
}
