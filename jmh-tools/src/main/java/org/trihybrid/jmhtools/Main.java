package org.trihybrid.jmhtools;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import org.trihybrid.jmhtools.compare.CompareCommand;
import org.trihybrid.jmhtools.gate.GateCommand;
import org.trihybrid.jmhtools.history.HistoryCommand;
import org.trihybrid.jmhtools.projects.OwnBenchmarks;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.study.OwnStudy;
import org.trihybrid.jmhtools.study.StudyCommand;
import org.trihybrid.report.internal.Escape;
import org.trihybrid.report.internal.StandardOutput;
import org.trihybrid.report.internal.files.UserPaths;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The commands of jmh-tools.jar. Another jar can hold them too, with benchmarks of its own. */
@Command(
    name = "jmh-tools",
    customSynopsis = "java -jar jmh-tools.jar COMMAND [FLAGS]",
    description = {
      "Measures the JMH benchmarks of any project, in forks that take turns.",
      "Each command has its own --help."
    })
public final class Main {
  private static final int BAD_INPUT = 2;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Main() {}

  /** Runs the command line, and exits with its code. */
  public static void main(String[] args) {
    System.exit(
        StandardOutput.guard(
            () -> commandLine().execute(args.length == 0 ? new String[] {"--help"} : args)));
  }

  static CommandLine commandLine() {
    return commandLine(OwnBenchmarks.NONE, OwnStudy.NONE);
  }

  /** Returns the commands, with what the running jar plugs into them. */
  public static CommandLine commandLine(OwnBenchmarks benchmarks, OwnStudy study) {
    return new CommandLine(new Main())
        .addSubcommand(StudyCommand.of(benchmarks, study))
        .addSubcommand(new CompareCommand())
        .addSubcommand(GateCommand.of(benchmarks))
        .addSubcommand(new HistoryCommand(benchmarks))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Path.class, Main::path)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(
            (e, args) -> refuse(e.getCommandLine(), e.getMessage() + " (see --help)"))
        .setExecutionExceptionHandler((e, command, parsed) -> explain(e, command));
  }

  private static Path path(String text) {
    try {
      return UserPaths.parse(text);
    } catch (IllegalArgumentException fault) {
      throw new CommandLine.TypeConversionException(fault.getMessage());
    }
  }

  private static int explain(Exception e, CommandLine command) throws Exception {
    if (e instanceof InterruptedException) {
      return 130;
    }
    if (e instanceof BadInputException || e instanceof IOException) {
      // Such an exception's message may be the path alone.
      return refuse(command, e instanceof FileSystemException ? e.toString() : "" + e.getMessage());
    }
    throw e;
  }

  private static int refuse(CommandLine command, String message) {
    command.getErr().println(command.getCommandName() + ": " + Escape.terminal(message));
    return BAD_INPUT;
  }
}
