package org.trihybrid.jmhtools.gate;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.jmhtools.forks.JvmChoice;
import org.trihybrid.jmhtools.projects.BenchmarkJar;
import org.trihybrid.jmhtools.projects.BuildFlags;
import org.trihybrid.jmhtools.projects.OwnBenchmarks;
import org.trihybrid.jmhtools.projects.Repository;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.text.JvmArguments;
import org.trihybrid.jmhtools.text.ProgressLog;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say which two builds a gate compares, and on which JVMs. */
final class GateBuilds {
  @Option(
      names = "--baseline",
      paramLabel = "JAR|GIT-REF",
      description =
          "A JMH jar, or a commit of the repository you are in. Required, unless the JVMs differ.")
  private String baseline = "";

  @Option(
      names = "--current",
      paramLabel = "JAR",
      description =
          "The JMH jar to judge. Default: what --build or --jar makes here; with neither, the running jar if it has benchmarks.")
  private @Nullable Path currentJar;

  @Mixin private BuildFlags recipe;

  @Option(
      names = "--baseline-jvm",
      paramLabel = "PATH",
      description = "A JDK, or its java program, for the baseline's forks. Default: this one.")
  private @Nullable String baselineJvm;

  @Option(
      names = "--current-jvm",
      paramLabel = "PATH",
      description = "The same for the current build.")
  private @Nullable String currentJvm;

  @Option(
      names = "--baseline-jvm-args",
      paramLabel = "FLAGS",
      parameterConsumer = JvmArguments.class,
      description = "Further flags for the baseline's forks, in one pair of quotes.")
  private List<String> baselineFlags = new ArrayList<>();

  @Option(
      names = "--current-jvm-args",
      paramLabel = "FLAGS",
      parameterConsumer = JvmArguments.class,
      description = "The same for the current build.")
  private List<String> currentFlags = new ArrayList<>();

  /** Both sides, ready to run. */
  record Jars(BenchmarkJar base, BenchmarkJar current) {}

  /** Returns the jars that the flags name, which no report may replace. */
  List<Path> inputs() {
    return Stream.of(baselineIsJar() ? Path.of(baseline) : null, currentJar)
        .filter(Objects::nonNull)
        .toList();
  }

  /** Returns the baseline as the user named it, if at all. */
  String baseline() {
    return baseline;
  }

  /**
   * Checks all that can be checked, and then builds what is no jar yet.
   *
   * @param check sees the current build before the baseline is built
   * @param left the time that a build may take
   */
  Jars open(
      OwnBenchmarks own, Consumer<BenchmarkJar> check, Supplier<Duration> left, ProgressLog log)
      throws IOException, InterruptedException {
    JvmChoice before = JvmChoice.of(baselineJvm, String.join(" ", baselineFlags));
    JvmChoice after = JvmChoice.of(currentJvm, String.join(" ", currentFlags));
    validate(before.equals(after));
    Path here = Path.of("").toAbsolutePath();
    if (baseline.isBlank() || baselineIsJar()) {
      BenchmarkJar base = baseline.isBlank() ? null : BenchmarkJar.of(Path.of(baseline), own);
      BenchmarkJar current = current(here, own, left, log);
      return new Jars((base == null ? current : base).on(before), current.on(after));
    }
    String flag = "--baseline '" + baseline + "' is ";
    Repository repository =
        Repository.around(here, flag + "not a file, and git cannot look for it");
    Repository.Commit commit = repository.find(baseline, flag + "neither a file nor a commit");
    BenchmarkJar current = current(here, own, left, log);
    check.accept(current);
    log.accept("Building " + baseline + " (" + commit.name() + ")");
    return new Jars(
        recipe.buildCommit(repository, commit, own, left.get()).on(before), current.on(after));
  }

  private void validate(boolean sameJvm) {
    if (baseline.isBlank() && sameJvm) {
      throw new BadInputException(
          "name a jar or a git ref with --baseline, or give the sides different JVMs (see --help)");
    }
    if ((baseline.isBlank() || baselineIsJar()) && currentJar != null && recipe.isGiven()) {
      throw new BadInputException("both sides are jars, so leave out --build and --jar");
    }
    recipe.validate();
  }

  private BenchmarkJar current(
      Path here, OwnBenchmarks own, Supplier<Duration> left, ProgressLog log)
      throws IOException, InterruptedException {
    if (currentJar != null || recipe.isOwn(own)) {
      return BenchmarkJar.named(currentJar, "--current", own);
    }
    log.accept("Building the work tree");
    return recipe.buildHere(here, own, left.get());
  }

  private boolean baselineIsJar() {
    return new File(baseline).isFile();
  }
}
