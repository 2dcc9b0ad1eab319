package org.trihybrid.benchmarks.forks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Runs child processes, and ends them, with their own children, when this JVM ends. */
public final class Processes {
  private static final Pattern FAULT = Pattern.compile("Exception|Error|ERROR|SIG[A-Z]+|failed");

  private Processes() {}

  /** Runs a command, and keeps its output only to explain a failure. */
  public static void run(ProcessBuilder builder, Duration limit)
      throws IOException, InterruptedException, ForkException {
    Path log = Files.createTempFile("trihybrid", ".log");
    log.toFile().deleteOnExit();
    try {
      Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
      if (!await(process, limit.toMillis())) {
        throw new ForkException("stopped at the time limit of " + limit.toSeconds() + " s");
      }
      if (process.exitValue() != 0) {
        throw new ForkException(fault(log) + " (exit code " + process.exitValue() + ")");
      }
    } finally {
      Files.deleteIfExists(log);
    }
  }

  static boolean await(Process process, long milliseconds) throws InterruptedException {
    Thread hook = new Thread(() -> end(process));
    try {
      Runtime.getRuntime().addShutdownHook(hook);
      boolean finished = process.waitFor(milliseconds, TimeUnit.MILLISECONDS);
      Runtime.getRuntime().removeShutdownHook(hook);
      return finished;
    } catch (IllegalStateException shuttingDown) {
      throw new InterruptedException("the JVM is shutting down");
    } finally {
      end(process);
    }
  }

  /** Waits for the end, since JMH holds a lock that the next fork needs. */
  private static void end(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
    }
  }

  private static String fault(Path log) throws IOException {
    List<String> lines =
        new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.matches("# (VM|Benchmark|Parameters).*"))
            .toList();
    return lines.stream()
        .filter(FAULT.asPredicate())
        .findFirst()
        .orElse(lines.isEmpty() ? "no output" : lines.get(lines.size() - 1));
  }
}
