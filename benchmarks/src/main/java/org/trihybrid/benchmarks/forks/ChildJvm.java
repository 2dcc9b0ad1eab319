package org.trihybrid.benchmarks.forks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Starts the running JDK on a jar. No shell reads the arguments, and a child is ended, with its own
 * children, when this JVM is.
 *
 * @param classPath a jar, or a whole class path
 * @param flags JVM flags, which JMH hands on to its forks
 * @param environment variables to add to this process's
 */
public record ChildJvm(String classPath, List<String> flags, Map<String, String> environment) {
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
    Processes.await(process, Long.MAX_VALUE);
    return process.exitValue();
  }

  /** Runs a main class, and keeps its output only to explain a failure. */
  public void run(String mainClass, List<String> arguments, Duration limit)
      throws IOException, InterruptedException, ForkException {
    Processes.run(builder(mainClass, arguments), limit);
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
}
