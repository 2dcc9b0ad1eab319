package org.trihybrid.jmhtools.forks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trihybrid.jmhtools.forks.child.ParentWatch;

/**
 * Starts a JVM on a jar. No shell reads the arguments, and a child ends, with its own children,
 * when this JVM does, even if this one is killed.
 *
 * @param classPath a jar, or a whole class path
 * @param flags JVM flags, which JMH hands on to its forks
 * @param environment variables to add to this process's
 * @param choice the JVM, and flags for its forks alone
 */
public record ChildJvm(
    String classPath, List<String> flags, Map<String, String> environment, JvmChoice choice) {
  /** JMH's own entry point, which every benchmark jar holds. */
  public static final String JMH_MAIN = "org.openjdk.jmh.Main";

  public ChildJvm {
    flags = List.copyOf(flags);
    environment = Map.copyOf(environment);
  }

  /** Creates one that runs on this JDK. */
  public ChildJvm(String classPath, List<String> flags, Map<String, String> environment) {
    this(classPath, flags, environment, JvmChoice.NONE);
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

  /** Returns this JVM on another class path. */
  public ChildJvm on(String otherClassPath) {
    return new ChildJvm(otherClassPath, flags, environment, choice);
  }

  /** Returns the same program on another JVM. */
  public ChildJvm on(JvmChoice other) {
    return new ChildJvm(classPath, flags, environment, other);
  }

  /** Returns this JVM with further flags. */
  public ChildJvm with(String... more) {
    List<String> all = new ArrayList<>(flags);
    all.addAll(List.of(more));
    return new ChildJvm(classPath, all, environment, choice);
  }

  /** Returns this JVM with further variables. */
  public ChildJvm with(Map<String, String> variables) {
    Map<String, String> all = new HashMap<>(environment);
    all.putAll(variables);
    return new ChildJvm(classPath, flags, all, choice);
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
    command.add(choice.java());
    command.addAll(flags);
    command.addAll(List.of("-cp", classPath, ParentWatch.class.getName()));
    command.addAll(List.of(Long.toString(ProcessHandle.current().pid()), mainClass));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().putAll(environment);
    return builder;
  }
}
