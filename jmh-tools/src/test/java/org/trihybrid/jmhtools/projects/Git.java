package org.trihybrid.jmhtools.projects;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.trihybrid.jmhtools.forks.Processes;

/** Makes repositories for tests. */
public final class Git {
  private Git() {}

  /** Commits all files. */
  public static void commit(Path directory, String message) throws Exception {
    run(directory, "add", ".");
    run(directory, "commit", "--no-gpg-sign", "--allow-empty", "-m", message);
  }

  /** Inside a git hook, the environment would point these commands at the project's repository. */
  public static void run(Path directory, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("git", "-c", "maintenance.auto=false"));
    command.addAll(List.of("-c", "user.name=test", "-c", "user.email=test@example.org"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    Processes.run(builder, Duration.ofMinutes(1));
  }
}
