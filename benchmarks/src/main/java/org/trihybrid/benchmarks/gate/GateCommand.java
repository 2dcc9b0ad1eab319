package org.trihybrid.benchmarks.gate;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.trihybrid.benchmarks.forks.ForkException;
import org.trihybrid.benchmarks.results.BadInputException;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.text.Durations;
import org.trihybrid.benchmarks.text.Escape;
import org.trihybrid.benchmarks.text.Numbers;
import org.trihybrid.benchmarks.verdict.Limits;
import org.trihybrid.benchmarks.verdict.Outcome;
import org.trihybrid.benchmarks.verdict.Reporting;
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
        "Runs a baseline and this build in pairs of forks, and fails if this one is worse.",
    footer = "Exit codes: 0 pass, 1 regression, 2 bad input, 3 inconclusive.")
public final class GateCommand implements Callable<Integer> {
  static final Duration DEFAULT_BUDGET = Duration.ofMinutes(9);

  private final long start = System.nanoTime();

  @Spec private CommandSpec spec;

  @Option(
      names = "--baseline",
      paramLabel = "JAR|GIT-REF",
      description = "A benchmarks.jar, or a commit of the repository you are in. Required.")
  private String baseline = "";

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      converter = Durations.class,
      description = "Stop after this long, the baseline's build included. Default: 9m.")
  private Duration budget = DEFAULT_BUDGET;

  @Mixin private Workload workload;
  @Mixin private Limits limits;
  @Mixin private Reporting reporting;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (baseline.isBlank()) {
      throw new BadInputException("name a jar or a git ref with --baseline (see --help)");
    }
    Build current = Build.current();
    List<RowKey> rows = workload.rows(current.benchmarks());
    int iterations = workload.iterations();
    limits.requireUsed(rows);
    boolean isJar = new File(baseline).isFile();
    reporting.prepare(isJar ? new Path[] {Path.of(baseline)} : new Path[0]);
    Build base = Build.of(isJar ? Path.of(baseline) : buildCommit());

    Gate gate = new Gate(rows, limits, reporting.missing(), budget);
    rows.forEach(
        key -> base.lacks(key).ifPresent(why -> gate.omit(key, "The baseline " + why + ".")));
    gate.run(new Live(base, current, iterations, start), new Random(), this::show);
    requirePairs(gate);
    return reporting.publish(
        new Outcome(gate.findings(), notes(base, current)), spec.commandLine());
  }

  private Path buildCommit() throws IOException, InterruptedException {
    GitBaseline source = GitBaseline.find(Path.of("").toAbsolutePath(), baseline);
    progress("Building " + baseline + " (" + source.commit() + ")");
    return source.build(Scratch.create(), budget);
  }

  /** A run that only ran out of time is inconclusive, not bad input. */
  private static void requirePairs(Gate gate) {
    if (gate.trials().stream().allMatch(trial -> trial.pairs() == 0 && !trial.isOpen())) {
      throw new BadInputException(
          "no row ran in both builds. "
              + gate.findings().stream()
                  .map(finding -> finding.reason().replace(Gate.advice(finding.verdict()), ""))
                  .distinct()
                  .collect(Collectors.joining(" ")));
    }
  }

  private List<String> notes(Build base, Build current) throws IOException {
    return List.of(
        "Baseline "
            + baseline
            + " (build "
            + base.machine().fact("build")
            + ") against build "
            + current.machine().fact("build")
            + ", in "
            + Numbers.clock(since(start))
            + ".",
        current.machine().summary(List.of("cpu", "cores", "jvm", "flags")) + ".",
        "Times are means of each fork's fastest iteration; their ratio is the median of the pairs.");
  }

  private void show(Trial trial) {
    String state = trial.isOpen() ? "" : trial.hasRegressed() ? ", worse" : ", done";
    progress(trial.key().label() + ": pair " + trial.pairs() + state);
  }

  private void progress(String line) {
    spec.commandLine().getErr().println(Numbers.clock(since(start)) + " " + Escape.terminal(line));
  }

  static Duration since(long nanoseconds) {
    return Duration.ofNanos(System.nanoTime() - nanoseconds);
  }

  private record Live(Build base, Build current, int iterations, long start) implements Forks {
    @Override
    public Fork run(Side side, RowKey key, Duration limit)
        throws IOException, InterruptedException, ForkException {
      // The limit is cut to whole milliseconds, and must not end just short of the budget.
      Build build = side == Side.BASELINE ? base : current;
      return Fork.of(build.fork(key, iterations, limit.plusMillis(1)));
    }

    @Override
    public Duration spent() {
      return since(start);
    }
  }
}
