package org.trihybrid.cli.internal;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.trihybrid.cli.common.Failures;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Holds the commands, and what they share: help, the version and the report of a failure. */
@Command(
    name = "trihybrid",
    description = "Tri-hybrid beamforming: radiation centres, analog and digital precoders.",
    mixinStandardHelpOptions = true,
    versionProvider = RootCommand.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "The launcher also runs study, compare, gate, history and jmh, from benchmarks.jar.",
      "Run 'trihybrid COMMAND --help' for a command's flags. For a first design, run",
      "'trihybrid design'."
    })
public final class RootCommand implements Callable<Integer> {
  private static final List<Class<?>> COMMANDS =
      List.of(
          DesignCommand.class,
          EvaluateCommand.class,
          ChannelsCommand.class,
          SweepCommand.class,
          MergeCommand.class,
          ReproduceCommand.class,
          CommandLine.HelpCommand.class);

  @Spec private CommandSpec spec;

  private RootCommand() {}

  /** Prints the help. A script that lost its command must still see a failure. */
  @Override
  public Integer call() {
    spec.commandLine().usage(spec.commandLine().getOut());
    return CommandLine.ExitCode.USAGE;
  }

  /**
   * Returns the command line for these arguments, ready to execute. Reading a command's flags takes
   * as long as a design, so {@code design} gets no others.
   */
  public static CommandLine commandLine(List<String> args) {
    // No flag is a date or an SQL type, whose converters would load dozens of classes.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    CommandLine root = new CommandLine(new RootCommand());
    boolean design = !args.isEmpty() && args.get(0).equals("design");
    for (Class<?> command : design ? COMMANDS.subList(0, 1) : COMMANDS) {
      root.addSubcommand(new CommandLine(command));
    }
    return Failures.reportedBy(root);
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = RootCommand.class.getPackage().getImplementationVersion();
      return new String[] {"trihybrid " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
