package org.trihybrid.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A JVM's vector width is fixed when it starts, so most of these start one. */
class SimdTest {
  private static final String EXPORT = "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED";

  @TempDir Path folder;

  /** Runs {@link Fingerprints}, holds them to the twin's, and returns the path before and after. */
  private List<String> paths(String argument, String... flags)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(flags));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Fingerprints.class.getName(), argument));
    Path out = folder.resolve("out");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(folder.resolve("err").toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(folder.resolve("err"))).isZero();
    List<String> lines = Files.readAllLines(out);
    assertThat(lines.get(2)).isEqualTo(Fingerprints.ofKernels(ScalarKernels.TWIN).toString());
    assertThat(lines.get(3)).isEqualTo(Fingerprints.ofDesigns().toString());
    return lines.subList(0, 2);
  }

  private void checkWidth(int bits) throws Exception {
    int available = Math.min(bits, VectorModule.kernels().bits());
    assertThat(paths("short", EXPORT, "-Dtrihybrid.simd=on", "-XX:MaxVectorSize=" + bits / 8))
        .containsOnly("SIMD at " + available + " bits");
  }

  @Test
  void thisMachinesVectorsGiveTheTwinsBitsAtOddSizes() throws ReflectiveOperationException {
    assertThat(Fingerprints.ofKernels(VectorModule.kernels()))
        .isEqualTo(Fingerprints.ofKernels(ScalarKernels.TWIN));
  }

  @Test
  void theChangeoverHandsEveryCallOnUnchanged() {
    assertThat(Fingerprints.ofKernels(new Changeover()))
        .isEqualTo(Fingerprints.ofKernels(ScalarKernels.TWIN));
  }

  @Test
  void theNarrowestVectorsGiveTheTwinsBitsAndDesigns() throws Exception {
    checkWidth(128);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {256, 512})
  void widerVectorsDoToo(int bits) throws Exception {
    checkWidth(bits);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {EXPORT, "--add-modules=jdk.incubator.vector"})
  void aLongJobChangesOverToSimd(String flag) throws Exception {
    assertThat(paths("long", flag))
        .containsExactly(
            "scalar until a job is long enough to repay SIMD",
            "SIMD at " + VectorModule.kernels().bits() + " bits");
    assertThat(Files.readString(folder.resolve("err")).contains("WARNING"))
        .isEqualTo(!flag.equals(EXPORT));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "-Dtrihybrid.simd=on, -XX:TieredStopAtLevel=4, --add-modules jdk.incubator.vector",
    "-Dtrihybrid.simd=off, " + EXPORT + ", trihybrid.simd is off",
    "-XX:TieredStopAtLevel=1, " + EXPORT + ", without its optimising compiler"
  })
  void theFallbackSaysWhy(String flag, String other, String reason) throws Exception {
    assertThat(paths("short", flag, other).get(1)).startsWith("scalar").contains(reason);
  }
}
