package org.trihybrid.jmhtools.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trihybrid.jmhtools.pairs.ForkLength;
import org.trihybrid.jmhtools.pairs.ForkSummary;
import org.trihybrid.jmhtools.pairs.Pair;
import org.trihybrid.jmhtools.projects.BuildFlags;
import org.trihybrid.jmhtools.projects.Repository;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.results.Samples;

/** The search on made-up histories, with pretended builds and forks. */
class BisectionTest {
  private static final RowKey ROW = Samples.key("A.b", "kind=<i>");

  private final Set<Integer> builds = new HashSet<>();
  private final Set<Integer> broken = new HashSet<>();
  private HistoryStore store = new HistoryStore(Path.of(""), "", "");
  private Random random = new Random(1);
  private double noise = 0.005;
  private int pairs;

  @Property(seed = "1", tries = 100)
  void namesBothStepsAndTheDriftInTwentyBuilds(@ForAll long seed) {
    reset(seed);
    List<Integer> places = IntStream.range(1, 29).boxed().collect(Collectors.toList());
    Collections.shuffle(places, random);
    double[] factors = flat(30);
    factors[places.get(0)] = 1.1;
    factors[places.get(1)] = 0.85;
    broken.add(places.get(2));
    places.subList(3, 11).forEach(place -> factors[place] = 1.01);
    RowHistory row = trace(factors);
    assertThat(row.steps)
        .extracting(Timeline.Span::to)
        .containsExactlyInAnyOrder(places.get(0), places.get(1));
    assertThat(row.creep().orElseThrow().ratio().value()).isCloseTo(1.083, within(0.015));
    assertThat(row.levels.get(29).ratio().value()).isCloseTo(1.012, within(0.01));
    assertThat(builds).hasSizeLessThanOrEqualTo(20);
    assertThat(row.isAnswered()).isTrue();
  }

  @Test
  void noiseAndDisturbedForksHardlyEverNameAnything() {
    int named = 0;
    noise = 0.03;
    for (int seed = 0; seed < 100; seed++) {
      reset(seed);
      RowHistory row = trace(flat(30));
      assertThat(row.steps).isEmpty();
      named += row.hasChanged() ? 1 : 0;
    }
    assertThat(named).isLessThanOrEqualTo(3);
  }

  @Test
  void forksThatVaryTooMuchLeaveItUnanswered() {
    noise = 0.5;
    RowHistory row = trace(flat(3));
    assertThat(row.verdict()).isEqualTo("inconclusive");
    assertThat(new HistoryReport(List.of(row), List.of()).exitCode()).isEqualTo(3);
    assertThat(row.sentences()).noneMatch(sentence -> sentence.contains("No step"));
  }

  @Test
  void aStepInABrokenCommitGoesToTheNextAndSaysSo() {
    double[] factors = flat(12);
    factors[7] = 1.3;
    broken.add(7);
    RowHistory row = trace(factors);
    assertThat(row.steps).containsExactly(new Timeline.Span(6, 8));
    assertThat(row.sentences())
        .contains("The step at c8 includes 1 skipped commit, which may be the cause.");
  }

  @Test
  void aRowThatCameLateIsTracedFromItsFirstCommit() {
    IntStream.range(0, 700).forEach(broken::add);
    double[] factors = flat(1000);
    factors[701] = 1.2;
    assertThat(trace(factors).steps).containsExactly(new Timeline.Span(700, 701));
    assertThat(builds).hasSizeLessThan(25);
  }

