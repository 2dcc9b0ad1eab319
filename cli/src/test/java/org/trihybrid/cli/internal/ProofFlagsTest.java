package org.trihybrid.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Proofs, through the commands and their files. */
class ProofFlagsTest {
  private static final String SMALL = "--points 24 --ports 3 --users 2";

  @TempDir Path folder;

  @Test
  void theTableShowsTheGapAndSaysWhyOneRemains() {
    assertThat(Cli.run("design --prove --architecture fd --trials 3 " + SMALL).succeeds())
        .contains("global bound  gap (%)", "Proved within 0.01 %: 3 of 3 trials.")
        .doesNotContain("--prove-effort");
    assertThat(Cli.run("design --architecture pc --prove-gap 0.1% --prove on " + SMALL).succeeds())
        .contains("Proved within 0.1 %: 0 of 1 trials.", "fully digital array");
    assertThat(Cli.run("design --prove=off " + SMALL).succeeds()).doesNotContain("gap");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "mat", "npz"})
  void storesTheBoundInAFileThatEvaluateOpens(String extension) throws IOException {
    Path file = folder.resolve("x." + extension);
    Path json = folder.resolve("copy.json");
    Path csv = folder.resolve("copy.csv");
    Cli.run("design --architecture fd --prove " + SMALL, "--out", file, "--out", json, "--out", csv)
        .succeeds();
    Cli.run("evaluate --design", file).succeeds();
    JsonNode stored = new ObjectMapper().readTree(json.toFile());
    double objective = stored.findValue("spectralEfficiency").asDouble();
    assertThat(stored.findValue("globalBound").asDouble()).isBetween(objective, 1.0001 * objective);
    assertThat(stored.findValue("proved").asBoolean()).isTrue();
    assertThat(Files.readAllLines(csv).get(0)).contains("upperBound,globalBound,proved,");
  }

  @Test
  void aSweepDrawsOneBoundAboveAllMethodsAndGoesOn() throws IOException {
    Path scenario = folder.resolve("scenario.txt");
    Files.writeString(scenario, "format = 1\nvary snr = 0dB, 20dB\nvary method = fast, rzf\n");
    Path out = folder.resolve("out");
    for (int trials : new int[] {2, 4}) {
      String flags = "sweep --architecture fd --trials " + trials + " " + SMALL + " --prove";
      assertThat(Cli.run(flags, scenario, "--out", out).succeeds())
          .contains("global bound", trials + "/" + trials);
    }
    List<String> rows = Files.readAllLines(out.resolve("trials.csv"));
    assertThat(rows).hasSize(17);
    assertThat(rows.get(0)).endsWith(",outage,globalBound,proved,rates,format");
    assertThat(rows.get(1)).matches(".*,1,[\\d.]+ [\\d.]+,3");
    assertThat(Files.readString(out.resolve("se.svg"))).containsOnlyOnce("roved bound");
    assertThat(Files.readString(out.resolve("ee.svg"))).doesNotContain("roved bound");
  }

  @Test
  void aSweepBoundsEachHardwareAndMayProveInSomeCasesOnly() throws IOException {
    Path out = folder.resolve("out");
    Cli.run(
            "sweep --trials 2 --weights 1,2 --vary snr=0dB,20dB --vary array=rcraa,fpa --vary prove=on,off "
                + SMALL,
            "--out",
            out)
        .succeeds();
    assertThat(Files.readAllLines(out.resolve("trials.csv")).get(2)).contains(",NaN,NaN,");
    assertThat(Files.readString(out.resolve("objective.svg")))
        .contains("Chosen points: proved bound", "Fixed points: proved bound");
    assertThat(Files.readString(out.resolve("se.svg"))).doesNotContain("roved bound");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--prove-gap 1%|--prove-gap needs --prove",
        "--prove --prove-gap 0|gap must be from 1e-8 to 1",
        "--prove --prove-gap little|is not a share",
        "--prove --prove-effort 21|from 0 to 20",
        "--prove=maybe|is not one of off, on",
        "--prove --user-antennas 2|no proof for users with several antennas",
        "--prove --objective power --min-rate 1|no proof for objective power"
      })
  void refusesWithTheCause(String flags, String cause) {
    Cli.run("design " + flags).isRefused(cause);
  }
}
