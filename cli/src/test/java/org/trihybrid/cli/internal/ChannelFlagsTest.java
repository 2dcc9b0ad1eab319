package org.trihybrid.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChannelFlagsTest {
  private static final String PATHS = "user,gain_db,phase_deg,azimuth_deg\n1,-80,0,10\n";

  @TempDir Path folder;

  private Cli run(String text, String flags) throws IOException {
    return run(Files.writeString(folder.resolve("h.csv"), text), flags);
  }

  private Cli run(Path channel, String flags) {
    String ports = flags.contains("--ports") ? "" : "--ports 2 ";
    return Cli.run(
        "design --array fpa --spacing 0.5 " + ports + flags,
        "--channel",
        channel,
        "--out",
        folder.resolve("x.json"));
  }

  private JsonNode saved(String text, String flags) throws IOException {
    Cli run = run(text, flags);
    assertThat(run.code()).as(run.err()).isZero();
    return new ObjectMapper().readTree(folder.resolve("x.json").toFile());
  }

  @Test
  void theTransposeConventionDesignsForTheConjugate() throws IOException {
    JsonNode transpose = saved("1+2i\n3-1i", "--convention transpose");
    JsonNode conjugate = saved("1-2i\n3+1i", "");
    assertThat(transpose.at("/settings/convention").asText()).isEqualTo("transpose");
    assertThat(transpose.at("/designs/0/analog"))
        .isEqualTo(conjugate.at("/designs/0/analog"))
        .isNotEqualTo(saved("1+2i\n3-1i", "").at("/designs/0/analog"));
  }

  @Test
  void warnsOfPathLossAndNamesANoiseThatServes() throws IOException {
    Cli loud = run(PATHS, "--points 6");
    assertThat(loud.out()).contains("1 x 6 x 1 (trial x point x user), mean SNR -60.0 dB");
    assertThat(loud.err()).contains("warning", "--noise=-70dBm would give 20 dB");
    Cli matched = run(PATHS, "--noise=-70dBm --convention transpose");
    assertThat(matched.out()).contains("1 x 80 x 1", "mean SNR 20.0 dB");
    assertThat(matched.err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--seed 1 | --axes user,point (1 trial, 3 points, 2 users)",
        "--ports 9 | No order of --axes fits",
        "--axes trial,user,point | has 2 axes once those of length 1 are dropped",
        "--axes user,feed | unknown name 'feed'",
        "--axes user,trial | must name point once",
        "--axes user,point --points 5 | has 3 points, but --points is 5",
        "--variable H | has no variables",
        "--convention plain | hermitian, transpose"
      })
  void refusesWithTheWayOut(String flags, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("h.csv"), "0.5,2,3\n4,5,7\n");
    Cli run = run(file, flags);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void refusesADirectoryAndTooLargeAText() throws IOException {
    assertThat(run(folder, "").err()).contains("it is a directory");
    Path large = folder.resolve("large.csv");
    try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
      file.setLength(129L << 20);
    }
    assertThat(run(large, "").err()).contains("limit of 128 MB");
  }
}
