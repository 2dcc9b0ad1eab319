package org.trihybrid.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Written channels, kept stages, estimates, labels and users' rates, through the commands. */
class StudyFlagsTest {
  private static final String SMALL = " --points 24 --ports 4 --effort 1";

  @TempDir Path folder;

  private JsonNode designs(String flags, Object... more) throws IOException {
    Path file = folder.resolve("last.json");
    Cli.run("design " + flags, Stream.concat(Stream.of(more), Stream.of("--out", file)).toArray())
        .succeeds();
    return new ObjectMapper().readTree(file.toFile()).get("designs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mat | --trials 3 --rician-factor 6dB --distance 9,20,30,40 --pattern tr38901",
        "npz | --trials 1",
        "mat | --trials 1 --users 1",
        "mat | --trials 2 --subcarriers 3 --user-antennas 2 --users 2",
        "npz | --trials 2 --subcarriers 3 --user-antennas 2 --users 2"
      })
  void writtenChannelsGiveTheSameDesigns(String extension, String flags) throws IOException {
    Path file = folder.resolve("h." + extension);
    String printed = Cli.run("channels " + flags + SMALL + " --out", file).succeeds();
    String axes = printed.substring(printed.indexOf("--axes")).strip();
    assertThat(designs(axes + SMALL + " --channel", file).findValues("digital"))
        .isEqualTo(designs(flags + SMALL).findValues("digital"));
  }

  @Test
  void aPathListHasANearFieldToo() throws IOException {
    Path paths =
        Files.writeString(
            folder.resolve("p.csv"), "user,gain_db,phase_deg,azimuth_deg\n0,0,0,20\n1,0,0,20\n");
    String flags = "--convention transpose --architecture fd --channel";
    double far = designs(flags, paths).findValue("objective").asDouble();
    assertThat(designs("--distance 1e12 " + flags, paths).findValue("objective").asDouble())
        .isCloseTo(far, within(1e-6));
    // Two users in one direction can be told apart only by their distance.
    assertThat(designs("--distance 10,100 " + flags, paths).findValue("objective").asDouble())
        .isGreaterThan(1.5 * far);
  }

  @Test
  void keepsAPartUnderTheFilesSettingsAndNeverWritesOverIt() throws IOException {
    Path file = folder.resolve("first.mat");
    JsonNode first = designs("--architecture pc --users 2 --trials 2" + SMALL + " --out", file);
    JsonNode later = designs("--keep analog --seed 2 --from", file);
    assertThat(later.findValues("analog")).isEqualTo(first.findValues("analog"));
    assertThat(later.findValues("digital")).isNotEqualTo(first.findValues("digital"));
    assertThat(designs("--keep points --users 3 --method rzf --from", file).findValues("selection"))
        .isEqualTo(first.findValues("selection"));
    Cli.run("design --keep points --from", file, "--out", file).isRefused("first.mat");
    Cli.run("design --keep all --from", file).isRefused("points or analog");
  }

  @Test
  void evaluateRepeatsTheMeanOfAnEstimate() throws IOException {
    Path file = folder.resolve("x.npz");
    double objective =
        designs("--csi-error 10% --points-by rzf" + SMALL + " --out", file)
            .findValue("objective")
            .asDouble();
    assertThat(Cli.run("evaluate --design", file, "--out", folder.resolve("scores.npz")).succeeds())
        .contains(TrialTable.efficiency(objective));
    assertThat(folder.resolve("scores.npz")).isNotEmptyFile();
  }

  @Test
  void aSweepStoresRatesAndTakesNewLabelsWithoutSolvingAgain() throws IOException {
    Path out = folder.resolve("out");
    String flags =
        "sweep --trials 3 --user-rates --users 2 --vary snr=0dB,9dB --vary method=fast,rzf" + SMALL;
    Cli.run(flags, "--labels", "Ours,[<b>, theirs]", "--out", out).succeeds();
    List<String> rows = Files.readAllLines(out.resolve("trials.csv"));
    String[] cells = rows.get(1).split(",");
    assertThat(Stream.of(cells[cells.length - 2].split(" ")).mapToDouble(Double::parseDouble).sum())
        .isCloseTo(Double.parseDouble(cells[4]), within(1e-12));
    assertThat(Files.readString(out.resolve("rates.svg")))
        .contains("Ours", "&lt;b&gt;, theirs", "9 dB");
    assertThat(Cli.run(flags, "--labels", "A1,B2", "--out", out).err()).contains("12 of 12 rows");
    assertThat(Files.readString(out.resolve("se.svg"))).contains("A1", "B2").doesNotContain("Ours");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "design --keep points|need each other",
        "design --robust off|--robust needs --csi-error",
        "design --csi-error 0.1 --prove|no proof",
        "design --points-by ldtfp|maximises ee",
        "design --distance 1,2|2 distances for 4 users",
        "design --rician-factor 10|with its unit",
        "design --user-rates|Unknown option",
        "design --channel src/test/resources/plain.npy --pattern tr38901|holds an array",
        "channels --out h.csv|must end in .mat or .npz",
        "sweep --labels a --out never|follow no varied setting",
        "sweep --vary ports=4,8 --labels a,a --out never|2 different labels"
      })
  void refusesWithTheCause(String command, String cause) {
    Cli.run(command).isRefused(cause);
  }
}
