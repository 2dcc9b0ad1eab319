package org.trihybrid.jmhtools.gate;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trihybrid.jmhtools.pairs.ForkLength;
import org.trihybrid.jmhtools.projects.BenchmarkJar;
import org.trihybrid.jmhtools.projects.NamedRows;
import org.trihybrid.jmhtools.projects.OwnBenchmarks;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.text.Durations;
import org.trihybrid.jmhtools.verdict.Limits;
import org.trihybrid.jmhtools.verdict.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** The command {@code gate calibrate}. */
@Command(
    name = "calibrate",
    sortOptions = false,
    abbreviateSynopsis = true,
    exitCodeOnExecutionException = 70,
    description = {
      "Finds how often the gate errs on this machine.",
      "Records pairs of forks of one build, and replays the gate on them. Run it again to resume."
    })
final class CalibrateCommand implements Callable<Integer> {
  private static final int MOST = 100_000;

  private final OwnBenchmarks own;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description = "The recording. If it is complete, nothing is measured.")
  private Path file = Path.of("");

  @Option(
      names = "--current",
      paramLabel = "JAR",
      description = "The JMH jar to record. Default: the running jar, if it has benchmarks.")
  private @Nullable Path jar;

  @Option(names = "--pairs", paramLabel = "N", description = "To record for each row. Default: 60.")
  private int pairs = 60;

  @Option(
      names = "--record-for",
      paramLabel = "TIME",
      converter = Durations.class,
      description = "Stop recording after about this long, and exit 3. Default: 1h.")
  private Duration recordFor = Duration.ofHours(1);

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Gate runs for each figure. Default: 1000.")
  private int runs = 1000;

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      converter = Durations.class,
      description = "Of each replayed gate run. Default: 9m.")
  private Duration budget = GateCommand.DEFAULT_BUDGET;

  @Mixin private NamedRows named;
  @Mixin private ForkLength length;
  @Mixin private Limits limits;

  CalibrateCommand(OwnBenchmarks own) {
    this.own = own;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    validate();
    PrintWriter progress = spec.commandLine().getErr();
    Recording recording = Files.exists(file) ? Recording.read(file) : empty();
    requireWorkload(recording);
    limits.requireUsed(recording.rows());
    if (recording.rounds().size() < pairs) {
      recording = new Recorder(build(), file, progress).extend(recording, pairs, recordFor);
    }
    if (recording.rounds().size() < pairs) {
      progress.println("The recording is not complete. Run the command again to resume.");
      return Verdict.INCONCLUSIVE.exitCode();
    }
    progress.println("Replaying the gate");
    Calibration calibration = new Calibration(recording, limits, budget, runs);
    spec.commandLine().getOut().print(new CalibrationReport(recording, calibration).text());
    spec.commandLine().getOut().flush();
    return 0;
  }

  private BenchmarkJar build() throws IOException {
    return BenchmarkJar.named(jar, "--current", own);
  }

  private Recording empty() throws IOException {
    BenchmarkJar build = build();
    List<RowKey> rows = named.rows(build.catalogue(), own);
    return new Recording(
        Recording.FORMAT,
        build.machine().facts(),
        length.iterations(),
        length.window().toMillis(),
        rows.isEmpty() ? build.catalogue().rows(Map.of()) : rows,
        List.of());
  }

  private void validate() {
    if (!spec.parent().commandLine().getParseResult().matchedOptions().isEmpty()) {
      throw new BadInputException("put the flags after 'calibrate'; it takes no baseline");
    }
    if (Math.min(pairs, runs) < 1 || Math.max(pairs, runs) > MOST) {
      throw new BadInputException(
          "--pairs and --runs must be from 1 to " + MOST + ", not " + pairs + " and " + runs);
    }
  }

  /** A stored recording keeps its own workload, so flags may not contradict it. */
  private void requireWorkload(Recording recording) throws IOException {
    ParseResult given = spec.commandLine().getParseResult();
    if ((given.hasMatchedOption("--row")
            && !named.rows(build().catalogue(), own).equals(recording.rows()))
        || (given.hasMatchedOption("--iterations") && length.iterations() != recording.iterations())
        || (given.hasMatchedOption("--window") && !length.window().equals(recording.window()))) {
      throw new BadInputException(file + " has other rows, iterations or window; name a new file");
    }
  }
}
