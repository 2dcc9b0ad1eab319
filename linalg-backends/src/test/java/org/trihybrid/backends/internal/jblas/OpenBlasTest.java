package org.trihybrid.backends.internal.jblas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenBlasTest {
  @ParameterizedTest
  @CsvSource({
    "avx avx2 fma avx512f avx512cd avx512bw avx512dq avx512vl, Haswell",
    "avx avx2 fma, Haswell",
    "avx avx2, Sandybridge",
    "sse3,"
  })
  void theKernelNeedsOnlyWhatTheCpuHas(String flags, String kernel) {
    Map<String, String> variables = OpenBlas.forkEnvironment(Map.of(), Set.of(flags.split(" ")));
    assertThat(variables.get("OPENBLAS_CORETYPE")).isEqualTo(kernel);
    assertThat(variables).containsEntry("OPENBLAS_NUM_THREADS", "1");
  }

  @ParameterizedTest
  @CsvSource({
    "Haswell, false, avx avx2 fma avx512f avx512cd avx512bw avx512dq avx512vl, SkylakeX",
    "Haswell, true, avx avx2 fma avx512f avx512cd avx512bw avx512dq avx512vl,",
    "Cooperlake, false, avx avx2 fma avx512f avx512cd avx512bw avx512dq avx512vl,",
    "Zen, false, avx avx2 fma,",
    "Nehalem, true, avx avx2 fma, Haswell",
    "ARMV8, false, neon,"
  })
  void aForcedKernelThatIsTooNarrowIsNamed(
      String kernel, boolean jblas, String flags, String better) {
    Set<String> cpu = Set.of(flags.split(" "));
    assertThat(OpenBlas.handicap(kernel, jblas, Map.of("OPENBLAS_CORETYPE", kernel), cpu))
        .isEqualTo(better == null ? "" : ", which OPENBLAS_CORETYPE holds back from " + better);
    assertThat(OpenBlas.handicap(kernel, jblas, Map.of(), cpu)).isEmpty();
  }

  @Test
  void theUsersKernelIsKept() {
    assertThat(OpenBlas.forkEnvironment(Map.of("OPENBLAS_CORETYPE", "Zen"), Set.of("avx")))
        .containsEntry("OPENBLAS_CORETYPE", "Zen");
  }
}
