package org.trihybrid.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnrTest {
  @TempDir Path folder;

  @Test
  void itSetsTheNoiseInASweep() throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("s.txt"), "format=1\nnoise=5dBm\nmax-power=10W\nmethod=zf\ntrials=1");
    Cli.run("sweep --vary snr=0dB:10:10dB --out", folder.resolve("snr"), scenario).succeeds();
    Cli.run("sweep --vary noise=10W,1W --out", folder.resolve("noise"), scenario).succeeds();
    assertThat(scores("snr")).hasSize(2).isEqualTo(scores("noise"));
  }

  @Test
  void aStoredDesignKeepsItUntilANoiseIsGiven() {
    Path file = folder.resolve("d.mat");
    Cli.run("design --method zf --snr -3dB --out", file).succeeds();
    assertThat(Cli.run("evaluate --design", file).succeeds()).contains("SNR -3.0 dB", "snr -3.0dB");
    assertThat(Cli.run("evaluate --noise 0dBm --design", file).succeeds()).contains("SNR 30.0 dB");
  }

  @Test
  void itNeedsItsUnitAndNoNoiseBesideIt() {
    Cli.run("design --snr 20").isRefused("such as 20dB");
    Cli.run("design --snr 20dB --noise 1mW").isRefused("both set the noise power");
  }

  private List<String> scores(String sweep) throws IOException {
    return Files.readAllLines(folder.resolve(sweep).resolve("trials.csv")).stream()
        .skip(1)
        .map(row -> row.split(",", 4)[3])
        .toList();
  }
}
