package org.trihybrid.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReproduceCommandTest {
  @TempDir Path folder;

  @Tag("slow")
  @Test
  void drawsWhatDesignGivesAndGoesOnFromSavedRows() throws IOException {
    Path out = folder.resolve("out");
    Cli.run("reproduce --figures 4 --trials 2 --out", out).succeeds();
    Cli again = Cli.run("reproduce --figures 4 --trials 3 --out", out);
    assertThat(again.succeeds()).contains("4.1", "cannot be reproduced").doesNotContain("5.1");
    assertThat(again.err()).contains("162 of 243 rows");
    assertThat(out.resolve("4-ee-snr.svg")).content().contains("<svg");
    assertThat(out.resolve("4-ee-snr.png")).isNotEmptyFile();
    assertThat(out.resolve("claims.md"))
        .content()
        .contains("`trihybrid reproduce --figures 4 --trials 3`")
        .doesNotContain(folder.toString());

    Path direct = folder.resolve("direct.csv");
    Cli.run(
            "design --trials 3 --objective ee --architecture pc --array fpa --method ldtfp"
                + " --start printed --noise 5dBm --out",
            direct)
        .succeeds();
    double expected = mean(Files.readAllLines(direct).subList(1, 4), 2);
    List<String> drawn =
        Files.readAllLines(out.resolve("4-ee-snr.csv")).stream()
            .filter(line -> line.contains("\"pc ldtfp\",\"SNR (dB)\",25,"))
            .map(line -> line.substring(line.indexOf(",25,")))
            .toList();
    assertThat(mean(drawn, 3)).isCloseTo(expected, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "--figures 7, there is no figure 7",
    "--figures 0, there is no figure 0",
    "--trials 1, 2 or more trials",
    "--quick --trials 5, drop one",
    "--threads 0, threads must be"
  })
  void refusesBadFlagsBeforeWriting(String flags, String cause) {
    Cli.run("reproduce " + flags + " --out", folder.resolve("out")).isRefused(cause);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void refusesAFileAsItsFolder() throws IOException {
    Path file = Files.writeString(folder.resolve("notes"), "kept");
    Cli.run("reproduce --out", file).isRefused("it is not a folder");
    assertThat(file).hasContent("kept");
  }

  private static double mean(List<String> rows, int column) {
    return rows.stream()
        .mapToDouble(row -> Double.parseDouble(row.split(",")[column]))
        .average()
        .orElseThrow();
  }
}
