package org.trihybrid.backends.internal.openblas;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DependenciesTest {
  @ParameterizedTest
  @CsvSource({
    "Linux, amd64, linux-x86_64",
    "Linux, aarch64, linux-arm64",
    "Mac OS X, x86_64, macosx-x86_64",
    "Mac OS X, aarch64, macosx-arm64",
    "Windows 11, amd64, windows-x86_64",
    "Windows 11, aarch64, none",
    "Linux, riscv64, none",
    "FreeBSD, amd64, none"
  })
  void eachPlatformHasItsClassifier(String system, String processor, String classifier) {
    assertThat(Dependencies.platform(system, processor).orElse("none")).isEqualTo(classifier);
  }
}
