package org.trihybrid.cli;

import java.util.List;
import org.trihybrid.cli.internal.RootCommand;
import org.trihybrid.report.internal.StandardOutput;

/** The {@code trihybrid} command. */
public final class Main {
  private Main() {}

  /** Runs a command, and exits with 0 for success, 1 for a broken constraint or 2 for bad input. */
  public static void main(String[] args) {
    System.exit(StandardOutput.guard(() -> RootCommand.commandLine(List.of(args)).execute(args)));
  }
}
