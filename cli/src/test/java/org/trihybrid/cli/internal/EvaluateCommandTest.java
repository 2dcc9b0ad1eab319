package org.trihybrid.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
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
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;

class EvaluateCommandTest {
  @TempDir Path folder;

  static Path fixture(String extension) {
    return Path.of("src/test/resources/designs/version1." + extension);
  }

  /** Reads a column that comes before any quoted text. */
  private static List<String> column(Path csv, String name) throws IOException {
    List<String> lines = Files.readAllLines(csv);
    int index = List.of(lines.get(0).split(",")).indexOf(name);
    return lines.stream().skip(1).map(line -> line.split(",", -1)[index]).toList();
  }

  private static Matrix columnOf(double... values) {
    Matrix matrix = Mat5.newMatrix(values.length, 1);
    for (int row = 0; row < values.length; row++) {
      matrix.setDouble(row, values[row]);
    }
    return matrix;
  }

  private Path mat(String name, MatFile content) throws IOException {
    Mat5.writeToFile(content, folder.resolve(name).toFile());
    return folder.resolve(name);
  }

  /** One user, whose gains are 1 and 2. */
  private Path channel() throws IOException {
    return Files.write(folder.resolve("h.npy"), Npy.of(false, "2, 1", 1, 2));
  }

  private Cli evaluate(String json, Object... flags) throws IOException {
    Path design = Files.writeString(folder.resolve("d.json"), json.replace('\'', '"'));
    Object[] all = Arrays.copyOf(flags, flags.length + 2);
    all[flags.length] = "--design=" + design;
    all[flags.length + 1] = "--channel=" + channel();
    return Cli.run("evaluate --spacing 0.5", all);
  }

