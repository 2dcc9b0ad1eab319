package org.trihybrid.benchmarks.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trihybrid.backends.internal.jblas.OpenBlas;
import org.trihybrid.benchmarks.forks.Catalogue;
import org.trihybrid.benchmarks.forks.ChildJvm;
import org.trihybrid.benchmarks.forks.JmhFork;
import org.trihybrid.benchmarks.report.Check;
import org.trihybrid.benchmarks.report.Report;
import org.trihybrid.benchmarks.report.Study;
import org.trihybrid.benchmarks.results.BadInputException;
import org.trihybrid.benchmarks.results.Machine;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.results.ThisMachine;
import org.trihybrid.benchmarks.text.Durations;
import org.trihybrid.benchmarks.text.Escape;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code trihybrid study}. */
@Command(
    name = "study",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Finds which backend and method to use, at your sizes, on this machine. Run it again to resume.")
public final class StudyCommand implements Callable<Integer> {
  private static final int MAX_FORKS = 1000;

  @Spec private CommandSpec spec;
  @Mixin private Scope scope;

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      converter = Durations.class,
      description = "Stop after this long. Default: 1h; quick: 4m.")
  private @Nullable Duration budget;

  @Option(names = "--forks", paramLabel = "N", description = "Of each row. Default: 5; quick: 3.")
  private @Nullable Integer forks;

  @Option(
      names = "--fork-time",
      paramLabel = "TIME",
      converter = Durations.class,
      description = "Warm-up and measurement in each fork. Default: 3s; quick: 1.5s.")
  private @Nullable Duration forkTime;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "For study.json, .csv, .md and .html. Default: study-results.")
  private Path out = Path.of("study-results");

  @Option(names = "--fresh", description = "Set stored forks aside, and measure again.")
  private boolean fresh;

  @Option(
      names = "--from",
      paramLabel = "FILE",
      description = "Measure nothing: report on a JMH JSON, CSV or SCSV file.")
  private @Nullable Path from;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Study study = from == null ? measureAlone() : read(from);
    Report report = new Report(study);
    spec.commandLine().getOut().print(report.terminal());
    spec.commandLine().getOut().flush();
    report.write(out);
    progress().println("Wrote study.html, study.md and study.csv in " + out);
    return 0;
  }

  private Study read(Path file) throws IOException {
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      if (!option.longestName().matches("--from|--out")) {
        throw new BadInputException(
            "--from measures nothing, so leave out " + option.longestName());
      }
    }
    Study study = Study.read(file);
    createOut();
    return study;
  }

  /** Two studies in one directory would overwrite each other's forks. */
  private Study measureAlone() throws IOException, InterruptedException {
    scope.validate();
    int count = Objects.requireNonNullElse(forks, scope.quick ? 3 : 5);
    if (count < 1 || count > MAX_FORKS) {
      throw new BadInputException("--forks must be from 1 to " + MAX_FORKS + ", not " + count);
    }
    createOut();
    try (FileChannel lock =
        FileChannel.open(
            out.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (lock.tryLock() == null) {
        throw new BadInputException("another study is using " + out + "; wait for it to end");
      }
      return measure(count);
    }
  }

  private Study measure(int count) throws IOException, InterruptedException {
    Budget time =
        new Budget(
            Objects.requireNonNullElse(budget, Duration.ofMinutes(scope.quick ? 4 : 60)),
            System::nanoTime);
    Duration each =
        Objects.requireNonNullElse(forkTime, Duration.ofMillis(scope.quick ? 1500 : 3000));
    ChildJvm jvm = ChildJvm.likeThisOne(OpenBlas.forkEnvironment());
    Machine machine =
        ThisMachine.describe(Path.of(jvm.classPath()), jvm.flags())
            .with("fork time", each.toMillis() + " ms");
    List<Check> checks = check(jvm, time);
    List<String> backends = checks.stream().filter(Check::passed).map(Check::backend).toList();
    if (backends.isEmpty()) {
      throw new BadInputException("no backend passed its check; see the reasons above");
    }
    List<RowKey> plan =
        Plan.rows(scope, backends, Catalogue.read(), Runtime.getRuntime().availableProcessors());
    String command =
        "trihybrid " + String.join(" ", spec.root().commandLine().getParseResult().originalArgs());
    Store store = new Store(out.resolve("study.json"), machine, command, checks);
    store.resume(fresh, progress());
    Rounds.Fork fork = (key, limit) -> JmhFork.run(jvm, key, Plan.iterations(key, each), limit);
    new Rounds(store, fork, time, progress()).run(plan, count);
    if (store.study().rows().isEmpty()) {
      throw new BadInputException("no fork finished; see the reasons above, or raise --budget");
    }
    return store.study();
  }

  private List<Check> check(ChildJvm jvm, Budget time) throws IOException, InterruptedException {
    List<Check> checks = new ArrayList<>();
    for (String backend : scope.backends()) {
      Check check = AnswerCheck.run(jvm, backend, scope.sizes(), time.limit());
      if (time.isSpent()) {
        throw new BadInputException(
            "the time ran out while checking " + backend + "; raise --budget");
      }
      String outcome =
          check.passed() ? "answers checked; " + check.description() : "left out; " + check.fault();
      progress().println(Escape.terminal(backend + ": " + outcome));
      checks.add(check);
    }
    return checks;
  }

  private void createOut() throws IOException {
    if (Files.exists(out) && !Files.isDirectory(out)) {
      throw new BadInputException("--out " + out + " is a file; name a directory");
    }
    Files.createDirectories(out);
  }

  private PrintWriter progress() {
    return spec.commandLine().getErr();
  }
}
