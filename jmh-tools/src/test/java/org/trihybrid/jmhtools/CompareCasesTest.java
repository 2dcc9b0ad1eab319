package org.trihybrid.jmhtools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small made-up files, each of a kind that real projects have. */
class CompareCasesTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "group-base.json group-new.json|1|REGRESSION: 10 times slower in Q.rw:write|1 row: 0.90 % slower",
        "group-base.json group-new.json --threshold=:write=1000%|0|PASS|3 pass",
        "group-base.json group-new.json --gate-rise=write|0|PASS|write 10 times lower",
        "aux-base.json aux-new.json|0|PASS|2 secondary metrics, such as instructions 10 times higher",
        "aux-base.json aux-new.json --gate-rise=misses|1|misses 10 times higher|1 secondary metric,",
        "aux-base.json aux-new.json --gate-rise=misses=1000%|0|PASS|2 pass",
        "aux-base.json aux-new.json --gate-fall=misses|0|PASS|For the better: misses",
        "aux-new.json aux-base.json --gate-fall=misses|1|misses 10 times lower|For the worse: misses",
        "faster-base.json aux-new.json --gate-rise=misses|3|1 missing|Only NEW has misses",
        "aux-base.json aux-new.json --gate-rise=miss|2|'miss'|instructions, misses",
        "aux-base.json aux-new.json --gate-rise=misses --gate-fall=misses|2|both|keep one",
        "aux-base.json aux-new.json --gate-rise=objective|2|always judged|--objective-threshold",
        "tail-base.json tail-new.json|0|PASS|such as p0.99 10 times higher",
        "tail-base.json tail-new.json --gate-rise=p0.99|1|p0.99 10 times higher|20.62 ms/op",
        "kotlinx-base.json kotlinx-new.json|3|10 times slower|1.00 ms to 10.0 ms",
        "onefork-base.json onefork-new.json|3|10 times slower in A.run, unproved|-f 5",
        "csv-base.csv csv-new.csv|3|10 times slower in A.run, unproved|No raw data",
        "faster-base.json faster-new.json|0|PASS: 10 times faster in A.run (|Geometric mean",
        "joined-base.json joined-new.json|1|10 times slower|3+3",
        "--base run0-base.json run1-base.json run2-base.json --new run0-new.json run1-new.json --new run2-new.json|1|10 times slower|3+3",
        "--base run0-base.json run0-base.json --new run0-new.json run0-new.json|3|unproved|1+1",
        "--base run0-base.json joined-base.json --new joined-new.json|1|slower|BASE repeats 1 fork;",
        "--base joined-base.json csv-base.csv --new joined-new.json|1|slower|leaves out 1 score",
        "--base run0-base.json run0-new.json --new run0-new.json|2|in both BASE and NEW|one side",
        "run0-base.json run1-base.json run0-new.json|2|--base PATH...|--new",
        "run0-base.json --new run0-new.json|2|--base PATH...|--new",
        "one.json.gz faster-new.json|0|10 times faster|5+5",
        "same50-base.json same50-new.json|3|32 inconclusive, 18 pass|forks a side would decide all 32",
        "threads4.json threads4.json|0|PASS|(thrpt, -t 4)  time  10.0 ms"
      })
  void givesTheRightResult(String words, int code, String headline, String text) {
    CompareRun run =
        CompareRun.of(
            Arrays.stream(words.split(" ")).map(w -> w.startsWith("--") ? w : sample(w)).toArray());
    assertThat(run.code()).as(run.text()).isEqualTo(code);
    assertThat(run.headline()).contains(headline);
    assertThat(run.text()).contains(text);
  }

  @Test
  void poolsFoldersAndNeverWritesOverTheirFiles() throws IOException {
    Path base = Files.createDirectory(directory.resolve("base"));
    Path now = Files.createDirectory(directory.resolve("new"));
    assertThat(CompareRun.of(base, now).text()).contains("holds no .json");
    for (int run = 0; run < 3; run++) {
      Files.copy(sample("run" + run + "-base.json"), base.resolve(run + ".json"));
      Files.copy(sample("run" + run + "-new.json"), now.resolve(run + ".json"));
    }
    Files.writeString(base.resolve("run.log"), "# JMH version: 1.37");
    assertThat(CompareRun.of(base, now).text()).contains("REGRESSION", "3+3", "NEW pools 3 files");
    assertThat(CompareRun.of(base, now, "--junit", now.resolve("2.json")).code()).isEqualTo(2);
    assertThat(now.resolve("2.json")).hasSameBinaryContentAs(sample("run2-new.json"));
  }

  @Test
  void everyReportHasTheSummaryAndWhatWasNotJudged() throws IOException {
    Path markdown = directory.resolve("r.md");
    Path xml = directory.resolve("r.xml");
    CompareRun.of(
        sample("faster-new.json"), sample("aux-new.json"), "--markdown", markdown, "--junit", xml);
    assertThat(markdown).content().startsWith("**REGRESSION: 10 times slower");
    for (Path report : List.of(markdown, xml)) {
      assertThat(report)
          .content()
          .contains("Geometric mean", "instructions", "misses", "only in NEW");
    }
  }

  @Test
  void jsonHasEachRowsVerdictRatioAndInterval() throws IOException {
    Path file = directory.resolve("report.json");
    assertThat(
            CompareRun.of(sample("group-base.json"), sample("group-new.json"), "--json", file)
                .code())
        .isEqualTo(1);
    JsonNode json = new ObjectMapper().readTree(file.toFile());
    assertThat(json.at("/verdict").asText()).isEqualTo("regression");
    assertThat(json.at("/rows"))
        .hasSize(3)
        .allMatch(row -> row.at("/jvms/current/name").isTextual())
        .filteredOn(row -> row.at("/verdict").asText().equals("regression"))
        .singleElement()
        .satisfies(
            row -> {
              assertThat(row.at("/benchmark").asText()).endsWith("Q.rw:write");
              assertThat(row.at("/findings/0/ratio").asDouble()).isCloseTo(10, within(1e-6));
              assertThat(row.at("/findings/0/low").asDouble()).isStrictlyBetween(9.9, 10.0);
            });
  }

  private static Path sample(String name) {
    try {
      return Path.of(
          Objects.requireNonNull(CompareCasesTest.class.getResource("cases/" + name)).toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
