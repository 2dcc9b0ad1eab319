package org.trihybrid.jmhtools.forks;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Stops a process and lets it go on, with SIGSTOP and SIGCONT. Java cannot send those, so a small
 * shell does. A stopped fork cannot notice that its driver has died, but the shell sees its input
 * close, and lets the fork go on so that it ends. Where there is no shell, nothing is stopped.
 */
final class ProcessStopper implements Closeable {
  /** It outlives the signals that a terminal sends to all of a job's processes. */
  private static final String SCRIPT =
      """
      trap '' HUP INT QUIT PIPE TERM
      while read -r signal; do kill -s "$signal" "$1" && printf y || printf n; done
      kill -s CONT "$1"
      """;

  private final @Nullable Process shell;
  private boolean stopped;

  ProcessStopper(Optional<ProcessHandle> process) {
    shell = process.flatMap(ProcessStopper::shell).orElse(null);
  }

  /** Tells whether the process has had its signal. */
  boolean stop() {
    stopped = stopped || send("STOP");
    return stopped;
  }

  void release() {
    stopped = stopped && !send("CONT");
  }

  /** Lets the process go on for good. Any thread may call this. */
  @Override
  public void close() throws IOException {
    if (shell != null) {
      shell.getOutputStream().close();
    }
  }

  private boolean send(String signal) {
    if (shell == null) {
      return false;
    }
    try {
      shell.getOutputStream().write((signal + "\n").getBytes(StandardCharsets.US_ASCII));
      shell.getOutputStream().flush();
      return shell.getInputStream().read() == 'y';
    } catch (IOException closed) {
      return false;
    }
  }

  private static Optional<Process> shell(ProcessHandle process) {
    try {
      return Optional.of(
          new ProcessBuilder("/bin/sh", "-c", SCRIPT, "brake", Long.toString(process.pid()))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start());
    } catch (IOException noShell) {
      return Optional.empty();
    }
  }
}
