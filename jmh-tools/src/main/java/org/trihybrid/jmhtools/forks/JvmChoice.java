package org.trihybrid.jmhtools.forks;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.util.Utils;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.text.Commands;

/**
 * The JVM and the flags that a user chose for forks. They override a benchmark's {@code @Fork}.
 *
 * @param home of the JDK; empty if the user chose none
 * @param name the JVM's name and full version
 * @param release the version of Java, such as 17.0.2
 */
public record JvmChoice(Optional<Path> home, List<String> flags, String name, String release) {
  /** The running JVM, with no further flags. */
  public static final JvmChoice NONE =
      new JvmChoice(
          Optional.empty(),
          List.of(),
          System.getProperty("java.vm.name") + " " + System.getProperty("java.vm.version"),
          System.getProperty("java.version"));

  private static final int OLDEST = 17;

  /**
   * Starts the JVM once, so that a wrong path or flag shows before any work.
   *
   * @param path of a JDK or of its java program; null for the running one
   * @param arguments flags, which spaces separate unless they are in quotes
   */
  public static JvmChoice of(@Nullable String path, String arguments) {
    List<String> flags = List.copyOf(Utils.splitQuotedEscape(arguments));
    if (path == null && flags.isEmpty()) {
      return NONE;
    }
    String java =
        path == null ? NONE.java() : new File(path).isDirectory() ? java(Path.of(path)) : path;
    List<String> command = new ArrayList<>(List.of(java));
    command.addAll(flags);
    command.addAll(List.of("-XshowSettings:properties", "-version"));
    Commands.Answer answer = Commands.ask(new ProcessBuilder(command));
    Map<String, String> properties = new HashMap<>();
    answer
        .error()
        .lines()
        .map(line -> line.strip().split(" = ", 2))
        .filter(parts -> parts.length == 2)
        .forEach(parts -> properties.put(parts[0], parts[1]));
    String home = properties.get("java.home");
    if (home == null || !answer.succeeded()) {
      String said = (answer.output() + "\n" + answer.error()).strip();
      throw new BadInputException(
          "cannot start the JVM '%s': %s; name a JDK or its java program, and flags that it takes"
              .formatted(
                  (java + " " + arguments).strip(),
                  String.join(" ", said.lines().limit(2).toList())));
    }
    String release = properties.getOrDefault("java.version", "");
    if (Integer.parseInt("0" + release.replaceFirst("\\D.*", "")) < OLDEST) {
      throw new BadInputException(
          "%s is Java %s, and forks need Java %d or later".formatted(java, release, OLDEST));
    }
    return new JvmChoice(
        path == null ? Optional.empty() : Optional.of(Path.of(home)),
        flags,
        properties.get("java.vm.name") + " " + properties.get("java.vm.version"),
        release);
  }

  /** Returns this JVM with further flags, which are not tried. */
  public JvmChoice with(String... more) {
    return new JvmChoice(
        home, Stream.concat(flags.stream(), Stream.of(more)).toList(), name, release);
  }

  JvmChoice withoutFlags() {
    return new JvmChoice(home, List.of(), name, release);
  }

  /** Returns the program to start. */
  String java() {
    return java(home.orElse(Path.of(System.getProperty("java.home"))));
  }

  private static String java(Path home) {
    return home.resolve("bin").resolve("java").toString();
  }
}
