package org.trihybrid.io.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeapTest {
  @Test
  void refusesOnlyWhatDoesNotFit() throws IOException {
    Setup job =
        Setup.open(
            new Settings(
                Map.of("points", 100000, "users", 64, "ports", 64, "trials", 9, "threads", 1)));
    assertThatThrownBy(() -> Heap.batchSize(job, 64 << 20))
        .hasMessageContainingAll("64 MB", "-Xmx");
    assertThat(Heap.batchSize(job, 1024 << 20)).isEqualTo(1);
  }

  /** Each heap is the least on which that design was seen to run, with the default collector. */
  @ParameterizedTest
  @CsvSource({
    "131072, 8, 8, fc, 171",
    "131072, 4, 8, pc, 101",
    "131072, 2, 16, fc, 63",
    "60000, 16, 16, fc, 112"
  })
  void countsTheWorkspacesOfTheSearch(
      int points, int users, int ports, String architecture, long megabytes) throws IOException {
    Setup job =
        Setup.open(
            new Settings(
                Map.of(
                    "points",
                    points,
                    "users",
                    users,
                    "ports",
                    ports,
                    "architecture",
                    architecture,
                    "threads",
                    1)));
    assertThatThrownBy(() -> Heap.batchSize(job, megabytes * 9 / 10 << 20))
        .hasMessageContaining("MB of heap");
    assertThat(Heap.batchSize(job, megabytes * 3 / 2 << 20)).isPositive();
  }
}
