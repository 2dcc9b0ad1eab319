package org.trihybrid.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trihybrid.benchmarks.suites.KitBenchmarks;
import org.trihybrid.jmhtools.forks.Catalogue;
import org.trihybrid.jmhtools.projects.NamedRows;
import org.trihybrid.jmhtools.report.Study;
import org.trihybrid.jmhtools.results.RowKey;

class MainTest {
  private final StringWriter output = new StringWriter();

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--backends mkl|no backend 'mkl'",
        "--methods fast,best|no solver 'best'",
        "--methods ldtfp|maximises ee",
        "--ports 4 --users 5|each user needs a port",
        "--ports 0|--ports must be from 1",
        "--points 20|do not fit",
        "--by lib|--by lib: no benchmark has several values",
        "--by backend --ports 8|leave out --ports"
      })
  void refusesBadInputBeforeWritingAnything(String flags, String cause) {
    assertThat(study(flags.split(" "))).isEqualTo(2);
    assertThat(output.toString()).contains(cause).hasLineCount(1);
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void aStudyOfTheFirstFormatOpensWhole() throws IOException {
    Path file = ReleaseTest.RELEASED.resolve("0dfbb99/study.json.gz");
    assertThat(study("--from", file.toString())).isZero();
    assertThat(Files.readAllLines(directory.resolve("out/study.csv"))).hasSize(1 + 41);
    String page = Files.readString(directory.resolve("out/study.html"));
    assertThat(page)
        .contains(
            "Use builtin.",
            "--fork-time 1500ms --budget 240s",
            "OpenBLAS kernel Haswell",
            "AMD EPYC");
    Study.read(file).omissions().forEach((what, why) -> assertThat(page).contains(what));
  }

  @Test
  void aStudyOfTheSecondFormatGivesTheAnswersOfItsRelease() throws IOException {
    Path file = ReleaseTest.RELEASED.resolve("bd9904e/study.json.gz");
    assertThat(study("--from", file.toString())).isZero();
    assertThat(Files.readAllLines(directory.resolve("out/study.csv"))).hasSize(1 + 25);
    assertThat(output.toString())
        .contains(
            "Use builtin. It is 1.49 times as fast as ejml (1.29 to 1.71).",
            "Use builtin newton. It is 1.84 times as fast as ejml newton (1.76 to 1.93).",
            "Use builtin at every size measured");
    assertThat(Files.readString(directory.resolve("out/study.csv")))
        .contains(",ratio_high,backend_percent\r\n");
  }

  @Test
  void theDefaultRowsAreOneOfEachLayer() {
    assertThat(new NamedRows().rows(Catalogue.own(), new KitBenchmarks()))
        .extracting(RowKey::shortName)
        .containsExactly(
            "FUpdateBenchmark.update", "EnergySolverBenchmark.solve", "DesignBenchmark.design");
  }

  private int study(String... flags) {
    List<String> args =
        new ArrayList<>(List.of("study", "--out", directory.resolve("out").toString()));
    args.addAll(List.of(flags));
    PrintWriter writer = new PrintWriter(output, true);
    return Main.commandLine().setOut(writer).setErr(writer).execute(args.toArray(String[]::new));
  }
}
