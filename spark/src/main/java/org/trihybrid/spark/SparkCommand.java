package org.trihybrid.spark;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.trihybrid.cli.internal.sweep.ResultTable;
import org.trihybrid.cli.internal.sweep.Results;
import org.trihybrid.cli.internal.sweep.Scenario;
import org.trihybrid.cli.internal.sweep.Sweep;
import org.trihybrid.cli.internal.sweep.SweepOptions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Takes the flags of {@code trihybrid sweep}. */
@Command(
    name = "spark-submit trihybrid-spark.jar",
    description = "Run a sweep on Spark. The files are those of 'trihybrid sweep'.",
    modelTransformer = SweepOptions.Help.class,
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100)
final class SparkCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private SweepOptions options;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help message and exit.")
  @SuppressWarnings("UnusedVariable")
  private boolean help;

  @Override
  public Integer call() throws IOException {
    CommandLine command = spec.commandLine();
    if (command.getParseResult().hasMatchedOption("--threads")) {
      throw new IllegalArgumentException(
          "Spark decides how many designs run at once; drop --threads, and give spark-submit"
              + " --total-executor-cores or --master 'local[N]'");
    }
    if (System.getProperty("spark.master") == null) {
      throw new IllegalArgumentException(
          "this jar needs Spark; start it with spark-submit, or use 'trihybrid sweep'");
    }
    Scenario scenario = options.scenario();
    Results results =
        Sweep.of(scenario).run(options.out(), new SparkRunner(scenario), command.getErr());
    ResultTable.print(results, command.getOut());
    return 0;
  }
}
