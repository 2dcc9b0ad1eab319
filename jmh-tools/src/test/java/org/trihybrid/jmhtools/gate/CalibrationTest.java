package org.trihybrid.jmhtools.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trihybrid.jmhtools.forks.Project;
import org.trihybrid.jmhtools.gate.Recording.Take;
import org.trihybrid.jmhtools.gate.Replay.Slowdown;
import org.trihybrid.jmhtools.pairs.Pair;
import org.trihybrid.jmhtools.pairs.Window;
import org.trihybrid.jmhtools.projects.BenchmarkJar;
import org.trihybrid.jmhtools.projects.OwnBenchmarks;
import org.trihybrid.jmhtools.results.Samples;
import org.trihybrid.jmhtools.verdict.Limits;

class CalibrationTest {
  @TempDir Path directory;

  @Test
  void aQuietMachineCatchesWhatIsPastTheThreshold() throws Exception {
    Calibration calibration = calibration(0.001, Duration.ofMinutes(9));
    assertThat(calibration.gate(Slowdown.NONE).passes()).isEqualTo(20);
    assertThat(new CalibrationReport(recording(0.001), calibration).text())
        .contains("of runs: 6 % in row 1");
    assertThat(calibration.plain(PlainRule.THRESHOLD, 1, Slowdown.NONE)).isZero();
    assertThat(calibration.plain(PlainRule.ERROR_BARS, 1, new Slowdown(0, 0.1))).isEqualTo(20);
  }

  @Test
  void noiseFoolsThePlainRulesAndLeavesTheGateUndecided() throws Exception {
    Calibration calibration = calibration(1, Duration.ofSeconds(30));
    Calibration.Tally tally = calibration.gate(Slowdown.NONE);
    assertThat(tally.failures()).isZero();
    assertThat(tally.passes()).isLessThan(10);
    assertThat(tally.longest()).isEqualTo(Duration.ofSeconds(30));
    for (PlainRule rule : PlainRule.values()) {
      assertThat(calibration.plain(rule, 1, Slowdown.NONE)).isGreaterThan(3);
    }
  }

  @Test
  void aRecordingSurvivesItsFileAndIsNotMixedWithAnotherMachine() throws IOException {
    Path file = directory.resolve("forks.json");
    Recording recording = recording(0.1);
    recording.write(file);
    assertThat(Recording.read(file)).isEqualTo(recording);

    Recorder recorder =
        new Recorder(
            BenchmarkJar.of(Project.jar(directory.resolve("a.jar"), 1), OwnBenchmarks.NONE),
            file,
            new PrintWriter(new StringWriter()));
    assertThatThrownBy(() -> recorder.extend(recording, 61, Duration.ZERO))
        .hasMessageContaining("cpu: Z80");

    String text = Files.readString(file);
    Files.writeString(file, text.replace("\"format\":3", "\"format\":4"));
    assertThatThrownBy(() -> Recording.read(file)).hasMessageContaining("format 4");
    Files.writeString(file, text.substring(0, 500));
    assertThatThrownBy(() -> Recording.read(file)).hasMessageContaining("damaged");
  }

  @Test
  void aRecordingOfTheFirstFormatReplays() throws Exception {
    Recording recording = Recording.read(Samples.released("0dfbb99/recording.json", directory));
    assertThat(recording.rounds()).hasSize(60);
    Calibration calibration = new Calibration(recording, new Limits(), Duration.ofMinutes(9), 1000);
    // The figure that the release which stored it printed.
    assertThat(calibration.plain(PlainRule.THRESHOLD, 5, new Slowdown(2, 0.1))).isEqualTo(801);
    assertThat(calibration.gate(new Slowdown(2, 0.1)).catches()).isEqualTo(997);
  }

  @Test
  void aRecordingOfTheSecondFormatReplays() throws Exception {
    Recording recording = Recording.read(Samples.released("bd9904e/recording.json", directory));
    assertThat(recording.rounds()).hasSize(40);
    Calibration calibration = new Calibration(recording, new Limits(), Duration.ofMinutes(9), 1000);
    // The figure that the release which stored it printed.
    assertThat(calibration.plain(PlainRule.THRESHOLD, 5, new Slowdown(2, 0.1))).isEqualTo(898);
    assertThat(calibration.gate(new Slowdown(2, 0.07)).catches()).isEqualTo(917);
  }

  @Test
  void aPairIsJudgedByItsTotalsAndKeepsItsTypicalCall() {
    // The machine halves its speed in the middle of the third cycle.
    Take first = new Take(1, Window.LONG, 0, List.of(), 2, List.of(1.0, 1.0, 1.0, 2.0, 2.0));
    Take second = new Take(1, Window.LONG, 0, List.of(), 3, List.of(1.1, 1.1, 2.2, 2.2, 2.2));
    Pair pair = recording(0).pair(first, second);
    assertThat(pair.ratio()).isCloseTo(1.5, within(1e-12));
    assertThat(pair.typical()).isCloseTo(1.1, within(1e-12));
  }

  private static Calibration calibration(double noise, Duration budget) {
    return new Calibration(recording(noise), new Limits(), budget, 20);
  }

  private static Recording recording(double noise) {
    Random random = new Random(1);
    Recording recording =
        new Recording(3, Map.of("cpu", "Z80"), 4, 0, List.of(Samples.key("A.b", "n=1")), List.of());
    for (int round = 0; round < 60; round++) {
      recording = recording.plus(List.of(take(random, noise), take(random, noise)));
    }
    return recording;
  }

  private static Take take(Random random, double noise) {
    double time = 1 + noise * random.nextDouble();
    return new Take(
        1000,
        Window.SHORT,
        24,
        List.of(7.0),
        time + 0.001,
        List.of(time, time + 0.001, time + 0.002));
  }
}
