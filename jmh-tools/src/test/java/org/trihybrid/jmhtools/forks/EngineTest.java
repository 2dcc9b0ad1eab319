package org.trihybrid.jmhtools.forks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trihybrid.jmhtools.forks.child.Turn;
import org.trihybrid.jmhtools.results.RowKey;

/** Real JMH forks of another project's jar. Nothing here asserts a speed. */
class EngineTest {
  private static final Duration LIMIT = Duration.ofMinutes(2);

  @TempDir static Path directory;
  private static ChildJvm jvm;
  private static Engine engine;

  @BeforeAll
  static void open() throws Exception {
    jvm =
        new ChildJvm(
            Project.jar(directory.resolve("a b.jar"), 1000).toString(), List.of(), Map.of());
    engine = new Engine(notice -> {});
  }

  @AfterAll
  static void close() throws IOException {
    engine.close();
  }

  @Test
  void aForkTakesTurnsAndThenRunsItsTearDown() throws Exception {
    Path mark = directory.resolve("mark,1");
    try (Fork fork = engine.start(plain(jvm, "thrpt", "mark " + mark))) {
      fork.turn(0, LIMIT);
      fork.stretch();
      Turn turn = fork.turn(1, LIMIT);
      assertThat(turn.length()).isGreaterThanOrEqualTo(0.08);
      assertThat(turn.seconds()).isPositive().isLessThanOrEqualTo(turn.length());
      assertThat(turn.usage().bytes() / turn.usage().calls()).isGreaterThanOrEqualTo(1000);
      assertThat(mark).doesNotExist();
      fork.finish(LIMIT);
      assertThat(mark).hasContent("down");
    }
  }

  @Test
  void chosenFlagsOverrideThoseOfTheBenchmark() throws Exception {
    ChildJvm chosen =
        jvm.on(JvmChoice.of(System.getProperty("java.home"), "-XX:+UseG1GC \"-Xmx320m\""));
    try (Fork fork = engine.start(plain(chosen, "avgt", "heap"))) {
      assertThatThrownBy(() -> fork.turn(0, LIMIT)).hasMessageEndingWith(": 10");
    }
  }

  @Test
  void aFaultIsNamed() throws Exception {
    try (Fork throwing = engine.start(plain(jvm, "avgt", "throws"));
        Fork dying = engine.start(plain(jvm, "avgt", "dies"))) {
      assertThatThrownBy(() -> throwing.turn(0, LIMIT))
          .hasMessage("java.lang.IllegalStateException: singular");
      assertThatThrownBy(() -> dying.turn(0, LIMIT)).hasMessageContaining("exit code 7");
    }
  }

  @Test
  @Tag("slow")
  void eachMemberOfAGroupHasItsOwnTimeInEveryMode() throws Exception {
    for (String mode : List.of("thrpt", "avgt", "sample")) {
      RowKey key = new RowKey("other.Work.both", mode, 3, Map.of("kind", "a"));
      try (Fork fork = engine.start(new Entrant(jvm, key, List.of()))) {
        fork.turn(0, LIMIT);
        Turn turn = fork.turn(1, LIMIT);
        assertThat(turn.members()).containsOnlyKeys("reader", "writer");
        // Each of two writers sleeps for 5 ms, so their summed throughput must not halve that.
        assertThat(turn.members().get("writer").value()).as(mode).isGreaterThan(0.004);
      }
    }
  }

  @Test
  @Tag("slow")
  void aHeatGoesOnWithoutForksThatDieOrHang() throws Exception {
    Pace.Least least = new Pace.Least(5, Duration.ZERO);
    List<Run> runs =
        engine.run(
            List.of(
                plain(jvm, "avgt", "hangs"),
                plain(jvm, "avgt", "a"),
                plain(jvm, "avgt", "dies"),
                plain(jvm, "sample", "b")),
            new Pace(least, least, Duration.ofSeconds(15), LIMIT, false));
    assertThat(runs.get(0).fault()).contains("time limit");
    assertThat(runs.get(2).fault()).contains("exit code 7");
    assertThat(runs.get(1).turns())
        .hasSizeGreaterThanOrEqualTo(5)
        .hasSameSizeAs(runs.get(3).turns());
    assertThat(runs.get(1).totals().bytes()).isCloseTo(1016, within(100.0));
  }

  @Test
  void costsThatComeNowAndThenCountInTheTotal() throws Exception {
    List<Entrant> entrants =
        Stream.of("none", "collection", "stall", "spell", "timer")
            .map(cost -> Map.of("kind", "a", "cost", cost))
            .map(
                cost -> new Entrant(jvm, new RowKey("other.Work.rare", "avgt", 1, cost), List.of()))
            .toList();
    Pace.Least turns = new Pace.Least(40, Duration.ZERO);
    List<Totals> totals =
        engine
            .run(entrants, new Pace(new Pace.Least(2, Duration.ZERO), turns, LIMIT, LIMIT, false))
            .stream()
            .map(Run::totals)
            .toList();
    assertThat(totals.get(1).metrics().get(Totals.COLLECTOR).value()).isPositive();
    // A plain call waits 0.2 ms, and these wait four times as long on average. A slow or busy
    // machine can only add to that.
    assertThat(totals.subList(2, 5)).allMatch(fork -> fork.seconds() > 2 * 0.2e-3);
  }

  @Test
  void aForkReportsItsCountersItsSamplesAndItsJvm() throws Exception {
    RowKey key = new RowKey("other.Work.counted", "sample", 1, Map.of("kind", "a"));
    try (Fork fork = engine.start(new Entrant(jvm, key, List.of()))) {
      assertThat(fork.greeting(LIMIT).jvm()).contains(System.getProperty("java.vm.version"));
      Totals totals = new Totals(List.of(fork.turn(0, LIMIT), fork.turn(1, LIMIT)));
      assertThat(totals.metrics()).containsKey("p0.99");
    }
    key = new RowKey(key.benchmark(), "avgt", 1, key.parameters());
    try (Fork fork = engine.start(new Entrant(jvm, key, List.of()))) {
      Totals totals = new Totals(List.of(fork.turn(0, LIMIT), fork.turn(1, LIMIT)));
      assertThat(totals.metrics().get("misses").value()).isCloseTo(1000, within(1e-6));
    }
  }

  @Test
  void aLockThatIsHeldMeansWaiting() throws Exception {
    File file = directory.resolve("jmh.lock").toFile();
    CountDownLatch told = new CountDownLatch(1);
    CompletableFuture<JmhLock> second = new CompletableFuture<>();
    try (JmhLock first = new JmhLock(file, notice -> second.cancel(false))) {
      new Thread(
              () -> {
                try {
                  second.complete(new JmhLock(file, notice -> told.countDown()));
                } catch (IOException | InterruptedException e) {
                  second.completeExceptionally(e);
                }
              })
          .start();
      assertThat(told.await(1, TimeUnit.MINUTES)).as("%s makes it wait", first).isTrue();
      assertThat(second).isNotDone();
    }
    second.get(1, TimeUnit.MINUTES).close();
  }

  static Entrant plain(ChildJvm jvm, String mode, String kind) {
    return new Entrant(
        jvm, new RowKey("other.Work.plain", mode, 1, Map.of("kind", kind)), List.of());
  }
}
