package org.trihybrid.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.trihybrid.benchmarks.study.KitStudy;
import org.trihybrid.benchmarks.suites.KitBenchmarks;
import org.trihybrid.report.internal.StandardOutput;
import picocli.CommandLine;

/** Runs the subcommand that the first argument names, or else JMH with its own flags. */
public final class Main {
  private Main() {}

  /** Runs the command line, and exits with its code. */
  public static void main(String[] args) throws IOException, InterruptedException {
    CommandLine commands = commandLine();
    String first = args.length == 0 ? "" : args[0];
    if (commands.getSubcommands().containsKey(first)) {
      System.exit(StandardOutput.guard(() -> commands.execute(args)));
    }
    if (List.of("--help", "-h", "help").contains(first)) {
      commands.usage(System.out);
      System.out.println();
      // JMH's flags follow, as they do for any benchmarks.jar.
      System.exit(PlainJmh.run(List.of("-h")));
    }
    System.exit(PlainJmh.run(List.of(args).subList(first.equals("jmh") ? 1 : 0, args.length)));
  }

  static CommandLine commandLine() {
    CommandLine commands =
        org.trihybrid.jmhtools.Main.commandLine(new KitBenchmarks(), new KitStudy());
    commands
        .setCommandName("trihybrid")
        .getCommandSpec()
        .usageMessage()
        .customSynopsis("java -jar benchmarks.jar [COMMAND] [FLAGS]")
        .description(
            "With no command, or with jmh, this is plain JMH, whose flags are listed below.",
            "With no flags either, it runs every suite in about 20 minutes.",
            "Each command has its own --help.");
    Objects.requireNonNull(commands.getSubcommands().get("study"))
        .getCommandSpec()
        .usageMessage()
        .description(
            "Finds which backend and method to use, at your sizes, on this machine. With --by, --jvm or --jvm-args it races those instead. Run it again to resume.");
    return commands;
  }
}
