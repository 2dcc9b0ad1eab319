package org.trihybrid.backends;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trihybrid.linalg.Backends;

/** OpenBLAS ignores a kernel that it lacks, and a run under that name would then prove nothing. */
@EnabledIfSystemProperty(
    named = "expectedKernel",
    matches = ".+",
    disabledReason = "only .ci/run asks for a kernel")
class KernelTest {
  @ParameterizedTest
  @ValueSource(strings = {"jblas", "openblas"})
  void theKernelThatWasAskedForRuns(String name) {
    assertThat(Backends.named(Platforms.assumeRuns(name)).description())
        .containsPattern("(?i)kernel " + System.getProperty("expectedKernel") + "(,|$)");
  }
}
