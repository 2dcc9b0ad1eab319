package org.trihybrid.jmhtools.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsTest {
  private static final RowKey KEY = Samples.key("A.b", "ports=8");

  @TempDir Path directory;

  @Test
  void mergedForksSurviveTheFile() throws IOException {
    Machine machine = new Machine(Map.of("cpu", "Z80"));
    Path file = directory.resolve("r.json");
    JmhJson.write(
        file, List.of(Samples.row(KEY, 7, 10).on(machine).merge(Samples.row(KEY, 7, 14))));

    Row row = ResultFiles.read(file).get(0);
    assertThat(row.key()).isEqualTo(KEY);
    assertThat(row.machine()).isEqualTo(machine);
    assertThat(row.primary().forkMeans()).containsExactly(10, 14);
    assertThat(row.primary().score()).isEqualTo(12);
    assertThat(row.json().path("forks").asInt()).isEqualTo(2);
    assertThat(row.secondary().get(Row.OBJECTIVE).score()).isEqualTo(28);
    assertThat(row.secondaryMean(Row.OBJECTIVE)).isEqualTo(7);
  }

  @Test
  void readsHistogramsThroughputAndOldNames() throws IOException {
    String text =
        """
        [{"benchmark": "A.b", "mode": "sample", "primaryMetric": {"score": 2, "scoreUnit": "ms/op",
           "rawDataHistogram": [[[[1, 3], [5, 1]]]]},
          "secondaryMetrics": {"·gc.alloc.rate.norm": {"score": "+INF", "scoreUnit": "B/op"}}},
         {"benchmark": "A.b", "mode": "thrpt", "primaryMetric": {"score": 4, "scoreUnit": "ops/s"}}]
        """;
    List<Row> rows = ResultFiles.read(Files.writeString(directory.resolve("r.json"), text));
    assertThat(rows.get(0).time().mean()).isEqualTo(0.002);
    assertThat(rows.get(0).secondaryMean(Row.ALLOCATION)).isInfinite();
    assertThat(rows.get(1).time().mean()).isEqualTo(0.25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|empty",
        "[]|no results",
        "[{\"mode\": \"av|cut off",
        "# JMH version: 1.37|console log",
        "{}|not a list",
        "[1]|lacks",
        "[a,b]|not JSON",
        "a,b|neither",
        "Benchmark,Mode,Threads,Samples,Score,Unit|no results"
      })
  void namesWhatIsWrongWithAFile(String text, String cause) throws IOException {
    Path file = Files.writeString(directory.resolve("r.json"), text);
    assertThatThrownBy(() -> ResultFiles.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("r.json", cause);
  }

  @Test
  void namesAGzipFileThatIsCutOff() throws IOException {
    Path file = Files.write(directory.resolve("r.json.gz"), new byte[] {0x1F, (byte) 0x8B, 8, 0});
    assertThatThrownBy(() -> ResultFiles.read(file))
        .hasMessageContainingAll("r.json.gz", "cut off");
  }

  @Test
  void intervalsCoverTheTruthAsOftenAsTheyClaim() {
    Random random = new Random(1);
    int meanMisses = 0;
    int ratioMisses = 0;
    for (int trial = 0; trial < 2000; trial++) {
      ForkValues a =
          new ForkValues(random.doubles(4).map(u -> 10 + random.nextGaussian()).toArray());
      ForkValues b =
          new ForkValues(random.doubles(6).map(u -> 50 + random.nextGaussian()).toArray());
      meanMisses += a.interval().excludes(10) ? 1 : 0;
      ratioMisses += b.over(a, 0.05).excludes(5) ? 1 : 0;
    }
    assertThat(meanMisses / 2000.0).isCloseTo(0.05, within(0.015));
    assertThat(ratioMisses / 2000.0).isCloseTo(0.05, within(0.015));
    assertThat(new ForkValues(3).interval().low()).isNaN();
  }
}
