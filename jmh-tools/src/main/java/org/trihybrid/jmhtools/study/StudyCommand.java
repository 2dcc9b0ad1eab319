package org.trihybrid.jmhtools.study;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trihybrid.jmhtools.projects.OwnBenchmarks;
import org.trihybrid.jmhtools.report.Report;
import org.trihybrid.jmhtools.report.Study;
import org.trihybrid.jmhtools.report.Vocabulary;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.results.OutFolder;
import org.trihybrid.jmhtools.text.Durations;
import org.trihybrid.report.internal.Escape;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code study}. */
@Command(
    name = "study",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Races choices against each other on this machine, and says which to use. Run it again to resume.")
public final class StudyCommand implements Callable<Integer> {
  private static final int MAX_FORKS = 1000;

  private static final String OWN_FLAGS = "own";

  private final OwnBenchmarks own;
  private final Vocabulary words;
  private final Optional<Planner> ownPlanner;

  @Spec private CommandSpec spec;
  @Mixin private ChoiceFlags choices;

  @Option(names = "--quick", description = "A small study, of seven minutes at most.")
  private boolean quick;

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      converter = Durations.class,
      description = "Stop after this long. Default: 1h; quick: 7m.")
  private @Nullable Duration budget;

  @Option(
      names = "--forks",
      paramLabel = "N",
      description =
          "Of each close choice. Default: 5; quick: 3; and up to four times that while undecided.")
  private @Nullable Integer forks;

  @Option(
      names = "--fork-time",
      paramLabel = "TIME",
      converter = Durations.class,
      description =
          "The least that a fork runs; a third of it is measured. Default: 3s; quick: 1.5s.")
  private @Nullable Duration forkTime;

  @Option(
      names = "--out",
      defaultValue = "study-results",
      paramLabel = "DIR",
      description = "For study.json, .csv, .md and .html. Default: study-results.")
  private Path out = Path.of("");

  @Option(names = "--fresh", description = "Set stored forks aside, and measure again.")
  private boolean fresh;

  @Option(
      names = "--from",
      paramLabel = "FILE",
      description = "Measure nothing: report on a JMH JSON, CSV or SCSV file.")
  private @Nullable Path from;

  private StudyCommand(OwnBenchmarks own, OwnStudy study) {
    this.own = own;
    words = study.vocabulary();
    ownPlanner = study.planner();
  }

  /** Returns the command, with the flags of the running jar's own study. */
  public static CommandLine of(OwnBenchmarks own, OwnStudy study) {
    StudyCommand command = new StudyCommand(own, study);
    CommandLine line = new CommandLine(command);
    command.ownPlanner.ifPresent(planner -> line.addMixin(OWN_FLAGS, planner));
    return line;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Report report =
        from == null
            ? new Report(measure(), List.of(), words)
            : new Report(read(from), choices.by(), words);
    OutFolder.create(out);
    report.write(out);
    spec.commandLine().getOut().print(report.terminal());
    spec.commandLine().getOut().flush();
    spec.commandLine().getErr().println("Wrote study.html, study.md and study.csv in " + out);
    return 0;
  }

  private Study read(Path file) {
    refuse(name -> !name.matches("--from|--out|--by"), "--from measures nothing");
    return Study.read(file);
  }

  @SuppressWarnings("try")
  private Study measure() throws IOException, InterruptedException {
    int count = Objects.requireNonNullElse(forks, quick ? 3 : 5);
    if (count < 1 || count > MAX_FORKS) {
      throw new BadInputException("--forks must be from 1 to " + MAX_FORKS + ", not " + count);
    }
    Planner planner = planner();
    planner.validate(quick);
    Duration each = Objects.requireNonNullElse(forkTime, Duration.ofMillis(quick ? 1500 : 3000));
    Race.Effort effort = new Race.Effort(count, forks == null ? 4 * count : count, each);
    Duration time = Objects.requireNonNullElse(budget, Duration.ofMinutes(quick ? 7 : 60));
    String command =
        spec.root().commandLine().getParseResult().originalArgs().stream()
            .map(Escape::shell)
            .collect(Collectors.joining(" ", own.launcher() + " ", ""));
    try (Closeable held = OutFolder.hold(out, "study")) {
      return new StudyRun(planner, effort, command, spec.commandLine().getErr())
          .run(out, fresh, time);
    }
  }

  private Planner planner() throws IOException {
    if (ownPlanner.isPresent() && !choices.isGiven()) {
      return ownPlanner.get();
    }
    CommandSpec ownFlags = spec.mixins().get(OWN_FLAGS);
    refuse(
        name -> ownFlags != null && ownFlags.optionsMap().containsKey(name),
        "this races the benchmarks that you choose, whose parameters -p sets");
    Plan plan = choices.plan(own, words);
    return (time, progress) -> plan;
  }

  private void refuse(Predicate<String> isWrong, String why) {
    for (ArgSpec given : spec.commandLine().getParseResult().matchedArgs()) {
      String name = given instanceof OptionSpec option ? option.longestName() : given.paramLabel();
      if (isWrong.test(name)) {
        throw new BadInputException(why + ", so leave out " + name);
      }
    }
  }
}
