package org.trihybrid.jmhtools.forks;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trihybrid.jmhtools.forks.child.ParentWatch;

/** Runs child processes, and ends them, with their own children, when this JVM ends. */
public final class Processes {
  private static final Pattern FAULT =
      Pattern.compile("Exception|Error|ERROR|error:|SIG[A-Z]+|failed");
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*m");

  private static final long SIGNAL_MILLIS = 300;

  private Processes() {}

  /** Runs a command, and keeps its output only to explain a failure. */
  public static void run(ProcessBuilder builder, Duration limit)
      throws IOException, InterruptedException, ForkException {
    Path log = Files.createTempFile("trihybrid", ".log");
    log.toFile().deleteOnExit();
    try {
      Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
      if (!await(process, limit.toMillis())) {
        throw new ForkException(limit);
      }
      if (process.exitValue() != 0) {
        String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        // A temporary directory's name would mean nothing to the reader.
        String plain =
            builder.directory() == null
                ? output
                : output.replace(builder.directory().getCanonicalPath() + File.separator, "");
        throw new ForkException(
            fault(plain.lines().toList()) + " (exit code " + process.exitValue() + ")");
      }
    } finally {
      Files.deleteIfExists(log);
    }
  }

  /**
   * Tells a child's own failure from Ctrl-C, which reaches the child a moment before this JVM.
   *
   * @throws InterruptedException if this JVM is shutting down
   */
  public static void requireNoShutdown() throws InterruptedException {
    Thread.sleep(SIGNAL_MILLIS);
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
    } catch (IllegalStateException shuttingDown) {
      throw new InterruptedException("the JVM is shutting down");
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

  static void end(Process process) {
    if (process.isAlive()) {
      ParentWatch.end(Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList());
      process.onExit().join();
    }
  }

  /**
   * Returns the line of a program's output that most likely says why it failed. A heading does not.
   */
  static String fault(List<String> output) {
    List<String> lines =
        output.stream()
            .map(line -> COLOUR.matcher(line).replaceAll("").strip())
            .filter(line -> !line.isEmpty())
            .toList();
    return lines.stream()
        .filter(FAULT.asPredicate())
        .min(Comparator.comparing(line -> line.endsWith(":")))
        .orElse(lines.isEmpty() ? "no output" : lines.get(lines.size() - 1));
  }
}
