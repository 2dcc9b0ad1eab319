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
        "--ports 4 --users 5|each user needs a port",
        "--ports 0|--ports must be from 1",
        "--points 20|do not fit",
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
                ports + 1));
      }
    }
    Path file = directory.resolve("stored.json");
    JmhJson.write(file, rows);

    assertThat(study("--from", file.toString())).isZero();
    assertThat(output.toString()).contains("tie: </script><b>x, =1+1");
    assertThat(Files.readString(directory.resolve("out/study.html")))
        .contains("&lt;script&gt;.run", "\\u003c/script>", "var uPlot")
        .doesNotContain("<script>.run", "<b>x", "src=", "<link");
    assertThat(Files.readString(directory.resolve("out/study.md"))).doesNotContain("<");
    assertThat(Files.readString(directory.resolve("out/study.csv"))).contains(",'=1+1,");
  }

  private int study(String... flags) {
    List<String> args =
        new ArrayList<>(List.of("study", "--out", directory.resolve("out").toString()));
    args.addAll(List.of(flags));
    PrintWriter writer = new PrintWriter(output, true);
    return Main.commandLine().setOut(writer).setErr(writer).execute(args.toArray(String[]::new));
  }
}
