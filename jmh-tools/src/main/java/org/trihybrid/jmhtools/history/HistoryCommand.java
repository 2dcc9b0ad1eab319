package org.trihybrid.jmhtools.history;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.jmhtools.forks.Budget;
import org.trihybrid.jmhtools.forks.Engine;
import org.trihybrid.jmhtools.pairs.ForkLength;
import org.trihybrid.jmhtools.projects.BuildFlags;
import org.trihybrid.jmhtools.projects.OwnBenchmarks;
import org.trihybrid.jmhtools.projects.Repository;
import org.trihybrid.jmhtools.projects.RowSelection;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.results.OutFolder;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.text.Durations;
import org.trihybrid.jmhtools.text.Percentages;
import org.trihybrid.jmhtools.text.ProgressLog;
import org.trihybrid.jmhtools.text.Words;
import org.trihybrid.jmhtools.verdict.ReportFlags;
import org.trihybrid.report.internal.files.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code history}. */
@Command(
    name = "history",
    sortOptions = false,
    customSynopsis = "${COMMAND-FULL-NAME} [OPTIONS] FIRST..LAST [REGEX...]",
    exitCodeOnExecutionException = 70,
    description =
        "Finds the commits at which benchmarks got slower or faster, and their drift. Run it again to resume, or to add new commits.",
    footer = "Exit codes: 0 answered, 2 bad input, 3 not fully answered.")
public final class HistoryCommand implements Callable<Integer> {
  private static final String PAGE = "history.html";

  private final OwnBenchmarks own;

  @Spec private CommandSpec spec;

  @Mixin private BuildFlags recipe;
  @Mixin private RowSelection.AfterRange selection;

  @Option(
      names = "--out",
      defaultValue = "history-results",
      paramLabel = "FOLDER",
      description = "For history.html and the stored pairs. Default: history-results.")
  private Path out = Path.of("");

  @Option(
      names = "--threshold",
      paramLabel = "PERCENT",
      converter = Percentages.class,
      description =
          "The smallest step that must be found. Those of half the size are named too. Default: 5%%.")
  private double threshold = 0.05;

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      converter = Durations.class,
      description = "Stop after this long, the builds included. Default: 1h.")
  private Duration budget = Duration.ofHours(1);

  @Mixin private ForkLength length;

  @Option(names = "--retry", description = "Try again the commits that were skipped before.")
  private boolean retry;

  @Option(names = "--json", paramLabel = "FILE", description = "Write the report as JSON.")
  private @Nullable Path json;

  /** Creates the command. */
  public HistoryCommand(OwnBenchmarks own) {
    this.own = own;
  }

  @Override
  @SuppressWarnings("try")
  public Integer call() throws IOException, InterruptedException {
    ProgressLog log = new ProgressLog(spec.commandLine().getErr());
    recipe.validate();
    selection.validate();
    HistoryStore store = new HistoryStore(out, recipe.text(), length.text());
    String range = selection.range();
    Repository repository =
        Repository.around(Path.of("").toAbsolutePath(), "git cannot look for '" + range + "'");
    List<Repository.Commit> commits = repository.range(range);
    requireOwnFile();
    try (Closeable held = OutFolder.hold(out, "history")) {
      ReportFlags.requireWritable(
          Stream.of(out.resolve(PAGE), json).filter(Objects::nonNull).toList(), List.of());
      store.resume(retry);
      CommitBuilds builds = new CommitBuilds(repository, recipe, own, store, log);
      HistoryReport report =
          new HistoryReport(trace(commits, store, builds, log), List.copyOf(store.machines));
      publish(report);
      log.accept(
          "Built " + Words.count(builds.count(), "commit") + ", and wrote " + out.resolve(PAGE));
      return report.exitCode();
    }
  }

  private List<RowHistory> trace(
      List<Repository.Commit> commits, HistoryStore store, CommitBuilds builds, ProgressLog log)
      throws IOException, InterruptedException {
    try (Engine engine = new Engine(log)) {
      // Waiting for another JMH run is no part of the budget.
      Budget time = new Budget(budget, System::nanoTime);
      List<RowKey> rows = selection.rows(builds.catalogue(commits, time), own);
      return new HistoryRun(commits, rows, store, builds, engine, length, time, log)
          .run(threshold).stream().map(RowHistory::new).toList();
    }
  }

  private void publish(HistoryReport report) throws IOException {
    if (report.rows().stream().allMatch(RowHistory::isMissing)) {
      List<String> last = report.skipped().rows().get(report.skipped().rows().size() - 1);
      throw new BadInputException(
          "no row runs in two commits; after mending that, pass --retry. "
              + last.get(0)
              + ": "
              + last.get(2));
    }
    spec.commandLine().getOut().print(report.terminal());
    spec.commandLine().getOut().flush();
    AtomicFile.write(out.resolve(PAGE), report.page());
    if (json != null) {
      AtomicFile.write(json, HistoryJson.render(report));
    }
  }

  private void requireOwnFile() throws IOException {
    if (json != null
        && json.toFile()
            .getCanonicalFile()
            .equals(out.resolve(HistoryStore.FILE).toFile().getCanonicalFile())) {
      throw new BadInputException(
          "--json " + json + " would replace the stored pairs; choose another name");
    }
  }
}
