package org.trihybrid.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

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

/**
 * Designs that a search easily gets wrong, each beside a poorer problem that shows what is
 * possible.
 */
class HardCasesTest {
  private static final String ALIKE = "--channel src/test/resources/correlated.npy --objective ee";

  @TempDir Path folder;

  /** Returns a trial's objective, which must be no outage. */
  private double objective(String flags, int trial) throws IOException {
    Path file = folder.resolve("design.csv");
    assertThat(Cli.run("design " + flags, "--out", file).succeeds()).isNotEmpty();
    List<String> lines = Files.readAllLines(file);
    List<String> names = List.of(lines.get(0).split(","));
    String[] row = lines.get(1 + trial).split(",");
    if (names.contains("outage")) {
      assertThat(row[names.indexOf("outage")]).isIn("0", "false");
    }
    return Double.parseDouble(row[names.indexOf("objective")]);
  }

  @ParameterizedTest
  @CsvSource({
    "--array fpa --port-power 0.125W --min-rate 6.63, 26.52",
    "--seed 28 --architecture pc --port-power 0.125W --min-rate 5.8, 23.2"
  })
  void aRateThatCanBeMetIsNoOutage(String flags, double sumOfMinimums) throws IOException {
    assertThat(objective(flags, 0)).isGreaterThanOrEqualTo(sumOfMinimums);
  }

  @ParameterizedTest
  @CsvSource({
    ALIKE + " --array fpa, --phase-bits 6, --phase-bits 4, 6, 2.9865",
    "--architecture pc --objective power --min-rate 4 --trials 5, --effort 5, --port-power 0.06W, 4, -0.08225",
    "--trials 14 --noise -10dBm --user-antennas 2 --objective power --min-rate 9 --architecture pc --chains 4, --streams 2, --streams 1, 13, -0.018785",
    "--users 8 --objective maxmin --trials 8, --architecture fd, --architecture pc, 7, 5.1344",
    ALIKE + " --architecture fd, --port-power 0.04W, --port-power 0.02W, 18, 0"
  })
  void theRicherProblemIsNoWorse(String both, String richer, String poorer, int trial, double known)
      throws IOException {
    double poor = objective(both + " " + poorer, trial);

    assertThat(objective(both + " " + richer, trial))
        .isGreaterThanOrEqualTo(known)
        .isGreaterThanOrEqualTo(poor - 1e-4 * Math.abs(poor));
  }

  /** The first descent serves all four of these weak users, but a pair of them does best. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void theBestUsersAreFoundTwoSwitchesAway(int seed) throws IOException {
    String flags = "--channel src/test/resources/weak-pair.npy --objective ee --seed " + seed;

    assertThat(objective(flags, 0))
        .isGreaterThanOrEqualTo(1.2235)
        .isGreaterThanOrEqualTo(objective(flags + " --phase-bits 4", 0));
  }

  @Test
  void anOutageUnderPortLimitsSharesItsRatesEqually() throws IOException {
    Path file = folder.resolve("design.json");
    Cli.run("design --array fpa --port-power 0.125W --min-rate 8,8,4,8 --out", file).succeeds();
    JsonNode design = new ObjectMapper().readTree(file.toFile());

    JsonNode rates = design.findValue("rates");
    assertThat(design.findValue("outage").toString()).containsAnyOf("true", "1");
    for (int user = 1; user < 4; user++) {
      assertThat(rates.get(user).asDouble() * (user == 2 ? 2 : 1))
          .isCloseTo(rates.get(0).asDouble(), withinPercentage(1e-4));
    }
  }
}
