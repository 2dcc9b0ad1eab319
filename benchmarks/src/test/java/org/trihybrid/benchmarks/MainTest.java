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
import org.trihybrid.benchmarks.report.Study;
import org.trihybrid.benchmarks.results.JmhJson;
import org.trihybrid.benchmarks.results.Row;
import org.trihybrid.benchmarks.results.Samples;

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
        "--budget 5|with its unit",
        "--forks 0|--forks must be from 1",
        "--by lib|name them with --from",
        "--from none.json|does not exist",
        "--from none.json --quick|leave out --quick"
      })
  void refusesBadInputBeforeWritingAnything(String flags, String cause) {
    assertThat(study(flags.split(" "))).isEqualTo(2);
    assertThat(output.toString()).contains(cause).hasLineCount(1);
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void namesStayTextInEveryOutput() throws IOException {
    List<Row> rows = new ArrayList<>();
    for (String backend : List.of("</script><b>x", "=1+1")) {
      for (int ports : new int[] {8, 16}) {
        rows.add(
            Samples.row(
                Samples.key("<script>.run", "backend=" + backend + " ports=" + ports),
                1,
                ports,
                1.001 * ports));
      }
    }
    Path file = directory.resolve("stored.json");
    JmhJson.write(file, rows);

    assertThat(study("--from", file.toString())).isZero();
    assertThat(output.toString()).contains("A tie: </script><b>x and =1+1");
    assertThat(Files.readString(directory.resolve("out/study.html")))
        .contains("&lt;script&gt;.run", "&lt;/script&gt;&lt;b&gt;x")
        .doesNotContain("<script", "<b>x", "src=", "<link");
    assertThat(Files.readString(directory.resolve("out/study.md"))).doesNotContain("<");
    assertThat(Files.readString(directory.resolve("out/study.csv"))).contains(",'=1+1,");
  }

  @Test
  void aStudyOfTheFirstFormatOpensWhole() throws IOException {
    Path file = Samples.released("0dfbb99/study.json", directory);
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
    Path file = Samples.released("bd9904e/study.json", directory);
    assertThat(study("--from", file.toString())).isZero();
    assertThat(Files.readAllLines(directory.resolve("out/study.csv"))).hasSize(1 + 25);
    assertThat(output.toString())
        .contains(
            "Use builtin. It is 1.49 times as fast as ejml (1.29 to 1.71).",
            "Use builtin newton. It is 1.84 times as fast as ejml newton (1.76 to 1.93).");
  }

  @Test
  void anotherProjectsResultsAreComparedAlongAParameter() throws IOException {
    String file = Samples.resource("lib-base.json", directory).toString();
    for (String[] flags :
        List.of(new String[] {"--from", file}, new String[] {"--from", file, "--by", "lib"})) {
      output.getBuffer().setLength(0);
      assertThat(study(flags)).isZero();
      assertThat(output.toString())
          .contains("It is 3.00 times as fast as q", "Use p in 2 of 2 comparisons.");
    }
    assertThat(study("--from", file, "--by", "lob")).isEqualTo(2);
    assertThat(output.toString()).contains("choose from [dim, lib]");
  }

  private int study(String... flags) {
    List<String> args =
        new ArrayList<>(List.of("study", "--out", directory.resolve("out").toString()));
    args.addAll(List.of(flags));
    PrintWriter writer = new PrintWriter(output, true);
    return Main.commandLine().setOut(writer).setErr(writer).execute(args.toArray(String[]::new));
  }
}
