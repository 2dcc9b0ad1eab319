package org.trihybrid.benchmarks.forks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * Starts the running JDK on a jar. No shell reads the arguments, and a child is ended, with its own
 * children, when this JVM is.
 *
 * @param classPath a jar, or a whole class path
 * @param flags JVM flags, which JMH hands on to its forks
 * @param environment variables to add to this process's
 */
public record ChildJvm(String classPath, List<String> flags, Map<String, String> environment) {
  private static final Pattern FAULT = Pattern.compile("Exception|Error|ERROR|SIG[A-Z]+|failed");

  public ChildJvm {
    flags = List.copyOf(flags);
    environment = Map.copyOf(environment);
  }

  /** Returns a JVM with this one's class path and flags. */
  public static ChildJvm likeThisOne(Map<String, String> environment) {
    List<String> flags = new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
    if (Runtime.version().feature() >= 22) {
      // The manifest grants this only to java -jar, and JMH forks with -cp.
      flags.add("--enable-native-access=ALL-UNNAMED");
    }
    return new ChildJvm(System.getProperty("java.class.path"), flags, environment);
  }

  /** Runs a main class on this process's terminal, and returns its exit code. */
  public int runAttached(String mainClass, List<String> arguments)
      throws IOException, InterruptedException {
    Process process = builder(mainClass, arguments).inheritIO().start();
    await(process, Long.MAX_VALUE);
    return process.exitValue();
  }

  /** Runs a main class, and keeps its output only to explain a failure. */
  public void run(String mainClass, List<String> arguments, Duration limit)
      throws IOException, InterruptedException, ForkException {
    Path log = Files.createTempFile("trihybrid", ".log");
    log.toFile().deleteOnExit();
    try {
      ProcessBuilder builder = builder(mainClass, arguments).redirectErrorStream(true);
      Process process = builder.redirectOutput(log.toFile()).start();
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

  private ProcessBuilder builder(String mainClass, List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.addAll(List.of("-cp", classPath, mainClass));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().putAll(environment);
    return builder;
  }

  private static boolean await(Process process, long milliseconds) throws InterruptedException {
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
