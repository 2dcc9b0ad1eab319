package org.trihybrid.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
  private static final String SMALL = " --points 20 --ports 3 --users 2 --effort 0";
  private static final String SWEEP =
      "sweep --vary max-power=-10dBm:20:10dBm --vary architecture=fc,pc" + SMALL;
  private static final Path FIXTURE = Path.of("src/test/resources/sweeps/version1");

  @TempDir static Path plain;
  @TempDir Path dir;

  @BeforeAll
  static void runPlainly() {
    Cli.run(SWEEP + " --trials 7 --threads 1 --out", plain).succeeds();
  }

  @Test
  void aRowHoldsWhatDesignGivesForItsTrial() throws IOException {
    Path csv = dir.resolve("one.csv");
    Cli.run("design --max-power 10dBm --architecture pc --trials 7" + SMALL + " --out", csv)
        .succeeds();
    String[] design = Files.readAllLines(csv).get(7).split(",", -1);
    String[] row = Files.readAllLines(plain.resolve("trials.csv")).get(28).split(",", -1);
    assertThat(row).startsWith("6", "3", "10dBm", "pc");
    assertThat(Double.valueOf(row[4])).isEqualTo(Double.valueOf(design[1]));
    assertThat(Double.valueOf(row[5])).isEqualTo(Double.valueOf(design[2]));
    assertThat(Files.readAllLines(plain.resolve("summary.csv")).get(1))
        .startsWith("0,'-10dBm,fc,7,");
    assertThat(plain.resolve("se.svg")).content().contains("<svg");
    assertThat(plain.resolve("ee.png")).isNotEmptyFile();
  }

  @Test
  void moreTrialsAndThreadsExtendARunAndFewerLoseNothing() {
    Cli.run(SWEEP + " --trials 2 --out", dir).succeeds();
    Cli.run(SWEEP + " --trials 7 --threads 3 --noise 0.01W --out", dir).succeeds();
    assertSameAsPlain(dir);
    assertThat(Cli.run(SWEEP + " --trials 3 --out", dir).succeeds()).contains("of 3 trials");
    assertThat(dir.resolve("trials.csv")).hasSameBinaryContentAs(plain.resolve("trials.csv"));
  }

  @Test
  void shardsMergeIntoThePlainRun() {
    Cli.run(SWEEP + " --trials 7 --shard 2/3 --out", dir).succeeds();
    Cli.run("merge", dir).isRefused("missing; run them, and merge again: 1/3, 3/3");
    Cli.run(SWEEP + " --trials 7 --shard 3/3 --out", dir).succeeds();
    Cli.run(SWEEP + " --trials 7 --seed 2 --shard 1/3 --out", dir.resolve("other")).succeeds();
    Cli.run("merge --out", dir, dir, dir.resolve("other")).isRefused("seed: 1 against 2");
    Cli.run(SWEEP + " --trials 4 --shard 1/3 --out", dir).succeeds();
    Cli.run("merge", dir).isRefused("1/3 (8 of 12 rows)");
    Cli.run(SWEEP + " --trials 7 --shard 1/3 --out", dir).succeeds();
    Cli.run("merge --out", dir, dir, dir.resolve("shard-1-of-3")).isRefused("both shard 1/3");
    Cli.run("merge", dir).succeeds();
    assertSameAsPlain(dir);
  }

  @Test
  void otherSettingsNeverMixWithOldRows() throws IOException {
    byte[] rows = Files.readAllBytes(plain.resolve("trials.csv"));
    Cli.run(SWEEP + " --paths 2 --out", plain).isRefused("paths: 4 against 2");
    Cli.run(SWEEP.replace("fc,pc", "pc,fc") + " --out", plain).isRefused("architecture=pc,fc");
    Cli.run(SWEEP.replace(" --effort 0", "") + " --out", plain).isRefused("effort: 0 against 5");
    assertThat(plain.resolve("trials.csv")).hasBinaryContent(rows);
    Files.writeString(dir.resolve("summary.csv"), "mine");
    Cli.run(SWEEP + " --out", dir).isRefused("holds summary.csv, but no sweep.json");
  }

  @Test
  void aChannelFileMayMoveButNotChange() throws IOException {
    String sweep = "sweep --ports 2 --spacing 0.5 --shard 1/1 --out";
    Path file = Files.writeString(dir.resolve("h.csv"), "1+1j,2\n3,4j\n1,-1\n");
    Cli.run(sweep, dir, "--channel", file).succeeds();
    Path moved = Files.move(file, dir.resolve("g.csv"));
    Cli.run(sweep, dir, "--channel", moved).succeeds();
    Cli.run(sweep, dir, "--channel", moved, "--trials", 2).isRefused("holds only 1");
    Files.writeString(moved, "1+1j,2\n3,4j\n1,-2\n");
    Cli.run(sweep, dir, "--channel", moved).isRefused("channel: sha256:");
  }

  @Test
  void readsAScenarioFromWindowsAndKeepsItsTextInert() throws IOException {
    Files.writeString(dir.resolve("=a,<b>.csv"), "1+1j,2\n3,4j\n1,-1\n");
    Path file = dir.resolve("study.txt");
    Files.writeString(
        file,
        "format = 1\r\nports = 9 # replaced\r\nspacing = 0.5\r\nvary channel = [=a,<b>.csv]\r\n"
            + "vary weights = [1,1],[2,1]\r\nwith phase-bits = default,2\r\n",
        StandardCharsets.UTF_16);
    Cli.run("sweep --ports 2 --out", dir, file).succeeds();
    assertThat(Files.readAllLines(dir.resolve("trials.csv")).get(2))
        .startsWith("0,1,\"'=a,<b>.csv\",\"2,1\",2,");
    assertThat(dir.resolve("se.svg")).content().doesNotContain("<b>");
  }

  @Test
  void plotsSpeakInWordsAndSpareTheUsersOwnPdf() throws IOException {
    Files.writeString(dir.resolve("ee.pdf"), "%PDF-1.5 from a drawing program");
    String flags =
        "sweep --trials 2 --effort 0 --vary phase-bits=2,default --vary max-power=20dBm,default"
            + " --vary architecture=fc,pc --out";
    Cli.run(flags, dir).succeeds();
    assertThat(dir.resolve("se.svg"))
        .content()
        .contains(
            ">Phase shifter bits<",
            ">Continuous phases<",
            ">Maximum transmit power = 20 dBm, fully connected<",
            ">Maximum transmit power = 30 dBm, partially connected<")
        .doesNotContain("default");
    byte[] first = Files.readAllBytes(dir.resolve("se.pdf"));
    Cli.run(flags.replace("trials 2", "trials 3"), dir).succeeds();
    assertThat(Files.readAllBytes(dir.resolve("se.pdf"))).isNotEqualTo(first);
    assertThat(dir.resolve("ee.pdf")).hasContent("%PDF-1.5 from a drawing program");
  }

  @Test
  void goesOnFromAFolderOfFormatOne() throws IOException {
    for (String name : List.of("sweep.json", "trials.csv", "ahead.txt")) {
      Files.copy(FIXTURE.resolve(name), dir.resolve(name));
    }
    Cli.run("sweep --out", dir, FIXTURE.resolve("scenario.txt")).succeeds();
    List<String> stored = Files.readAllLines(FIXTURE.resolve("trials.csv"));
    assertThat(Files.readAllLines(dir.resolve("trials.csv")))
        .hasSize(13)
        .containsAll(stored.subList(0, stored.size() - 1))
        .contains(Files.readString(FIXTURE.resolve("ahead.txt")).strip().split(" ", 2)[1]);
    assertThat(dir.resolve("ahead.txt")).doesNotExist();
    Path manifest = dir.resolve("sweep.json");
    Files.writeString(manifest, Files.readString(manifest).replaceFirst(": 1,", ": 4,"));
    Cli.run("merge", dir).isRefused("its format is 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --vary power=1W | 'power' is not a setting
          --vary ports | has no values
          --vary ports=8,40 | the case ports=40: 40 ports do not fit
          --vary max-power=0:5:10 | has no unit
          --vary max-power=1W,30dBm | repeats max-power=1W
          --vary max-power=0dBm:5:1W | mixes units
          --vary noise=-200dBm | above the limit of 120 dB
          --vary ports=8:1:4 | never reaches its end
          --vary ports=4,,8 | empty value
          --vary weights=[1,1 | do not pair up
          --vary seed=1:1e9 | at most 10000 cases
          --vary ports=4,8 --with points=80 | differ in length
          --with points=80 | follows no varied setting
          --vary ports=4 --ports 8 | both set and varied
          --vary ports=4 --vary ports=8 | varied twice
          --vary trials=1,2 | cannot be varied
          --trials 0 | trials must be
          --threads 0 | threads must be
          --shard 0/3 | is not a shard
          """)
  void refusesBeforeItWritesAnything(String flags, String cause) {
    Cli.run("sweep " + flags + " --out", dir.resolve("new")).isRefused(cause);
    assertThat(dir).isEmptyDirectory();
  }

  private static void assertSameAsPlain(Path folder) {
    for (String name : List.of("trials.csv", "summary.csv", "sweep.json", "se.png")) {
      assertThat(folder.resolve(name)).hasSameBinaryContentAs(plain.resolve(name));
    }
  }
}
