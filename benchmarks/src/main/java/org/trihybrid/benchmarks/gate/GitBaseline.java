package org.trihybrid.benchmarks.gate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.trihybrid.benchmarks.forks.ForkException;
import org.trihybrid.benchmarks.forks.Processes;
import org.trihybrid.benchmarks.results.BadInputException;
import org.trihybrid.benchmarks.text.Commands;

/** A commit to build as the baseline. The repository is only ever read. */
record GitBaseline(Path repository, String commit) {
  /** Finds the commit in the repository that holds the directory. */
  static GitBaseline find(Path directory, String ref) {
    String problem = "--baseline '" + ref + "' is neither a file nor a commit";
    Path repository =
        git(directory, "rev-parse", "--show-toplevel")
            .map(Path::of)
            .orElseThrow(
                () ->
                    new BadInputException(
                        problem + ", since git finds no repository here; name a jar"));
    return git(repository, "rev-parse", "--verify", "--end-of-options", ref + "^{commit}")
        .filter(commit -> commit.matches("\\p{XDigit}+"))
        .map(commit -> new GitBaseline(repository, commit))
        .orElseThrow(
            () ->
                new BadInputException(
                    problem + " of " + repository + "; correct it, or fetch it first"));
  }

  /** Builds the commit in an empty directory, and returns its jar. */
  Path build(Path scratch, Duration limit) throws IOException, InterruptedException {
    try {
      Path source = export(scratch, limit);
      String maven = System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn";
      ProcessBuilder build =
          new ProcessBuilder(
              maven, "-q", "-B", "-Dmaven.test.skip=true", "-pl", "benchmarks", "-am", "package");
      build.environment().put("JAVA_HOME", System.getProperty("java.home"));
      Processes.run(build.directory(source.toFile()), limit);
      return source.resolve("benchmarks/target/benchmarks.jar");
    } catch (ForkException | IOException e) {
      throw new BadInputException(
          "cannot build "
              + commit
              + ": "
              + e.getMessage()
              + "; build it yourself, and name the jar",
          e);
    }
  }

  /** Writes the commit's files under the directory, and returns their root. */
  Path export(Path scratch, Duration limit)
      throws IOException, InterruptedException, ForkException {
    Path archive = scratch.resolve("source.zip").toAbsolutePath();
    Processes.run(
        new ProcessBuilder("git", "archive", "--format=zip", "--output=" + archive, commit)
            .directory(repository.toFile()),
        limit);
    Path source = Files.createDirectory(scratch.resolve("source")).normalize();
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : zip.stream().filter(entry -> !entry.isDirectory()).toList()) {
        Path file = source.resolve(entry.getName()).normalize();
        if (!file.startsWith(source)) {
          throw new IOException("its file " + entry.getName() + " lies outside the tree");
        }
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
      }
    }
    return source;
  }

  private static Optional<String> git(Path directory, String... arguments) {
    return Commands.output(
        Stream.concat(Stream.of("git", "-C", directory.toString()), Stream.of(arguments))
            .toArray(String[]::new));
  }
}
