package org.trihybrid.jmhtools;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.trihybrid.jmhtools.forks.Project;
import org.trihybrid.jmhtools.projects.Git;
import org.trihybrid.jmhtools.text.Commands;

/** The command on a real repository, whose build copies a jar that each commit holds. */
@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
class HistoryCommandTest {
  @TempDir Path repository;
  @TempDir Path out;

  @Test
  void findsTheStepSkipsWhatDoesNotBuildAndResumes() throws Exception {
    Git.run(repository, "init");
    commit(250_000, "first");
    commit(250_000, "the same code");
    commit(5_000_000, "<b>slower</b>");
    Files.delete(repository.resolve("made.jar"));
    Git.commit(repository, "broken");
    commit(5_000_000, "mended");

    assertThat(history("cp none.jar b.jar", "HEAD~4..").error())
        .contains("none of the 4 commits", "none.jar");
    assertThat(history("true", "HEAD~9..").error()).contains("is not a commit").hasLineCount(1);
    assertThat(out.resolve("pairs.json")).doesNotExist();

    Commands.Answer first = history("cp made.jar b.jar", "HEAD~4..HEAD~1");
    assertThat(first.succeeded()).as(first.error()).isTrue();
    assertThat(first.output())
        .startsWith("1 step")
        .containsPattern("\\+\\d+.*<b>slower</b>")
        .contains("It does not build");
    assertThat(out.resolve("history.html")).content().contains("&lt;b&gt;slower", "<svg");

    Commands.Answer again = history("cp made.jar b.jar", "HEAD~4..HEAD~1");
    assertThat(again.output()).isEqualTo(first.output());
    assertThat(again.error()).contains("Built 0 commits");
  }

  private void commit(int size, String subject) throws Exception {
    Project.jar(repository.resolve("made.jar"), size);
    Git.commit(repository, subject);
  }

  private Commands.Answer history(String build, String range) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Djmh.ignoreLock=true", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Main.class.getName(), "history", range, "cold", "-p", "kind=a"));
    command.addAll(List.of("--build", build, "--jar", "b.jar", "--out", out.toString()));
    ProcessBuilder builder = new ProcessBuilder(command).directory(repository.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    return Commands.ask(builder);
  }
}