  @Test
  void everyFormatRoundTripsToTheSameBits() throws IOException {
    Random random = new Random(5);
    Path expected = folder.resolve("design.csv");
    Path actual = folder.resolve("scores.csv");
    for (int run = 0; run < 12; run++) {
      int users = 1 + random.nextInt(3);
      String flags =
          "design --effort 0 --points 16 --spacing 0.25 --noise 3dBm --max-power 2W"
              + (" --users " + users + " --ports " + (users + random.nextInt(3)))
              + (" --trials " + (1 + random.nextInt(3)) + " --seed " + random.nextLong())
              + (" --architecture " + List.of("fc", "pc", "fd").get(run % 3))
              + (" --objective " + (random.nextBoolean() ? "se" : "ee"));
      List<Path> files =
          List.of(folder.resolve("d.json"), folder.resolve("d.mat"), folder.resolve("d.npz"));
      Cli.run(
              flags,
              "--out",
              expected,
              "--out",
              files.get(0),
              "--out",
              files.get(1),
              "--out",
              files.get(2))
          .succeeds();
      for (Path file : files) {
        Cli.run("evaluate --design", file, "--out", actual).succeeds();
        for (String name : List.of("objective", "energyEfficiency", "sinr_0", "point_0")) {
          assertThat(column(actual, name)).as(flags + file).isEqualTo(column(expected, name));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "mat", "npz"})
  void versionOneStillOpens(String extension) throws IOException {
    Path scores = folder.resolve("s.csv");
    Cli.run("evaluate --design", fixture(extension), "--out", scores).succeeds();
    assertThat(Double.parseDouble(column(scores, "spectralEfficiency").get(1)))
        .isCloseTo(12.836163088432706, within(1e-9));
  }

  @Test
  void flagsOverrideTheStoredSettings() {
    Cli tighter = Cli.run("evaluate --max-power 0.5W --design", fixture("mat"));
    assertThat(tighter.code()).isEqualTo(1);
    assertThat(tighter.out()).contains("trial 1: the transmit power is 1", "limit of 0.5");
    Cli.run("evaluate --trials 3 --design", fixture("npz")).isRefused("2 designs");
    Cli.run("evaluate --users 1 --design", fixture("npz")).isRefused("serves 2 users");
    Cli.run("evaluate --effort 3 --design", fixture("npz")).isRefused("--effort");
  }

  @Test
  void oneDesignIsScoredOnManyChannels() {
    Path design = folder.resolve("d.npz");
    Cli.run("design --array fpa --out", design).succeeds();
    assertThat(Cli.run("evaluate --trials 60 --design", design).succeeds())
        .contains("60/60", "10 more");
  }

  @Test
  void theStoredChannelIsFoundBesideAMovedDesignAndIsNeverOverwritten() throws IOException {
    Path design = folder.resolve("d.mat");
    Path channel = Files.move(channel(), folder.resolve("h.csv"));
    Cli.run("design --ports 1 --channel", channel, "--out", design).succeeds();
    Path moved = Files.createDirectory(folder.resolve("moved"));
    design = Files.move(design, moved.resolve("d.mat"));
    channel = Files.move(channel, moved.resolve("h.csv"));
    // log2(1 + 4 / 0.01)
    assertThat(Cli.run("evaluate --design", design).succeeds()).contains("8.6475");
    Cli.run("evaluate --design", design, "--out", channel).isRefused("is the input");
    Files.delete(channel);
    Cli.run("evaluate --design", design).isRefused("give --channel");
  }

  @Test
  void scoresAnotherSolversDesign() throws IOException {
    // |0.6 + 2 * 0.8j|^2 = 2.92, and |0.6 + 2 * 0.8|^2 = 4.84, over a noise of 0.01.
    assertThat(evaluate("{'precoder': {'re': [[0.6], [0]], 'im': [[0], [0.8]]}}").succeeds())
        .contains("8.1948", "architecture fd");
    MatFile swapped =
        Mat5.newMatFile()
            .addArray("selection", columnOf(2, 1))
            .addArray("precoder", columnOf(0.8, 0.6));
    assertThat(
            Cli.run("evaluate --spacing 1 --design", mat("d.mat", swapped), "--channel", channel())
                .succeeds())
        .contains("8.9218");
    Cli.run("evaluate --design", folder.resolve("d.mat")).isRefused("names no channel");
    Cli broken = evaluate("{'selection': [1, 1], 'analog': [1, 0.5], 'digital': 1}");
    assertThat(broken.code()).isEqualTo(1);
    assertThat(broken.out()).contains("too close", "modulus 0.5", "1.25");
  }

  @Test
  void refusesAMatFileThatIsNewerOrCountsFromZero() throws IOException {
    MatFile file =
        Mat5.newMatFile()
            .addArray("selection", columnOf(0, 1))
            .addArray("precoder", columnOf(1, 0));
    Cli.run("evaluate --design", mat("a.mat", file)).isRefused("whole numbers from 1");
    Cli.run("evaluate --design", mat("b.mat", file.addArray("format", columnOf(4))))
        .isRefused("version 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'designs': 7, 'format': 4}| format version 4",
        "{'designs': []}| no design",
        "[1]| not a JSON object",
        "{'precoder': [1, 0]} {}| end of the file",
        "{'precoder': [1, 0], 'precoder': [0, 1]}| Duplicate",
        "{'precoder': [1, NaN]}| NaN at row 1",
        "{'precoder': [[1], [0, 1]]}| ragged",
        "{'precoder': {'re': [1, 0], 'imag': [0, 1]}}| both re and im",
        "{'precoder': [1]}| no selection",
        "{'analog': [1, 1]}| no digital",
        "{'selection': [0.5, 1], 'precoder': [1, 0]}| whole numbers",
        "{'selection': [1, 2], 'precoder': [1, 0]}| from 0 to 1",
        "{'settings': {'out': 'x.csv'}, 'precoder': [1, 0]}| unknown setting",
        "{'settings': {'noise': 3}, 'precoder': [1, 0]}| has no unit"
      })
  void refusesWithTheCause(String json, String cause) throws IOException {
    evaluate(json).isRefused(cause);
  }
}
