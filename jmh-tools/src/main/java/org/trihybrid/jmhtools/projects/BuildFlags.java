package org.trihybrid.jmhtools.projects;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.PatternSyntaxException;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.trihybrid.jmhtools.forks.ForkException;
import org.trihybrid.jmhtools.forks.Processes;
import org.trihybrid.jmhtools.forks.Scratch;
import org.trihybrid.jmhtools.results.BadInputException;
import picocli.CommandLine.Option;

/** The flags that say how a project's source becomes its JMH jar. */
public final class BuildFlags {
  private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");
  private static final List<String> USUAL_JARS =
      List.of(
          "target/benchmarks.jar",
          "build/libs/*-jmh.jar",
          "*/target/benchmarks.jar",
          "*/build/libs/*-jmh.jar");

  @Option(
      names = "--build",
      paramLabel = "COMMAND",
      description =
          "The project's build, which the shell runs in this directory of each commit. Default: Maven's package, or Gradle's jmhJar.")
  private @Nullable String command;

  @Option(
      names = "--jar",
      paramLabel = "PATH",
      description =
          "The jar that it makes, from this directory; * matches any text in a name. Default: the usual places.")
  private @Nullable String jar;

  /** Tells whether either flag is there. */
  public boolean isGiven() {
    return command != null || jar != null;
  }

  /** Tells whether the project is that of the running jar. */
  public boolean isOwn(OwnBenchmarks own) {
    return !isGiven() && own.build().isPresent();
  }

  /** Returns the flags as one text, by which a stored run can tell a change of them. */
  public String text() {
    return Objects.toString(command, "") + "\n" + Objects.toString(jar, "");
  }

  /** Builds the files in a directory as they are. */
  public BenchmarkJar buildHere(Path here, OwnBenchmarks own, Duration limit)
      throws IOException, InterruptedException {
    requireSpares(System.getProperty("java.class.path"), here);
    return BenchmarkJar.of(build(here, here.getRoot(), "the work tree", own, limit), own);
  }

  /** Builds a commit in a temporary directory, and keeps only what its jar needs. */
  public BenchmarkJar buildCommit(
      Repository repository, Repository.Commit commit, OwnBenchmarks own, Duration limit)
      throws IOException, InterruptedException {
    Path scratch = Scratch.create();
    boolean needed = false;
    try {
      Path tree = repository.export(commit.hash(), scratch);
      Path directory = isOwn(own) ? tree : tree.resolve(repository.subdirectory());
      Path built = build(directory, tree, "commit " + commit.name(), own, limit);
      needed = namesOtherJars(built);
      return BenchmarkJar.of(
          needed ? built : Files.copy(built, Scratch.create().resolve(built.getFileName())), own);
    } finally {
      if (!needed) {
        Scratch.remove(scratch);
      }
    }
  }

  private static boolean namesOtherJars(Path built) throws IOException {
    try (JarFile file = new JarFile(built.toFile(), false)) {
      Manifest manifest = file.getManifest();
      return manifest != null
          && manifest.getMainAttributes().containsKey(Attributes.Name.CLASS_PATH);
    } catch (ZipException damaged) {
      return false;
    }
  }

  /**
   * Builds in a directory, and returns the jar.
   *
   * @param tree the files of this side, which the jar must be among
   */
  Path build(Path directory, Path tree, String side, OwnBenchmarks own, Duration limit)
      throws IOException, InterruptedException {
    if (!Files.isDirectory(directory)) {
      throw new BadInputException(side + " has no directory " + tree.relativize(directory));
    }
    String line =
        command != null
            ? command
            : isOwn(own) ? own.build().orElseThrow() : usualCommand(directory, side);
    ProcessBuilder build =
        WINDOWS ? new ProcessBuilder("cmd", "/c", line) : new ProcessBuilder("sh", "-c", line);
    build.environment().put("JAVA_HOME", System.getProperty("java.home"));
    try {
      Processes.run(build.directory(directory.toFile()), limit);
    } catch (ForkException e) {
      throw new BadInputException(
          "cannot build %s with '%s': %s; %s"
              .formatted(
                  side,
                  line,
                  e.getMessage(),
                  e.isLate()
                      ? "raise --budget"
                      : !isOwn(own)
                          ? "correct --build, or build it yourself and name the jar"
                          : "another project needs --build or --jar"),
          e);
    }
    Path built = find(directory, side);
    if (!built.toRealPath().startsWith(tree.toRealPath())) {
      throw new BadInputException(
          "--jar " + jar + " lies outside the source, so both sides would be the same file");
    }
    return built;
  }

  /** A JVM reads its classes as it goes, so it cannot outlive a build that rewrites its jar. */
  void requireSpares(String classPath, Path directory) throws IOException {
    for (String pattern : patterns()) {
      for (Path built : matches(directory, pattern)) {
        for (String entry : classPath.split(File.pathSeparator, -1)) {
          if (Files.exists(Path.of(entry)) && Files.isSameFile(built, Path.of(entry))) {
            throw new BadInputException(
                "the build would replace the running jar; run a copy of it, or build first and add --current "
                    + entry);
          }
        }
      }
    }
  }

  private List<String> patterns() {
    return jar == null ? USUAL_JARS : List.of(jar);
  }

  /** Refuses a path that would be the same for every commit. */
  public void validate() {
    if (jar != null && jar.matches("|([/\\\\]|\\w:).*")) {
      throw new BadInputException(
          "--jar must be a path from this directory, since each side has its own, not '"
              + jar
              + "'");
    }
  }

  private static String usualCommand(Path directory, String side) throws IOException {
    boolean maven = Files.exists(directory.resolve("pom.xml"));
    if (!maven && matches(directory, "*gradle*").isEmpty()) {
      throw new BadInputException(
          side
              + " has no build of Maven or Gradle in this directory; say how to build it with --build");
    }
    String wrapper = maven ? "mvnw" : "gradlew";
    String tool =
        Files.exists(directory.resolve(wrapper))
            ? (WINDOWS ? "" : "./") + wrapper
            : maven ? "mvn" : "gradle";
    return tool + (maven ? " -q -B -DskipTests package" : " --no-daemon -q jmhJar");
  }

  private Path find(Path directory, String side) throws IOException {
    List<String> patterns = patterns();
    for (String pattern : patterns) {
      List<Path> found = matches(directory, pattern);
      if (found.size() == 1) {
        return found.get(0);
      }
      if (found.size() > 1) {
        throw new BadInputException(
            "the build of %s left several jars, %s; name one with --jar"
                .formatted(side, found.stream().map(directory::relativize).sorted().toList()));
      }
    }
    throw new BadInputException(
        "the build of %s made no %s; name its jar with --jar"
            .formatted(side, String.join(" or ", patterns)));
  }

  private static List<Path> matches(Path directory, String pattern) throws IOException {
    List<Path> paths = List.of(directory);
    for (String name : pattern.split("[/\\\\]", -1)) {
      List<Path> next = new ArrayList<>();
      for (Path parent : paths.stream().filter(Files::isDirectory).toList()) {
        if (name.contains("*")) {
          try (DirectoryStream<Path> children = Files.newDirectoryStream(parent, name)) {
            children.forEach(next::add);
          } catch (PatternSyntaxException e) {
            throw new BadInputException("--jar " + pattern + ": " + e.getDescription(), e);
          }
        } else {
          next.add(parent.resolve(name));
        }
      }
      paths = next;
    }
    return paths.stream().filter(Files::isRegularFile).toList();
  }
}
