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
import org.junit.jupiter.api.io.TempDir;
import org.trihybrid.benchmarks.forks.Processes;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.results.Samples;

class BaselineTest {
  private static final Duration LIMIT = Duration.ofMinutes(1);

  @TempDir Path directory;
  @TempDir Path scratch;

  @Test
  void exportsACommitAndLeavesTheRepositoryAsItWas() throws Exception {
    Path file = Files.createDirectory(directory.resolve("sub")).resolve("a.txt");
    Files.writeString(file, "committed");
    git("init");
    git("add", ".");
    git(
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.org",
        "commit",
        "--no-gpg-sign",
        "-m",
        "a");
    git("update-ref", "refs/tags/-v1", "HEAD");
    Files.writeString(file, "edited");
    Map<Path, String> before = snapshot();

    Path source = GitBaseline.find(file.getParent(), "-v1").export(scratch, LIMIT);
    assertThat(source.resolve("sub/a.txt")).hasContent("committed");
    assertThatThrownBy(() -> GitBaseline.find(directory, "--all"))
        .hasMessageContaining("'--all' is neither a file nor a commit");
    assertThat(snapshot()).isEqualTo(before);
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
    List<RowKey> rows = new Workload().rows(Build.current().benchmarks());

    assertThat(old.reportsObjective()).isFalse();
    assertThat(rows).hasSize(3).allSatisfy(key -> assertThat(old.lacks(key)).isEmpty());
    assertThat(old.lacks(Samples.key("A.b", "n=1"))).contains("has no A.b");
    assertThat(old.lacks(rows.get(0).with("new", "1")).orElseThrow()).contains("other parameters");
    assertThatThrownBy(() -> Build.of(Files.writeString(jar, "[]")))
        .hasMessageContaining("not a whole benchmarks.jar");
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
