package org.trihybrid.cli.internal;

import java.util.Objects;
import org.trihybrid.cli.common.Failures;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Holds the commands, and what they share: help, the version and the report of a failure. */
@Command(
    name = "trihybrid",
    description = "Tri-hybrid beamforming: radiation centres, analog and digital precoders.",
    mixinStandardHelpOptions = true,
    versionProvider = RootCommand.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      DesignCommand.class,
      EvaluateCommand.class,
      SweepCommand.class,
      MergeCommand.class,
      ReproduceCommand.class,
      CommandLine.HelpCommand.class
    },
    footer = {
      "",
      "The launcher also runs study, compare, gate and jmh, from benchmarks.jar.",
      "Run 'trihybrid COMMAND --help' for a command's flags."
    })
public final class RootCommand {
  private RootCommand() {}

  /** Returns the whole command line, ready to execute. */
  public static CommandLine commandLine() {
    return Failures.reportedBy(new RootCommand());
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
