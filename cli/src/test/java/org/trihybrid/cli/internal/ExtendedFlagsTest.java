package org.trihybrid.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Metasurfaces, delays and lists of limits, through the commands and their files. */
class ExtendedFlagsTest {
  private static final String SMALL = "--points 24 --ports 4 --users 2 --effort 1";
  private static final String BOTH =
      SMALL + " --array dma --subcarriers 3 --bandwidth 4GHz --delays 2";
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  private JsonNode design(String flags) throws IOException {
    Path file = folder.resolve("design.json");
    Cli.run("design " + flags, "--out", file).succeeds();
    return JSON.readTree(file.toFile());
  }

  /** Returns a column of a CSV file in which no cell before it is quoted. */
  private static List<String> column(Path file, String name) throws IOException {
    List<String> lines = Files.readAllLines(file);
    int at = List.of(lines.get(0).split(",")).indexOf(name);
    return lines.stream().skip(1).map(line -> line.split(",")[at]).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "mat", "npz"})
  void evaluateAgreesWithTheDesignOnceTheGuidesFileIsGone(String extension) throws IOException {
    Path guide = folder.resolve("guide.csv");
    Path file = folder.resolve("x." + extension);
    Path made = folder.resolve("made.csv");
    Path scored = folder.resolve("scored.csv");
    for (String flags :
        List.of(
            BOTH + " --guide GUIDE --objective ee --trials 2 --element-power 1mW --delay-power 1W",
            BOTH
                + " --element-bits 2 --delay-bits 3 --phase-bits 2 --architecture pc --guide-loss 5",
            SMALL + " --array dma --architecture fd --guide GUIDE --trials 3 --method rzf",
            SMALL + " --subcarriers 2 --delays 4 --max-delay 1ns --trials 2 --chains 1",
            SMALL + " --noise 1mW,0dBW --port-groups 1,3 --port-power 0.1W,0.4W --trials 2")) {
      Files.writeString(guide, "0.4+0.1j\n0.4\n-0.3j\n0.3\n0.2+0.2j\n0.1\n");
      List<String> words = List.of(("design " + flags + " --out OUT --out MADE").split(" "));
      Cli.run(
              words.stream()
                  .map(
                      w ->
                          w.replace("GUIDE", "" + guide)
                              .replace("OUT", "" + file)
                              .replace("MADE", "" + made))
                  .toList())
          .succeeds();
      Files.delete(guide);

      Cli.run("evaluate --design", file, "--out", scored).succeeds();

      assertThat(column(scored, "objective")).as(flags).isEqualTo(column(made, "objective"));
      assertThat(column(made, "format")).containsOnly("3");
    }
  }

  @Test
  void otherDesignsKeepTheirFormatAndTheirSettings() throws IOException {
    JsonNode narrow = design(SMALL + " --port-power 0.3W");
    JsonNode wide = design(SMALL + " --subcarriers 2");

    assertThat(List.of(narrow.get("format").asInt(), wide.get("format").asInt()))
        .containsExactly(1, 2);
    assertThat(wide.get("settings").toString()).doesNotContain("guide", "element", "delay-power");
  }

  @Test
  void elementsAndLinesDrawPower() throws IOException {
    JsonNode design = design(BOTH).at("/designs/0");
    double circuits = 0.0225 + 2 * (0.0316 + 2 * 0.128) + 8 * 0.0216 + 24 * 0.005 + 4 * 0.285;

    assertThat(
            design.get("spectralEfficiency").asDouble() / design.get("energyEfficiency").asDouble())
        .isCloseTo(1 / 0.27 + circuits, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/elementWeights/re/1 | 0.6 | element 0 of port 1 (counted from 0) is off the circle",
        "/delays/1 | -1e-12 | line 1 of RF chain 0 (counted from 0) is -1.000000 ps, outside",
        "/delays/0 | 1e-6 | outside the range from 0 to"
      })
  void evaluateFindsABrokenSetting(String place, double value, String fault) throws IOException {
    JsonNode file = design(BOTH);
    ((ArrayNode) file.at("/designs/0" + place)).set(0, value);
    Path broken = Files.writeString(folder.resolve("broken.json"), file.toString());

    Cli run = Cli.run("evaluate --design", broken);

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out() + run.err()).contains(fault);
  }

  @Test
  void andOneThatTheHardwareLacks() throws IOException {
    JsonNode file = design(BOTH);
    Path path = folder.resolve("design.json");

    assertThat(Cli.run("evaluate --element-bits 1 --design", path).out())
        .contains("none of the 2 states");
    assertThat(Cli.run("evaluate --delay-bits 2 --design", path).out())
        .contains("none of the 4 even steps");
    assertThat(Cli.run("evaluate --port-groups 2,2 --port-power 0.1W --design", path).out())
        .contains("the group of ports 0");
    Cli.run("evaluate --delays 4 --design", path)
        .isRefused("has 2 x 2 delays, but the hardware has 4 x 2");
    ((ObjectNode) file.at("/designs/0")).remove("elementWeights");
    Files.writeString(path, file.toString());
    Cli.run("evaluate --design", path).isRefused("a metasurface needs element weights");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--array dma --points 81 | 81 points do not divide among 8 ports",
        "--element-bits 2 | --element-bits needs --array dma",
        "--array dma --guide-loss=-1 | a guide's loss must be from 0",
        "--array dma --method wmmse | method wmmse does not apply to a metasurface",
        "--array dma --method exhaustive | method exhaustive does not apply to a metasurface",
        "--subcarriers 2 --delays 2 --method wmmse | does not apply to delay lines",
        "--delays 2 | --delays needs a band",
        "--delays 2 --carrier 1GHz --bandwidth 1MHz | the channel has one subcarrier",
        "--subcarriers 2 --max-delay 1ns | --max-delay needs --delays",
        "--subcarriers 2 --delays 2 --max-delay=-1ns | the longest delay must be from 0",
        "--subcarriers 2 --delays 3 --architecture pc | a chain reaches only 2",
        "--port-groups 4,4 | --port-groups needs --port-power",
        "--port-groups 4,3 --port-power 1W | the groups have 7 ports in all, but there are 8",
        "--port-power 1W,2W | 2 limits on power for 8 ports",
        "--noise 1W,2W | 2 noise powers for 4 users",
        "--noise 0,5W | write a decimal point"
      })
  void badSettingsAreRefused(String flags, String cause) {
    Cli.run("design " + flags).isRefused(cause);
  }

  @Test
  void aGuideMustFitAndIsToldIfItAmplifies() throws IOException {
    Path guide = Files.write(folder.resolve("g.npy"), Npy.of(false, "2,", 1, 1));

    Cli.run("design --array dma --guide", guide)
        .isRefused("1 x 2 values, where 80 points on 8 ports need 10");
    assertThat(Cli.run("design --array dma --points 16 --guide", guide).err())
        .contains("warning", "can give out 2.000 times the power");
    Files.write(guide, Npy.of(false, "2,", 0.6, 0.8));
    assertThat(Cli.run("design --array dma --points 16 --guide", guide).err()).isEmpty();
  }

  @Test
  void aSweepGivesEachCaseItsOwnLayoutAndOnlyTheSettingsThatItTakes() throws IOException {
    Path out = folder.resolve("sweep");
    String sweep = "sweep " + SMALL + " --trials 1 --vary array=fpa,dma --element-bits ";

    Cli.run(sweep + "2 --out", out).succeeds();

    assertThat(column(out.resolve("trials.csv"), "objective"))
        .map(Double::valueOf)
        .containsExactly(
            design(SMALL + " --array fpa").at("/designs/0/objective").asDouble(),
            design(SMALL + " --array dma --element-bits 2").at("/designs/0/objective").asDouble());
    Cli.run(sweep + "3 --out", out).isRefused("element-bits: 2 against 3");
    Cli.run("sweep --vary array=fpa,rcraa --element-bits 2 --out", out)
        .isRefused("needs --array dma");
  }

  @Test
  void thePlotShowsTheWeightsAndTheDelays() throws IOException {
    Path plot = folder.resolve("design.svg");

    Cli.run("design " + BOTH + " --plot", plot).succeeds();

    assertThat(Files.readString(plot)).contains("Element weights", "Delay (ps)");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"apertures", "squint"})
  void theExampleScenariosRun(String name) {
    Cli.run(
            "sweep --trials 1 --effort 0 --out",
            folder.resolve(name),
            "../examples/" + name + ".txt")
        .succeeds();

    assertThat(folder.resolve(name).resolve("se.svg")).isNotEmptyFile();
  }
}
