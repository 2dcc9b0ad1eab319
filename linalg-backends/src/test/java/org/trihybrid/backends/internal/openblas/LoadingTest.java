package org.trihybrid.backends.internal.openblas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trihybrid.backends.Platforms;
import org.trihybrid.linalg.Backends;

class LoadingTest {
  @TempDir Path home;
  @TempDir Path temporary;

  @BeforeEach
  void needsABinary() {
    Platforms.assumeRuns("openblas");
  }

  private static String right(String backend) {
    return "right: " + Backends.named(backend).description();
  }

  @Test
  void theDescriptionNamesVersionAndKernel() {
    assertThat(Backends.named("openblas").description())
        .matches("OpenBLAS 0\\.3\\.31, native, kernel \\w+(, which .*)?");
  }

  @ParameterizedTest
  @CsvSource({"jblas, openblas", "openblas, jblas"})
  @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
  void itSharesAJvmWithJblas(String first, String second) throws IOException {
    Path usualHome = Path.of(System.getProperty("user.home"));
    assertThat(new Fork(Fork.CLASS_PATH, usualHome, temporary, first, second).lines())
        .containsExactly(right(first), right(second), "threads: 1");
    assertThat(temporary).isEmptyDirectory();
  }

  @Tag("slow")
  @Test
  void severalJvmsFillAnEmptyCacheAtOnce() throws IOException {
    List<Fork> forks = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      forks.add(new Fork(Fork.CLASS_PATH, home, temporary, "openblas"));
    }
    List<List<String>> outputs = new ArrayList<>();
    for (Fork fork : forks) {
      outputs.add(fork.lines());
    }
    assertThat(outputs).containsOnly(List.of(right("openblas"), "threads: 1"));
    assertThat(home.resolve(".javacpp/cache")).isNotEmptyDirectory();
    assertThat(temporary).isEmptyDirectory();
  }

  @Tag("slow")
  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows cannot delete a loaded library")
  void aHomeThatCannotBeWrittenLeavesNoFiles() throws IOException {
    // A file in the cache's way stops root too, which permissions would not.
    Files.createFile(home.resolve(".javacpp"));
    assertThat(new Fork(Fork.CLASS_PATH, home, temporary, "openblas").lines())
        .containsExactly(right("openblas"), "threads: 1");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void withNowhereToUnpackItGivesTheWayOut() throws IOException {
    Fork fork =
        new Fork(Fork.CLASS_PATH, home.resolve("absent"), temporary.resolve("absent"), "openblas");
    assertThat(fork.lines())
        .last()
        .asString()
        .contains("backend openblas is unavailable", "java.io.tmpdir", Cache.PROPERTY);
    assertThat(home).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({"openblas", "javacpp"})
  void missingBinariesAreNamed(String artifact) throws IOException {
    String platform =
        Dependencies.platform(System.getProperty("os.name"), System.getProperty("os.arch"))
            .orElseThrow();
    String classPath =
        Stream.of(Fork.CLASS_PATH.split(File.pathSeparator))
            .filter(
                entry -> !new File(entry).getName().matches(artifact + "-.*" + platform + ".jar"))
            .collect(Collectors.joining(File.pathSeparator));
    assertThat(new Fork(classPath, home, temporary, "openblas").lines())
        .singleElement()
        .asString()
        .contains("org.bytedeco:" + artifact + ":", "classifier " + platform);
  }
}
