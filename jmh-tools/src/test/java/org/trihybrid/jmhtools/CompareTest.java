package org.trihybrid.jmhtools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trihybrid.jmhtools.results.JmhJson;
import org.trihybrid.jmhtools.results.Machine;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.results.Samples;
import org.w3c.dom.Element;

class CompareTest {
  private static final RowKey KEY = Samples.key("A.b", "ports=8");
  private static final Row STEADY = Samples.row(KEY, 7, 100, 101, 99);

  private final StringBuilder output = new StringBuilder();

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "avgt, us/op, 100 101 99, us/op, 120 121 119, 1, 1.200",
    "avgt, us/op, 100 101 99, us/op, 80 81 79, 0, 0.800",
    "ss, us/op, 100 101 99, ms/op, 0.103 0.104 0.102, 0, 1.030",
    "thrpt, ops/s, 100 101 99, ops/s, 80 80.8 79.2, 1, 1.250",
    "thrpt, ops/s, 100 101 99, ops/min, 7500 7575 7425, 0, 0.800",
    "avgt, us/op, 100 130 70, us/op, 100 130 70, 3, differ too much",
    "avgt, us/op, 100 190 10, us/op, 100 190 10, 3, Even 500 forks would not decide the open",
    "avgt, us/op, 100, us/op, 200, 3, -f 5 -rf json",
    "avgt, us/op, 0 0, us/op, 1 1, 3, score is zero"
  })
  void judgesTimeInAnyModeAndUnit(
      String mode, String unit, String base, String newUnit, String now, int code, String text)
      throws IOException {
    assertThat(compare(json(mode, metric(unit, base), ""), json(mode, metric(newUnit, now), "")))
        .isEqualTo(code);
    assertThat(output.toString()).contains(text);
  }

  @ParameterizedTest
  @CsvSource({
    "0.01 0.01, 0.04 0.04, 0",
    "0 0, 24 24, 1",
    "1000 1000, 1040 1040, 0",
    "1000 1000, 1100 1100, 1"
  })
  void gatesAllocationAboveAFloor(String base, String now, int code) throws IOException {
    String time = metric("us/op", "1 1");
    String name = "\"·gc.alloc.rate.norm\": ";
    assertThat(
            compare(
                json("avgt", time, name + metric("B/op", base)),
                json("avgt", time, name + metric("B/op", now))))
        .isEqualTo(code);
  }

  @Test
  void fasterButWorseFails() throws IOException {
    assertThat(compare(List.of(STEADY), List.of(Samples.row(KEY, 6.97, 50, 51, 49)))).isZero();
    assertThat(compare(List.of(STEADY), List.of(Samples.row(KEY, 6.96, 50)))).isEqualTo(1);
    assertThat(output.toString()).contains("REGRESSION: objective 0.57 % lower in A.b ports=8");
  }

  @ParameterizedTest
  @CsvSource({
    "--threshold=30%, 0",
    "--threshold=ports=8=30 --threshold=5, 0",
    "--threshold=30 --threshold=A.b=5, 1",
    "--threshold=Other=30, 2",
    "--threshold=0.05, 2",
    "--threshold=(=5, 2"
  })
  void takesAThresholdForEachBenchmark(String flags, int code) throws IOException {
    List<Row> slower = List.of(Samples.row(KEY, 7, 120, 121, 119));
    assertThat(compare(List.of(STEADY), slower, flags.split(" "))).isEqualTo(code);
  }

  @Test
  void neverPassesAMissingRowOrAnotherMachineInSilence() throws IOException {
    Row other = Samples.row(KEY.with("ports", "16"), 7, 1, 1);
    assertThat(compare(List.of(STEADY, other), List.of(STEADY))).isEqualTo(3);
    assertThat(compare(List.of(STEADY, other), List.of(STEADY), "--allow-missing")).isZero();
    assertThat(compare(List.of(STEADY), List.of(STEADY, other))).isZero();
    assertThat(compare(List.of(STEADY), List.of(other))).isEqualTo(2);

    List<Row> old = List.of(STEADY.on(new Machine(Map.of("cpu", "Z80"))));
    List<Row> moved = List.of(STEADY.on(new Machine(Map.of("cpu", "6502"))));
    assertThat(compare(old, moved)).isEqualTo(3);
    assertThat(compare(old, moved, "--allow-machine-change")).isZero();
    assertThat(output.toString())
        .contains("Only in BASE", "Only in NEW", "0 rows in common", "from 'Z80' to '6502'");
  }

  @Test
  void runsFromDifferentMachinesDoNotPoolInSilence() throws IOException {
    List<Row> mixed =
        List.of(
            STEADY.on(new Machine(Map.of("cpu", "Z80"))),
            Samples.row(KEY, 7, 100.5).on(new Machine(Map.of("cpu", "6502"))));
    assertThat(compare(mixed, mixed)).isEqualTo(3);
    assertThat(output.toString()).contains("BASE pools runs with '6502' and 'Z80'");
    assertThat(compare(mixed, mixed, "--allow-machine-change")).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "rise, #, 0 0 0, #, 0 0 0, 0",
    "rise, #, 0 0 0, #, 5 5 6, 1",
    "rise, #, 0 0 0, #, 0 0 6, 3",
    "rise, #, 5 5 6, #, 0 0 0, 0",
    "fall, #, 5 5 6, #, 0 0 0, 1",
    "fall, #, -100 -100, #, -103 -103, 0",
    "fall, #, -100 -100, #, -107 -107, 1",
    "rise, ms, 1 1, us, 1000 1000, 0",
    "rise, ms, 1 1, B, 1 1, 3",
    "rise, #, 1 1, #, NaN 1, 3"
  })
  void gatesAMetricAtZeroBelowItAndInAnotherUnit(
      String way, String unit, String base, String newUnit, String now, int code)
      throws IOException {
    String time = metric("us/op", "1 1");
    Files.writeString(
        directory.resolve("base"), json("avgt", time, "\"m\": " + metric(unit, base)));
    Files.writeString(
        directory.resolve("new"), json("avgt", time, "\"m\": " + metric(newUnit, now)));
    assertThat(run("--gate-" + way, "m")).as(output.toString()).isEqualTo(code);
  }

  @Test
  void sortsByChangeAndKeepsARegressionInView() throws IOException {
    List<Row> base = new ArrayList<>();
    List<Row> now = new ArrayList<>();
    double[][] forks = {{50, 50}, {200, 200}, {400}, {3200}, {800}, {1600}};
    for (int i = 0; i < forks.length; i++) {
      base.add(Samples.row(KEY.with("ports", "" + i), 7, 100, 100));
      now.add(Samples.row(KEY.with("ports", "" + i), 7, forks[i]));
    }
    assertThat(compare(base, now)).isEqualTo(1);
    assertThat(output.toString())
        .startsWith("REGRESSION: 2.0 times slower in A.b ports=1 (")
        .containsSubsequence(
            "6 rows: 5.0 times slower",
            "32 times slower",
            "unproved",
            "2.0 times slower",
            "1 more",
            "2.0 times faster",
            "Verdict",
            "ports=3",
            "ports=5",
            "ports=4",
            "ports=2",
            "ports=1",
            "ports=0");
  }

  @Test
  void manyNoisyRowsDoNotAddUpToAFalseAlarm() throws IOException {
    Random random = new Random(1);
    assertThat(compare(noise(random), noise(random))).isEqualTo(3);
  }

  @Test
  void namesStayTextInEveryOutput() throws Exception {
    RowKey key = Samples.key("<script>.run", "x==1+1|\"&\u001b[2J");
    Path markdown = directory.resolve("out/r.md");
    Path xml = directory.resolve("out/r.xml");
    List<Row> base = List.of(Samples.row(key, 7, 1, 1));
    List<Row> slower = List.of(Samples.row(key, 7, 2, 2));

    assertThat(compare(base, slower, "--markdown=" + markdown, "--junit=" + xml)).isEqualTo(1);
    assertThat(output.toString()).contains("<script>.run x==1+1").doesNotContain("\u001b");
    assertThat(Files.readString(markdown)).contains("&lt;script&gt;", "1+1\\|").doesNotContain("<");
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(xml.toFile())
            .getDocumentElement();
    assertThat(suite.getAttribute("failures")).isEqualTo("1");
    assertThat(((Element) suite.getElementsByTagName("testcase").item(0)).getAttribute("classname"))
        .isEqualTo("<script>.run x==1+1|\"& [2J");
  }

  @Test
  void aReportNeverReplacesAnInput() throws IOException {
    Path base = directory.resolve("base");
    assertThat(compare(List.of(STEADY), List.of(STEADY), "--markdown=" + base)).isEqualTo(2);
    assertThat(base).content().contains("primaryMetric");
  }

  private static List<Row> noise(Random random) {
    return IntStream.range(0, 200)
        .mapToObj(
            i -> Samples.row(KEY.with("ports", "" + i), 7, random.doubles(5, 70, 130).toArray()))
        .toList();
  }

  private static String metric(String unit, String forks) {
    String raw =
        Arrays.stream(forks.split(" ")).map(x -> "[" + x + "]").collect(Collectors.joining(","));
    return "{\"score\": 1, \"scoreUnit\": \"%s\", \"rawData\": [%s]}".formatted(unit, raw);
  }

  private static String json(String mode, String primary, String secondary) {
    return """
        [{"benchmark": "A.b", "mode": "%s", "primaryMetric": %s, "secondaryMetrics": {%s}}]
        """
        .formatted(mode, primary, secondary);
  }

  private int compare(String base, String now) throws IOException {
    Files.writeString(directory.resolve("base"), base);
    Files.writeString(directory.resolve("new"), now);
    return run();
  }

  private int compare(List<Row> base, List<Row> now, String... flags) throws IOException {
    JmhJson.write(directory.resolve("base"), base);
    JmhJson.write(directory.resolve("new"), now);
    return run(flags);
  }

  private int run(String... flags) {
    List<String> args = new ArrayList<>(List.of(directory + "/base", directory + "/new"));
    args.addAll(List.of(flags));
    CompareRun run = CompareRun.of(args.toArray());
    output.append(run.text());
    return run.code();
  }
}
