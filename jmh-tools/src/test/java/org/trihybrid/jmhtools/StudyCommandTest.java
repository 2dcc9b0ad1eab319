package org.trihybrid.jmhtools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trihybrid.jmhtools.forks.Project;
import org.trihybrid.jmhtools.results.JmhJson;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.results.Samples;

class StudyCommandTest {
  private final StringWriter output = new StringWriter();

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--quick|name a JMH jar with --jar",
        "--jar none.jar|none.jar is not a file",
        "--from none.json Work|leave out REGEX",
        "--budget 5|with its unit",
        "--forks 0|--forks must be from 1",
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

  @Test
  @Tag("slow")
  void racesAnotherProjectsJarAndRemembersWhatItRaced() throws IOException {
    String jar = Project.jar(directory.resolve("a.jar"), 1).toString();
    assertThat(
            study(
                "--jar",
                jar,
                "rare",
                "-p",
                "cost=none,spell",
                "-p",
                "kind=a",
                "--by",
                "cost",
                "--quick"))
        .isZero();
    assertThat(study("--from", directory.resolve("out/study.json").toString())).isZero();
    assertThat(output.toString()).containsPattern("(?s)(Use none. It is .*){2}");
  }

  private int study(String... flags) {
    List<String> args =
        new ArrayList<>(List.of("study", "--out", directory.resolve("out").toString()));
    args.addAll(List.of(flags));
    PrintWriter writer = new PrintWriter(output, true);
    return Main.commandLine().setOut(writer).setErr(writer).execute(args.toArray(String[]::new));
  }
}
