package org.trihybrid.benchmarks.gate;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.trihybrid.benchmarks.results.BadInputException;
import org.trihybrid.benchmarks.text.Durations;
import org.trihybrid.benchmarks.verdict.Limits;
import org.trihybrid.benchmarks.verdict.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** {@code trihybrid gate calibrate}. */
@Command(
    name = "calibrate",
    sortOptions = false,
    abbreviateSynopsis = true,
    exitCodeOnExecutionException = 70,
    description = {
      "Finds how often the gate errs on this machine.",
      "Records pairs of forks of this build, and replays the gate on them. Run it again to resume."
    })
final class CalibrateCommand implements Callable<Integer> {
  private static final int MOST = 100_000;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description = "The recording. If it is complete, nothing is measured.")
  private Path file = Path.of("");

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

  @Mixin private Workload workload;
  @Mixin private Limits limits;

  @Override
  public Integer call() throws IOException, InterruptedException {
    validate();
    PrintWriter progress = spec.commandLine().getErr();
    Recorder recorder = new Recorder(Build.current(), file, progress);
    Recording recording = recorder.open(workload);
    requireWorkload(recording, recorder.build());
    limits.requireUsed(recording.rows());
    if (recording.rounds().size() < pairs) {
      recording = recorder.extend(recording, pairs, recordFor);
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
  private void requireWorkload(Recording recording, Build build) {
    ParseResult given = spec.commandLine().getParseResult();
    if ((given.hasMatchedOption("--row")
            && !workload.rows(build.catalogue()).equals(recording.rows()))
        || (given.hasMatchedOption("--iterations")
            && workload.iterations() != recording.iterations())
        || (given.hasMatchedOption("--window") && !workload.window().equals(recording.window()))) {
      throw new BadInputException(file + " has other rows, iterations or window; name a new file");
    }
  }
}
