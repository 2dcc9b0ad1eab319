package org.trihybrid.cli.internal;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.trihybrid.linalg.BackendUnavailableException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * Turns bad input into one message and exit code 2. Anything else is a bug, and keeps its trace.
 */
final class Failures {
  private static final int BAD_INPUT = 2;

  private Failures() {}

  static int usage(ParameterException failure, String[] args) {
    CommandLine command = failure.getCommandLine();
    refuse(command, failure.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(failure, command.getErr());
    command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  static int execution(Exception failure, CommandLine command, ParseResult parsed)
      throws Exception {
    if (failure instanceof IllegalArgumentException
        || failure instanceof BackendUnavailableException
        || failure instanceof IOException) {
      return refuse(command, failure.getMessage());
    }
    throw failure;
  }

  /** Runs the command. {@link Heap} only estimates, so memory can still run out. */
  static int runWithinHeap(ParseResult parsed) {
    try {
      return new CommandLine.RunLast().execute(parsed);
    } catch (OutOfMemoryError failure) {
      return refuse(parsed.commandSpec().commandLine(), Heap.exhausted());
    }
  }

  private static int refuse(CommandLine command, @Nullable String cause) {
    command.getErr().println("trihybrid: " + cause);
    return BAD_INPUT;
  }
}
