package org.trihybrid.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trihybrid.Layout;
import org.trihybrid.io.internal.input.PositionFiles;
import org.trihybrid.io.internal.input.text.Unit;

class HardwareFlagsTest {
  private static final String SMALL = "design --effort 0 --ports 2 --users 2";

  @TempDir Path folder;

  private Path text(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content.replace('/', '\n'));
  }

  private JsonNode design(String words, Object... more) throws IOException {
    Path out = folder.resolve("d.json");
    Object[] all = Arrays.copyOf(more, more.length + 1);
    all[more.length] = "--out=" + out;
    Cli.run(words, all).succeeds();
    return new ObjectMapper().readTree(out.toFile()).at("/designs/0");
  }

  private static double objective(Path csv) throws IOException {
    List<String> lines = Files.readAllLines(csv);
    return Double.parseDouble(
        lines.get(1).split(",")[List.of(lines.get(0).split(",")).indexOf("objective")]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "mat", "npz"})
  void evaluateRepeatsTheSettingsAfterThePositionsAreGone(String format) throws IOException {
    Random random = new Random(format.hashCode());
    StringBuilder rows = new StringBuilder();
    for (int point = 0; point < 12; point++) {
      rows.append(
          2 * random.nextDouble() + "," + random.nextDouble() + "," + random.nextDouble() + "/");
    }
    Path points = text("p.csv", rows.toString());
    Path file = folder.resolve("e." + format);
    Path scores = text("s.csv", "older scores");
    for (String layout : List.of("--positions=" + points, "--grid=5x6")) {
      JsonNode design =
          design(
              SMALL + " --phase-bits 2 --weights 3,0.7 --min-distance 0.3",
              layout,
              "--out=" + file);
      Files.deleteIfExists(points);
      Cli.run("evaluate --design", file, "--out", scores).succeeds();
      assertThat(objective(scores)).isEqualTo(design.get("objective").asDouble());
      assertThat(objective(scores))
          .isCloseTo(
              3 * design.at("/rates/0").asDouble() + 0.7 * design.at("/rates/1").asDouble(),
              within(1e-9));
    }
  }

  @Test
  void evaluateChecksTheBitsAndTheDistance() throws IOException {
    design("design --effort 0 --ports 3 --users 2 --grid 6x6 --min-distance 0.1");
    Path file = folder.resolve("d.json");
    assertThat(Cli.run("evaluate --phase-bits 1 --design", file).code()).isEqualTo(1);
    Cli.run("evaluate --grid 4x9 --design", file).succeeds();
    Cli.run("evaluate --points 80 --design", file).isRefused("--grid 6x6 has 36 points");
    StringBuilder rows = new StringBuilder("y/");
    for (int point = 0; point < 36; point++) {
      rows.append(point).append('/');
    }
    Path tight = text("p.csv", rows.toString());
    assertThat(Cli.run("evaluate --min-distance 17 --design", file, "--positions", tight).code())
        .isEqualTo(1);
    Cli.run("evaluate --min-distance 0 --design", file, "--positions", tight).succeeds();
  }

  @Test
  void evaluateReportsTheChannel() throws IOException {
    Path weak = Files.write(folder.resolve("h.npy"), Npy.of(false, "2, 1", 1e-6, 2e-6));
    design("design --ports 1 --channel", weak);
    Cli run = Cli.run("evaluate --design", folder.resolve("d.json"));
    assertThat(run.succeeds()).contains("1 x 2 x 1 (trial x point x user), mean SNR");
    assertThat(run.err()).contains("warning", "--noise");
  }

  @Test
  void aGridOfOneRowIsTheLine() throws IOException {
    assertThat(design("design --effort 0 --grid 1x80").get("digital"))
        .isEqualTo(design("design --effort 0").get("digital"));
  }

  @Test
  void aPathListIsRenderedWithItsElevation() throws IOException {
    Path paths = text("paths.csv", "user,gain_db,phase_deg,azimuth_deg,elevation_deg/0,0,0,0,30");
    JsonNode digital =
        design("design --grid 2x1 --spacing 1 --ports 2 --architecture fd --channel", paths)
            .get("digital");
    // The upper point lags by 2 pi sin(30 degrees), so the two entries cancel.
    for (String part : List.of("/re", "/im")) {
      assertThat(digital.at(part + "/0/0").asDouble() + digital.at(part + "/1/0").asDouble())
          .isCloseTo(0, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5,1/2,3.5",
        "Y;X/1;0,5/3,5;2",
        ",x,y/0,0.5,1/1,2,3.5",
        "# y x/1 0.5/3.5 2",
        "1,0.5,1,0/2,2,3.5,0",
        "Ring/z,Index,y,x/0,1,1,0.5/0,2,3.5,2"
      })
  void everySpellingGivesTheSamePoints(String content) throws IOException {
    Layout layout = PositionFiles.read(text("p.csv", content), null, Unit.WAVELENGTH, note -> {});
    assertThat(layout.points()).isEqualTo(2);
    assertThat(List.of(layout.x(0), layout.y(0), layout.x(1), layout.y(1), layout.z(1)))
        .containsExactly(0.5, 1.0, 2.0, 3.5, 0.0);
  }

  @Test
  void anArrayHasARowForEachPoint() throws IOException {
    Path file = Files.write(folder.resolve("p.npy"), Npy.of(true, "2, 2", 1, 2, 3, 4));
    assertThat(PositionFiles.read(file, null, Unit.WAVELENGTH, note -> {}).y(0)).isEqualTo(3);
    Files.write(file, Npy.of(false, "2, 4", 1, 2, 3, 4, 5, 6, 7, 8));
    Cli.run("design --positions", file).isRefused("transpose it");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,0.5/1,0.7|x or an index",
        "0,1/0.5,0.5|pandas",
        "0,5/0,7|two numbers or decimals",
        "x_mm,y/1,2|--position-unit mm",
        "x,y/mm,[mm]/1.5,2|--position-unit mm",
        "# x_cm,y_cm/1.5,2|not x, y, z",
        "x,X/1,2|second time",
        "index,x/1,0.5/0,0.7|does not count",
        "x,y/1,2/3|make the rows equal",
        "x,y/1,NaN|not a finite number",
        "x/1e12|within 1e9",
        "x,y|no row of numbers"
      })
  void doubtfulPositionsAreRefused(String content, String cause) throws IOException {
    Cli.run("design --positions", text("p.csv", content)).isRefused(cause);
  }

  @Test
  void contradictionsAreRefused() throws IOException {
    Path points = text("p.csv", "x,y/0,0/1,0/0,1");
    Cli.run(SMALL + " --grid 2x2 --positions", points).isRefused("both place the points");
    Cli.run(SMALL + " --spacing 0.1 --positions", points).isRefused("drop --spacing");
    Cli.run(SMALL + " --points 4 --positions", points).isRefused("has 3 points, but --points is 4");
    Cli.run(SMALL + " --positions", points, "--out", points).isRefused("input");
    assertThat(points).content().startsWith("x,y");
    Path channel = Files.write(folder.resolve("h.npy"), Npy.of(false, "2, 1", 1, 2));
    Cli.run("design --ports 1 --grid 3x3 --channel", channel).isRefused("has 9 points, not 2");
    Cli.run("design --grid 20").isRefused("ROWSxCOLUMNS");
    Cli.run("design --weights 1,,2").isRefused("not a list of weights");
    Cli.run("design --weights 1,2").isRefused("weights");
    Cli.run("design --phase-bits 0").isRefused("phase bits");
  }

  @Test
  void theTableShowsTheObjectiveAndTheRates() {
    assertThat(Cli.run(SMALL + " --trials 2 --weights 1,0").succeeds())
        .contains("weighted objective", "mean rate")
        .containsPattern("1 +0.0000 +0.0");
    assertThat(Cli.run(SMALL).succeeds()).contains("rate (bit/s/Hz)").doesNotContain("weight");
  }

  @Test
  void aPlaneIsDrawnWithBothCuts() throws IOException {
    Path plot = folder.resolve("p.svg");
    Cli.run(SMALL + " --grid 6x6 --plot", plot).succeeds();
    Path line = folder.resolve("line.svg");
    Cli.run(SMALL + " --plot", line).succeeds();
    assertThat(Files.readString(plot)).contains(">Mean gain (dB)<", ">Elevation (degrees)<");
    assertThat(Files.readString(line)).doesNotContain("Mean gain", "Elevation");
  }

  @Test
  void jsonPastItsLimitsIsRefused() throws IOException {
    Path file = text("d.json", "{\"a\":" + "[".repeat(5000));
    Cli.run("evaluate --design", file).isRefused("32 levels of nesting");
    text("d.json", "{\"precoder\":[" + "0,".repeat(1 << 20) + "0]}");
    Cli.run("evaluate --design", file).isRefused("entries a list");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((1L << 30) + 1);
    }
    Cli.run("evaluate --design", file).isRefused("MB for JSON");
  }
}
