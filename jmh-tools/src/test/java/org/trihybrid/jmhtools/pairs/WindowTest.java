package org.trihybrid.jmhtools.pairs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trihybrid.jmhtools.forks.Catalogue;
import org.trihybrid.jmhtools.forks.Project;
import org.trihybrid.jmhtools.projects.BenchmarkJar;
import org.trihybrid.jmhtools.projects.OwnBenchmarks;
import picocli.CommandLine;

class WindowTest {
  @ParameterizedTest
  @CsvSource({
    "'', LONG, 1, 540, 3",
    "'', LONG, 10, 540, 10",
    "'', LONG, 50, 540, 12",
    "'', LONG, 50, 40, 5",
    "'', LONG, 50, 8, 3",
    "'', SHORT, 50, 540, 1",
    "--window=30s, LONG, 5, 40, 30",
    "--window=30s, SHORT, 5, 40, 10",
    "--iterations=9, LONG, 50, 540, 0"
  })
  void aLongWindowFollowsTheBenchmarkWithinTheBudget(
      String flag, Window kind, int asked, int share, int seconds) {
    ForkLength workload =
        CommandLine.populateCommand(
            new ForkLength(), flag.isEmpty() ? new String[0] : new String[] {flag});
    assertThat(workload.length(kind, Duration.ofSeconds(asked), Duration.ofSeconds(share)))
        .hasSeconds(seconds);
  }

  @Test
  void aBenchmarkAsksForItsOwnTimeOrJmhsDefault(@TempDir Path directory) throws Exception {
    Catalogue jar =
        BenchmarkJar.of(Project.jar(directory.resolve("a.jar"), 1), OwnBenchmarks.NONE).catalogue();
    assertThat(jar.measurement(jar.firstRows().get("Work.plain"))).hasSeconds(50);
    assertThat(jar.measurement(jar.firstRows().get("Work.rare"))).hasMillis(1500);
  }
}
