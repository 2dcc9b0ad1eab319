package org.trihybrid.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds what the release promised. config/released/record.sh wrote these files with its jars. */
class ReleaseTest {
  private static final Path RELEASED = Path.of("../config/released/0dfbb99");

  @TempDir Path folder;

  @Test
  void everyCommandKeepsItsFlags() throws IOException {
    List<String> commands = Files.readAllLines(RELEASED.resolve("cli-flags.txt"));
    assertThat(commands).hasSize(5);
    for (String line : commands) {
      String[] words = line.split(" ");
      List<String> help = List.of(Cli.run(words[0], "--help").succeeds().split("[^-a-zA-Z]+"));
      assertThat(help).as(words[0]).containsAll(List.of(words).subList(1, words.length));
    }
  }

  @Test
  void theDefaultsOfDesignStay() throws IOException {
    Path file = folder.resolve("design.json");
    Cli.run("design --threads 1 --out", file).succeeds();
    assertThat(settings(file)).containsAllEntriesOf(settings(RELEASED.resolve("default.json")));
  }

  @Test
  void theDefaultsOfSweepStay() throws IOException {
    Cli.run("sweep --effort 0 --out", folder).succeeds();
    Path stored = RELEASED.resolve("default-sweep.json");
    assertThat(settings(folder.resolve("sweep.json"))).containsAllEntriesOf(settings(stored));
    assertThat(json(folder.resolve("sweep.json")).get("trials"))
        .isEqualTo(json(stored).get("trials"));
  }

  @Test
  void theExitCodesStay() {
    Path design = RELEASED.resolve("default.json");
    assertThat(Cli.run("--version").code()).isZero();
    assertThat(Cli.run("evaluate --design", design).code()).isZero();
    assertThat(Cli.run("evaluate --max-power 1mW --design", design).code()).isEqualTo(1);
    for (String bad :
        List.of(
            "design --ports 0",
            "design --ports x",
            "design --what",
            "evaluate",
            "sweep",
            "merge",
            "reproduce --figures 9",
            "what")) {
      assertThat(Cli.run(bad).code()).as(bad).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "mat", "npz"})
  void itsDesignsKeepTheirScores(String extension) throws IOException {
    Path scores = folder.resolve("scores.csv");
    Cli.run("evaluate --design", RELEASED.resolve("hardware." + extension), "--out", scores)
        .succeeds();
    List<String> now = Files.readAllLines(scores);
    List<String> then = Files.readAllLines(RELEASED.resolve("hardware.csv"));
    assertThat(now).hasSameSizeAs(then);
    for (int row = 0; row < then.size(); row++) {
      assertThat(Arrays.copyOf(now.get(row).split(","), 5))
          .isEqualTo(Arrays.copyOf(then.get(row).split(","), 5));
    }
  }

  @Test
  void itsShardsMergeAndItsScenarioGoesOn() throws IOException {
    Path sweep = RELEASED.resolve("sweep");
    Cli.run("merge", sweep, "--out", folder).succeeds();
    for (String name : List.of("trials.csv", "summary.csv")) {
      assertThat(folder.resolve(name)).hasSameBinaryContentAs(sweep.resolve(name));
    }
    Cli.run("sweep --trials 4 --out", folder, RELEASED.resolve("scenario.txt")).succeeds();
    assertThat(Files.readString(folder.resolve("trials.csv")))
        .startsWith(Files.readString(sweep.resolve("trials.csv")))
        .hasLineCount(17);
  }

  private static Map<String, JsonNode> settings(Path file) throws IOException {
    return json(file)
        .get("settings")
        .propertyStream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private static JsonNode json(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }
}