  @Test
  void aStoredHistoryResumesAndTakesNewCommits(@TempDir Path folder) throws IOException {
    store = new HistoryStore(folder, "", "");
    double[] factors = flat(24);
    factors[3] = 1.2;
    factors[22] = 0.8;
    broken.add(4);
    String first =
        new HistoryReport(List.of(trace(Arrays.copyOf(factors, 20))), List.of()).terminal();
    store.save();
    builds.clear();
    pairs = 0;
    store = new HistoryStore(folder, "", "");
    store.resume(false);
    assertThat(new HistoryReport(List.of(trace(Arrays.copyOf(factors, 20))), List.of()).terminal())
        .isEqualTo(first);
    assertThat(builds.size() + pairs).isZero();
    assertThat(trace(factors).steps).extracting(Timeline.Span::to).containsExactly(3, 22);
    // A longer range shares the risk among more commits, so the old step may need another pair.
    assertThat(builds).isSubsetOf(0, 2, 3, 19, 20, 21, 22, 23);

    assertThatThrownBy(() -> new HistoryStore(folder, "", "longer").resume(false))
        .hasMessageContaining("--window");
    Path file = folder.resolve(HistoryStore.FILE);
    String text = Files.readString(file);
    for (String damage :
        List.of(
            "",
            "[]",
            "null",
            text.substring(0, 300),
            text.replace("\"links\":[", "\"links\":[null,"))) {
      Files.writeString(file, damage);
      assertThatThrownBy(() -> store.resume(false)).hasMessageContaining("name another folder");
    }
    Files.writeString(file, text.replace("\"format\":1", "\"format\":2"));
    assertThatThrownBy(() -> store.resume(false)).hasMessageContaining("format 2");
  }

  @Test
  void aFileOfTheFirstFormatOpensWhole(@TempDir Path folder) throws IOException {
    Samples.resource("history/pairs.json", folder);
    store = new HistoryStore(folder, new BuildFlags().text(), new ForkLength().text());
    store.resume(false);
    RowKey row = new RowKey("perf.Cases.same", "avgt", 1, Map.of());
    assertThat(store.links(row).toList())
        .singleElement()
        .satisfies(link -> assertThat(link.change().ratio().value()).isCloseTo(1.1, within(0.01)));
    assertThat(store.skipped(row)).hasSize(1);
    assertThat(store.benchmarks.values()).singleElement().asString().contains("same");
  }

  @Test
  void subjectsAndParametersStayText() throws IOException {
    HistoryReport report =
        new HistoryReport(List.of(trace(new double[] {1, 1, 3, 1})), List.of("<u>"));
    assertThat(report.page())
        .contains("&lt;/svg&gt;", "&lt;i&gt;")
        .doesNotContain("<script", "<i>", "<u>", "NaN");
    assertThat(report.terminal()).contains("</svg><script>").doesNotContain("\033");
    JsonNode row = new ObjectMapper().readTree(HistoryJson.render(report)).at("/rows/0");
    assertThat(row.at("/steps/0/commit").asText()).isEqualTo("c2");
    assertThat(row.at("/steps/0/ratio").asDouble()).isCloseTo(3, within(0.03));
    assertThat(row.at("/driftWithoutSteps/found").asBoolean()).isFalse();
  }

  private void reset(long seed) {
    random = new Random(seed);
    store = new HistoryStore(Path.of(""), "", "");
    builds.clear();
    broken.clear();
  }

  private static double[] flat(int commits) {
    return DoubleStream.generate(() -> 1).limit(commits).toArray();
  }

  /** Each commit multiplies the time by its factor. */
  private RowHistory trace(double[] factors) {
    List<Repository.Commit> commits =
        IntStream.range(0, factors.length)
            .mapToObj(i -> new Repository.Commit("c" + i, "</svg><script>\033[2J%s" + i))
            .toList();
    while (true) {
      Timeline line = new Timeline(ROW, commits, store, new StepRule(0.05, factors.length));
      Timeline.Span span = Bisection.next(line).orElse(null);
      if (span == null) {
        return new RowHistory(line);
      }
      builds.addAll(List.of(span.from(), span.to()));
      if (broken.contains(span.to())) {
        store.skip(commits.get(span.to()), List.of(), "It does not build: <script>");
      } else if (span.from() == span.to()) {
        store.admit(commits.get(span.to()), ROW);
      } else {
        store.put(
            line.link(span)
                .plus(pair(StatUtils.product(factors, span.from() + 1, span.to() - span.from()))));
      }
    }
  }

  /** The machine's speed changes from pair to pair, and in a noisy run some pairs are far off. */
  private Pair pair(double ratio) {
    pairs++;
    double speed = 1 + random.nextDouble();
    double spread = noise > 0.01 && random.nextInt(10) == 0 ? 4 * noise : noise;
    return new Pair(
        new ForkSummary(speed, 0, OptionalDouble.empty()),
        new ForkSummary(
            speed * ratio * Math.exp(spread * random.nextGaussian()), 0, OptionalDouble.empty()),
        true);
  }
}
