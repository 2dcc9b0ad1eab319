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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds what each release promised. config/released/record.sh wrote these files with its jars. */
class ReleaseTest {
  private static final Path RELEASED = Path.of("../config/released");

  @TempDir Path folder;

  static List<Path> releases() throws IOException {
    try (Stream<Path> entries = Files.list(RELEASED)) {
      return entries.filter(Files::isDirectory).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyCommandKeepsItsFlags(Path release) throws IOException {
    List<String> commands = Files.readAllLines(release.resolve("cli-flags.txt"));
    assertThat(commands).hasSize(5);
    for (String line : commands) {
      String[] words = line.split(" ");
      List<String> help = List.of(Cli.run(words[0], "--help").succeeds().split("[^-a-zA-Z]+"));
      assertThat(help).as(words[0]).containsAll(List.of(words).subList(1, words.length));
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void theDefaultsOfDesignStay(Path release) throws IOException {
    Path file = folder.resolve("design.json");
    Cli.run("design --threads 1 --out", file).succeeds();
    assertThat(settings(file)).containsAllEntriesOf(settings(release.resolve("default.json")));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void theDefaultsOfSweepStay(Path release) throws IOException {
    Cli.run("sweep --effort 0 --out", folder).succeeds();
    Path stored = release.resolve("default-sweep.json");
    assertThat(settings(folder.resolve("sweep.json"))).containsAllEntriesOf(settings(stored));
    assertThat(json(folder.resolve("sweep.json")).get("trials"))
        .isEqualTo(json(stored).get("trials"));
  }

  @Test
  void theExitCodesStay() {
    Path design = RELEASED.resolve("0dfbb99/default.json");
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
  @ValueSource(strings = {"0dfbb99/hardware", "bd9904e/hardware", "bd9904e/band"})
  void itsDesignsKeepTheirScores(String design) throws IOException {
    List<String> then = Files.readAllLines(RELEASED.resolve(design + ".csv"));
    for (String extension : List.of(".json", ".mat", ".npz")) {
      Path scores = folder.resolve(extension + ".csv");
      Cli.run("evaluate --design", RELEASED.resolve(design + extension), "--out", scores)
          .succeeds();
      List<String> now = Files.readAllLines(scores);
      assertThat(now).hasSameSizeAs(then);
      for (int row = 0; row < then.size(); row++) {
        assertThat(Arrays.copyOf(now.get(row).split(","), 5))
            .as(extension)
            .isEqualTo(Arrays.copyOf(then.get(row).split(","), 5));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0dfbb99/sweep, 4, trials.csv summary.csv",
    "bd9904e/sweep, 4, trials.csv summary.csv builds.csv",
    "bd9904e/pool, 2, trials.csv summary.csv builds.csv users.csv"
  })
  void itsShardsMergeAndItsScenarioGoesOn(String name, int cases, String files) throws IOException {
    Path sweep = RELEASED.resolve(name);
    Cli.run("merge", sweep, "--out", folder).succeeds();
    for (String file : files.split(" ")) {
      assertThat(folder.resolve(file)).hasSameBinaryContentAs(sweep.resolve(file));
    }
    Cli.run("sweep --trials 4 --out", folder, RELEASED.resolve(name + ".txt")).succeeds();
    assertThat(Files.readString(folder.resolve("trials.csv")))
        .startsWith(Files.readString(sweep.resolve("trials.csv")))
        .hasLineCount(1 + 4 * cases);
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
