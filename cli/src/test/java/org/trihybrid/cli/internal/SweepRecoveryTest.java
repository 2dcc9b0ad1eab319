package org.trihybrid.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A sweep's rows survive other programs, other builds and cases that cannot be solved. */
class SweepRecoveryTest {
  private static final String SMALL = " --points 20 --users 2 --effort 0";
  private static final String SWEEP =
      "sweep --vary architecture=fc,pc --ports 3 --shard 1/1" + SMALL;

  @TempDir Path dir;

  private Path file(String name) {
    return dir.resolve("shard-1-of-1").resolve(name);
  }

  private Cli run(String flags) {
    return Cli.run(SWEEP + " " + flags + " --out", dir);
  }

  /** Returns the rows of six trials, and leaves those of four. */
  private String fourOfSix() throws IOException {
    run("--trials 6").succeeds();
    List<String> lines = Files.readAllLines(file("trials.csv"));
    Files.writeString(file("trials.csv"), String.join("\n", lines.subList(0, 9)) + "\n");
    return String.join("\n", lines) + "\n";
  }

  private void change(String name, UnaryOperator<String> edit) throws IOException {
    Files.writeString(file(name), edit.apply(Files.readString(file(name))));
  }

  @ParameterizedTest
  @CsvSource({"false, true", "true, false", "true, true"})
  void rowsMayGetAMarkAndWindowsLineEnds(boolean mark, boolean windows) throws IOException {
    String right = fourOfSix();
    change(
        "trials.csv",
        rows ->
            (mark ? Character.toString(0xfeff) : "")
                + (windows ? rows.replace("\n", "\r\n") : rows));
    run("--trials 6").succeeds();
    assertThat(Files.readString(file("trials.csv"))).isEqualTo(right);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 9, 15})
  void roundedValuesAreNoticedAndRepaired(int digits) throws IOException {
    String right = fourOfSix();
    change(
        "trials.csv",
        rows ->
            Pattern.compile("\\d+\\.\\d+")
                .matcher(rows)
                .replaceAll(
                    found ->
                        new BigDecimal(found.group())
                            .round(new MathContext(digits))
                            .toPlainString()));
    String rounded = Files.readString(file("trials.csv"));
    Cli refused = run("--trials 6");
    refused.isRefused("are rounded");
    assertThat(refused.err()).contains("--repair").doesNotContain("delete");
    run("--trials 6 --repair").succeeds();
    assertThat(Files.readString(file("trials.csv"))).isEqualTo(right);
    assertThat(Files.readString(file("trials.csv.damaged-1"))).isEqualTo(rounded);
  }

  @Test
  void aRepairKeepsTheGoodRowsAfterABadOne() throws IOException {
    String right = fourOfSix();
    change("trials.csv", rows -> rows.replace("\n0,1,", "\n0,1,?"));
    run("--trials 6").isRefused("line 3");
    assertThat(run("--trials 6 --repair").err()).contains("7 good rows stay");
    assertThat(Files.readString(file("trials.csv"))).isEqualTo(right);
  }

  @Test
  void anotherBuildGoesOnAndSaysSo() throws IOException {
    assertThat(run("--trials 2").err()).doesNotContain("builds");
    assertThat(run("--trials 3").err()).doesNotContain("builds");
    change("builds.csv", builds -> builds.replaceAll("crc-\\w+", "crc-older"));
    assertThat(run("--trials 5").err()).contains("6 by crc-older, 4 by crc-");
    assertThat(Cli.run("merge", dir).err()).contains("6 by crc-older, 4 by crc-");
    assertThat(dir.resolve("builds.csv")).hasSameTextualContentAs(file("builds.csv"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aLateTrialPastTheLimitIsNamed(int seed) {
    // At this noise only a rare channel is past the limit on the SNR.
    String flags = "--threads 1 --seed " + seed + " --noise=-82dBm --trials ";
    Cli refused = run(flags + 1000);
    refused.isRefused("ends the sweep before that trial");
    int late = Integer.parseInt(refused.err().replaceAll("(?s).*--trials (\\d+).*", "$1"));
    run(flags + late).succeeds();
    run(flags + (late + 1)).isRefused("the case architecture=fc: trial " + late);
  }

  @Test
  void impossibleCasesCanBeSkipped() throws IOException {
    String sweep = "sweep --vary ports=1,2,40,3 --trials 3" + SMALL;
    Cli.run(sweep + " --out", dir).isRefused("2 of the 4 cases are impossible; --skip-impossible");
    for (String shard : List.of("1/2", "2/2")) {
      assertThat(Cli.run(sweep + " --skip-impossible --shard " + shard + " --out", dir).err())
          .contains("2 of the 4 cases are skipped");
    }
    assertThat(Cli.run("merge", dir).succeeds()).contains("skipped");
    assertThat(
            Files.readAllLines(dir.resolve("trials.csv")).stream()
                .skip(1)
                .map(row -> row.substring(0, 5)))
        .containsExactly("0,1,2", "0,3,3", "1,1,2", "1,3,3", "2,1,2", "2,3,3");
    assertThat(Files.readAllLines(dir.resolve("summary.csv")).get(3)).startsWith("2,40,0,,");
  }

  @Test
  void aReportFollowsASymbolicLink() throws IOException {
    run("--trials 2").succeeds();
    Cli.run("merge", dir).succeeds();
    Path elsewhere = Files.writeString(dir.resolve("kept.csv"), "old");
    Files.delete(dir.resolve("summary.csv"));
    Files.createSymbolicLink(dir.resolve("summary.csv"), elsewhere);
    Cli.run("merge", dir).succeeds();
    assertThat(dir.resolve("summary.csv")).isSymbolicLink();
    assertThat(elsewhere).content().startsWith("case,");
  }
}
