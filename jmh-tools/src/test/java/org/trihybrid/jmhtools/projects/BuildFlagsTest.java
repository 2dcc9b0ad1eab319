package org.trihybrid.jmhtools.projects;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildFlagsTest {
  @Test
  void aBuildMayNotReplaceTheRunningJar(@TempDir Path project) throws IOException {
    Path built =
        Files.createFile(
            Files.createDirectory(project.resolve("target")).resolve("benchmarks.jar"));
    Path copy = Files.copy(built, project.resolve("copy.jar"));
    assertThatThrownBy(() -> new BuildFlags().requireSpares(built.toString(), project))
        .hasMessageContaining("--current " + built);
    assertThatCode(() -> new BuildFlags().requireSpares(copy.toString(), project))
        .doesNotThrowAnyException();
  }
}
