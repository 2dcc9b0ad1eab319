package org.trihybrid.backends.internal.jblas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.trihybrid.linalg.BackendUnavailableException;

@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class NativeCodeTest {
  @Test
  void aForkNamesItsKernelAndLeavesNoLogOrFile(@TempDir Path temporary) throws IOException {
    assertThat(fork(temporary)).startsWith("jblas 1.2.5, native, OpenBLAS kernel Nehalem");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aFailedLoadGivesTheReason(@TempDir Path temporary) throws IOException {
    assertThat(fork(temporary.resolve("absent")))
        .contains("backend jblas is unavailable", "java.io.tmpdir");
  }

  private static String fork(Path temporary) throws IOException {
    ProcessBuilder fork =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--enable-native-access=ALL-UNNAMED",
            "-Djava.io.tmpdir=" + temporary,
            "-cp",
            System.getProperty("java.class.path"),
            Describe.class.getName());
    fork.environment().put("OPENBLAS_CORETYPE", "Nehalem");
    fork.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = fork.redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
  }

  static final class Describe {
    public static void main(String[] args) {
      try {
        System.out.println(new JblasBackend().description());
      } catch (BackendUnavailableException e) {
        System.out.println(e.getMessage());
      }
    }
  }
}
