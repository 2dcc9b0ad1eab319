package org.trihybrid.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trihybrid.io.Job;

class SweepTest {
  private static final String SE = "spectralEfficiency";

  private final StringWriter log = new StringWriter();

  @TempDir Path folder;

  @Test
  void aCaseHasTheValuesOfItsDesigns() throws IOException {
    SweepResults results =
        Sweep.of(Map.of("trials", 2, "threads", 1, "method", "rzf"))
            .vary("ports", "4,8")
            .with("points", "40:40:80")
            .run(folder, new PrintWriter(log));
    assertThat(results.cases()).hasToString("[{ports=4, points=40}, {ports=8, points=80}]");
    Job job = Job.open(Map.of("trials", 2, "method", "rzf", "ports", 4, "points", 40));
    double[] direct =
        job.channels().stream()
            .mapToDouble(channel -> job.designer().design(channel).performance().objective())
            .toArray();
    Map<String, String> small = Map.of("ports", "4");
    assertThat(results.values("objective", small)).isEqualTo(direct);
    assertThat(results.mean(SE, small)).isCloseTo((direct[0] + direct[1]) / 2, within(1e-12));
    assertThat(results.margin(SE, small))
        .isCloseTo(12.70620474 * Math.abs(direct[0] - direct[1]) / 2, within(1e-6));
    assertThatThrownBy(() -> results.mean("se", small)).hasMessageContaining("use one of " + SE);
    assertThat(log.toString()).doesNotContain("warning");
  }

  @Test
  void aScenarioFileRunsWithoutItsImpossibleCases() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.txt"),
            "format=1\ntrials=1\npoints=10\nusers=2\neffort=0\nobjective=maxmin\nvary ports=2,3");
    Path out = folder.resolve("out");
    assertThatThrownBy(() -> Sweep.read(file).run(out)).hasMessageContaining("ports=3");
    assertThat(out).doesNotExist();

    SweepResults results = Sweep.read(file).skipImpossible().run(out, new PrintWriter(log));
    assertThat(results.mean(SE, Map.of("ports", "3"))).isNaN();
    // At the best least rate, the two users' rates are equal.
    assertThat(2 * results.mean("objective", Map.of("ports", "2")))
        .isCloseTo(results.mean(SE, Map.of("ports", "2")), withinPercentage(1));
    assertThat(out.resolve("objective.svg")).content().containsIgnoringCase("least rate");
    assertThatThrownBy(() -> results.mean(SE, Map.of())).hasMessageContaining("2 cases have");
  }

  @Test
  void onlyASettingThatEveryCaseIgnoresGivesAWarning() throws IOException {
    Sweep.of(Map.of("trials", 1, "effort", 0, "penalty", 1))
        .vary("method", "fast,zf")
        .run(folder, new PrintWriter(log));
    assertThat(log.toString())
        .contains("--penalty has no effect on fast, zf")
        .doesNotContain("effort");
  }
}
