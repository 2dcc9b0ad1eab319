package org.trihybrid.benchmarks;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.trihybrid.backends.internal.jblas.OpenBlas;
import org.trihybrid.benchmarks.compare.CompareCommand;
import org.trihybrid.benchmarks.forks.ChildJvm;
import org.trihybrid.benchmarks.forks.JmhFork;
import org.trihybrid.benchmarks.gate.GateCommand;
import org.trihybrid.benchmarks.results.BadInputException;
import org.trihybrid.benchmarks.study.StudyCommand;
import org.trihybrid.benchmarks.suites.QualityProfiler;
import org.trihybrid.benchmarks.text.Escape;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Runs the subcommand that the first argument names, or else JMH with its own flags. */
@Command(
    name = "trihybrid",
    subcommands = {StudyCommand.class, CompareCommand.class, GateCommand.class})
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final List<String> JMH_QUERIES = List.of("-h", "-l", "-lp", "-lprof", "-lrf");

  private Main() {}

  /** Runs the command line, and exits with its code. */
  public static void main(String[] args) throws IOException, InterruptedException {
    CommandLine commands = commandLine();
    String first = args.length == 0 ? "" : args[0];
    if (commands.getSubcommands().containsKey(first)) {
      System.exit(commands.execute(args));
    }
    jmh(List.of(args).subList(first.equals("jmh") ? 1 : 0, args.length));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(
            (e, args) -> refuse(e.getCommandLine(), e.getMessage() + " (see --help)"))
        .setExecutionExceptionHandler((e, command, parsed) -> explain(e, command));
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

  /** OpenBLAS reads its kernel from the environment, which only a new process can be given. */
  private static void jmh(List<String> flags) throws IOException, InterruptedException {
    if (!Collections.disjoint(flags, JMH_QUERIES)) {
      org.openjdk.jmh.Main.main(flags.toArray(String[]::new));
    } else {
      ChildJvm jvm = ChildJvm.likeThisOne(OpenBlas.forkEnvironment());
      System.exit(jvm.runAttached(JmhFork.JMH_MAIN, withObjective(flags)));
    }
  }

  private static List<String> withObjective(List<String> flags) {
    String profiler = QualityProfiler.class.getName();
    List<String> all = new ArrayList<>(flags);
    if (flags.stream().noneMatch(flag -> flag.contains(profiler))) {
      all.addAll(0, List.of("-prof", profiler));
    }
    return all;
  }
}
