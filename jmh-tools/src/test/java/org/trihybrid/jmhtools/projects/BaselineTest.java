package org.trihybrid.jmhtools.projects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.trihybrid.jmhtools.forks.Project;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.results.Samples;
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

    Repository repository = Repository.around(file.getParent(), "");
    Path tree = repository.export(repository.find("-v1", "").hash(), scratch);
    assertThat(tree.resolve(repository.subdirectory()).resolve("a.txt"))
        .hasContent("committed")
        .isExecutable();
    assertThatThrownBy(() -> repository.find("--all", "no commit"))
        .hasMessageStartingWith("no commit of ");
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
    assertThatThrownBy(() -> Repository.around(clone, "").find("trunk", ""))
        .hasMessageContaining("has only origin/trunk");
    assertThatThrownBy(() -> Repository.around(clone, "").find("HEAD~2", ""))
        .hasMessageContaining("git fetch --unshallow");
    assertThatThrownBy(() -> Repository.around(scratch.resolve("absent"), "git cannot look for it"))
        .hasMessageContaining("git cannot look for it: ")
        .hasMessageContaining("absent");
  }

  @Test
  void aRangeHasBothEndsAndCountsAMergeOnce() throws Exception {
    git("init");
    Git.commit(directory, "first");
    git("tag", "start");
    git("branch", "side");
    Git.commit(directory, "100% <b>bold</b>\n\nA body.");
    git("checkout", "side");
    Git.commit(directory, "on the side");
    git("checkout", "-");
    git("merge", "--no-ff", "--no-gpg-sign", "-m", "merge", "side");
    Repository repository = Repository.around(directory, "");
    assertThat(repository.range("start.."))
        .extracting(Repository.Commit::subject)
        .containsExactly("first", "100% <b>bold</b>", "merge");
    assertThat(repository.range("side..HEAD"))
        .extracting(Repository.Commit::subject)
        .containsExactly("on the side", "merge");
    Map.of(
            "HEAD..start",
            "older commit first",
            "HEAD..HEAD",
            "older commit first",
            "start",
            "not a range",
            "start...HEAD",
            "not a range",
            "none..",
            "'none' is not a commit")
        .forEach(
            (range, cause) ->
                assertThatThrownBy(() -> repository.range(range)).hasMessageContaining(cause));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aRecipeFindsItsJarOrSaysWhatIsWrong() throws Exception {
    assertThat(build("--build", "mkdir -p build/libs; touch build/libs/x-1-jmh.jar"))
        .isEqualTo(directory.resolve("build/libs/x-1-jmh.jar"));
    assertThatThrownBy(() -> build("--build", "echo ERROR: no compiler; exit 4"))
        .hasMessageContaining("ERROR: no compiler (exit code 4)");
    String maven =
        "printf '\\033[0m[ERROR] COMPILATION ERROR : \\n\\033[1;31m[ERROR] %s/A.java: no semicolon' \"$(pwd -P)\"; exit 1";
    assertThatThrownBy(() -> build("--build", maven))
        .hasMessageContaining(": [ERROR] A.java: no semicolon (exit code 1)");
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
    Path jar = Project.jar(directory.resolve("old.jar"), 1);
    OwnBenchmarks own =
        new OwnBenchmarks() {
          @Override
          public List<String> profilers() {
            return List.of("other.Absent", "other.Work");
          }
        };
    BenchmarkJar old = BenchmarkJar.of(jar, own);
    RowKey row = old.catalogue().firstRows().get("Work.plain");
    assertThat(old.profilers()).containsExactly("other.Work");
    assertThat(old.lacks(row)).isEmpty();
    assertThat(old.lacks(Samples.key("A.b", "n=1"))).contains("has no A.b");
    assertThat(old.lacks(row.with("new", "1")).orElseThrow()).contains("other parameters");
    assertThatThrownBy(() -> BenchmarkJar.of(Files.writeString(jar, "[]"), own))
        .hasMessageContaining("not a whole benchmarks.jar");
  }

  private Path build(String... flags) throws Exception {
    BuildFlags recipe = CommandLine.populateCommand(new BuildFlags(), flags);
    recipe.validate();
    return recipe.build(directory, directory, "it", OwnBenchmarks.NONE, LIMIT);
  }

  private void commit() throws Exception {
    Git.commit(directory, "a");
  }

  private void git(String... arguments) throws Exception {
    Git.run(directory, arguments);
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
