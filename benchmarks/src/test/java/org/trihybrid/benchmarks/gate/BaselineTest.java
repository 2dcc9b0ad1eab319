package org.trihybrid.benchmarks.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.trihybrid.benchmarks.forks.Processes;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.results.Samples;
import picocli.CommandLine;

class BaselineTest {
  private static final Duration LIMIT = Duration.ofMinutes(1);

  @TempDir Path directory;
  @TempDir Path scratch;

  @Test
  void exportsACommitAndLeavesTheRepositoryAsItWas() throws Exception {
    Path file = Files.createDirectory(directory.resolve("sub")).resolve("a.txt");
    Files.writeString(file, "committed").toFile().setExecutable(true);
    git("init");
    commit();
    git("update-ref", "refs/tags/-v1", "HEAD");
    Files.writeString(file, "edited");
    Map<Path, String> before = snapshot();

    GitBaseline baseline = GitBaseline.find(file.getParent(), "-v1");
    assertThat(baseline.export(scratch).resolve(baseline.subdirectory()).resolve("a.txt"))
        .hasContent("committed")
        .isExecutable();
    assertThatThrownBy(() -> GitBaseline.find(directory, "--all"))
        .hasMessageContaining("'--all' is neither a file nor a commit");
    assertThat(snapshot()).isEqualTo(before);
  }

  @Test
  void namesTheCureForAClonesMissingCommit() throws Exception {
    git("init");
    commit();
    git("branch", "trunk");
    commit();
    Path clone = scratch.resolve("clone");
    git("clone", "--depth=1", "--no-single-branch", directory.toUri().toString(), clone.toString());
    assertThatThrownBy(() -> GitBaseline.find(clone, "trunk"))
        .hasMessageContaining("pass --baseline origin/trunk");
    assertThatThrownBy(() -> GitBaseline.find(clone, "HEAD~2"))
        .hasMessageContaining("git fetch --unshallow");
    assertThatThrownBy(() -> GitBaseline.find(scratch.resolve("absent"), "main"))
        .hasMessageContaining("git cannot look for it: ")
        .hasMessageContaining("absent");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aRecipeFindsItsJarOrSaysWhatIsWrong() throws Exception {
    assertThat(build("--build", "mkdir -p build/libs; touch build/libs/x-1-jmh.jar"))
        .isEqualTo(directory.resolve("build/libs/x-1-jmh.jar"));
    assertThatThrownBy(() -> build("--build", "echo ERROR: no compiler; exit 4"))
        .hasMessageContaining("ERROR: no compiler (exit code 4)");
    assertThatThrownBy(() -> build("--build", "touch a.jar b.jar", "--jar", "*.jar"))
        .hasMessageContaining("several jars, [a.jar, b.jar]");
    assertThatThrownBy(() -> build("--build", "true", "--jar", "c.jar"))
        .hasMessageContaining("made no c.jar");
    Path outside = Files.createFile(scratch.resolve("same.jar"));
    assertThatThrownBy(() -> build("--build", "true", "--jar", outside.toString()))
        .hasMessageContaining("must be a path from this directory");
    assertThatThrownBy(
            () -> build("--build", "true", "--jar", directory.relativize(outside).toString()))
        .hasMessageContaining("outside the source");
  }

  @Test
  void saysWhatAnOlderJarLacks() throws IOException {
    Path jar = directory.resolve("old.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar));
        InputStream list = getClass().getResourceAsStream("/META-INF/BenchmarkList")) {
      zip.putNextEntry(new ZipEntry("org/openjdk/jmh/Main.class"));
      zip.putNextEntry(new ZipEntry("META-INF/BenchmarkList"));
      list.transferTo(zip);
    }
    Build old = Build.of(jar);
    List<RowKey> rows = new Workload().rows(Build.current().catalogue());

    assertThat(old.reportsObjective()).isFalse();
    assertThat(rows).hasSize(3).allSatisfy(key -> assertThat(old.lacks(key)).isEmpty());
    assertThat(old.lacks(Samples.key("A.b", "n=1"))).contains("has no A.b");
    assertThat(old.lacks(rows.get(0).with("new", "1")).orElseThrow()).contains("other parameters");
    assertThatThrownBy(() -> Build.of(Files.writeString(jar, "[]")))
        .hasMessageContaining("not a whole benchmarks.jar");
  }

  private Path build(String... flags) throws Exception {
    Recipe recipe = CommandLine.populateCommand(new Recipe(), flags);
    recipe.validate();
    return recipe.build(directory, directory, "it", LIMIT);
  }

  private void commit() throws Exception {
    git("add", ".");
    git(
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.org",
        "commit",
        "--no-gpg-sign",
        "--allow-empty",
        "-m",
        "a");
  }

  /** Inside a git hook, the environment would point these commands at the project's repository. */
  private void git(String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("git", "-c", "maintenance.auto=false"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    Processes.run(builder, LIMIT);
  }

  private Map<Path, String> snapshot() throws IOException {
    Map<Path, String> files = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(directory)) {
      for (Path path : walk.toList()) {
        files.put(path, Files.size(path) + " " + Files.getLastModifiedTime(path));
      }
    }
    return files;
  }
}
