package org.trihybrid.report.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @Test
  void theOldFileStaysUntilTheCommit(@TempDir Path folder) throws IOException {
    Path path = Files.writeString(folder.resolve("x.json"), "old");
    try (AtomicFile file = AtomicFile.create(path, List.of())) {
      file.stream().write('a');
    }
    assertThat(path).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("x.json");
    try (AtomicFile file = AtomicFile.create(path, List.of())) {
      file.stream().write('b');
      file.commit();
    }
    assertThat(path).hasContent("b");
    assertThat(folder.toFile().list()).containsExactly("x.json");
  }
}
