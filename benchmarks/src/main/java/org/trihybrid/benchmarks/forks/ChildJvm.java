package org.trihybrid.benchmarks.forks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trihybrid.backends.internal.jblas.OpenBlas;
import org.trihybrid.benchmarks.forks.child.Lifeline;

/**
 * Starts the running JDK on a jar. No shell reads the arguments, and a child ends, with its own
 * children, when this JVM does, even if this one is killed.
 *
 * @param classPath a jar, or a whole class path
 * @param flags JVM flags, which JMH hands on to its forks
 * @param environment variables to add to this process's
 */
public record ChildJvm(String classPath, List<String> flags, Map<String, String> environment) {
  /** JMH's own entry point, which every benchmark jar holds. */
  public static final String JMH_MAIN = "org.openjdk.jmh.Main";

  public ChildJvm {
    flags = List.copyOf(flags);
    environment = Map.copyOf(environment);
  }

  /** Returns a JVM with this one's class path and flags. */
  public static ChildJvm likeThisOne() {
    List<String> flags = new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
    if (Runtime.version().feature() >= 22) {
      // The manifest grants this only to java -jar, and JMH forks with -cp.
      flags.add("--enable-native-access=ALL-UNNAMED");
    }
    return new ChildJvm(System.getProperty("java.class.path"), flags, Map.of());
  }

  /** Returns the variables that a backend needs. Only jblas has to be told its BLAS kernel. */
  public static Map<String, String> environmentOf(String backend) {
    return switch (backend) {
      case "jblas" -> OpenBlas.forkEnvironment();
      // It computes on one thread anyway, but would start others that spin for a while.
      case "openblas" -> Map.of("OPENBLAS_NUM_THREADS", "1");
      default -> Map.of();
    };
  }

  /** Returns this JVM on another class path. */
  public ChildJvm on(String otherClassPath) {
    return new ChildJvm(otherClassPath, flags, environment);
  }

  /** Returns this JVM with further flags. */
  public ChildJvm with(String... more) {
    List<String> all = new ArrayList<>(flags);
    all.addAll(List.of(more));
    return new ChildJvm(classPath, all, environment);
  }

  /** Returns this JVM with the environment that suits a backend. */
  public ChildJvm forBackend(String backend) {
    Map<String, String> all = new HashMap<>(environment);
    all.putAll(environmentOf(backend));
    return new ChildJvm(classPath, flags, all);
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

  ProcessBuilder builder(String mainClass, List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.addAll(List.of("-cp", classPath, Lifeline.class.getName()));
    command.addAll(List.of(Long.toString(ProcessHandle.current().pid()), mainClass));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().putAll(environment);
    return builder;
  }
}
