package org.trihybrid.benchmarks.forks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trihybrid.benchmarks.forks.child.Turn;
import org.trihybrid.benchmarks.results.RowKey;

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
      Turn turn = fork.turn(1, LIMIT);
      assertThat(turn.seconds()).isPositive().isLessThanOrEqualTo(turn.length());
      assertThat(turn.bytes()).isGreaterThanOrEqualTo(1000);
      assertThat(mark).doesNotExist();
      fork.finish(LIMIT);
      assertThat(mark).hasContent("down");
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
        assertThat(turn.members().get("writer")).as(mode).isGreaterThan(0.004);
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
    assertThat(Cycles.median(runs.get(1).each(Turn::bytes))).isCloseTo(1016, within(100.0));
  }

  @Test
  void noForkOutlivesAKillOfItsDriver() throws Exception {
    Process driver =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djmh.ignoreLock=true",
                "-Djava.io.tmpdir=" + Files.createDirectory(directory.resolve("tmp")),
                "-cp",
                System.getProperty("java.class.path"),
                Driver.class.getName(),
                jvm.classPath())
            .redirectErrorStream(true)
            .start();
    try {
      assertThat(driver.inputReader().lines().filter("ready"::equals).findFirst()).isPresent();
      List<ProcessHandle> children = driver.descendants().toList();
      assertThat(children).hasSizeGreaterThanOrEqualTo(2);
      driver.destroyForcibly();
      long start = System.nanoTime();
      while (children.stream().anyMatch(EngineTest::runs)
          && System.nanoTime() - start < LIMIT.toNanos()) {
        Thread.sleep(20);
      }
      assertThat(children).noneMatch(EngineTest::runs);
    } finally {
      driver.destroyForcibly();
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

  /** A container's first process may leave an orphan as a zombie, which has no command. */
  private static boolean runs(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  private static Entrant plain(ChildJvm jvm, String mode, String kind) {
    return new Entrant(
        jvm, new RowKey("other.Work.plain", mode, 1, Map.of("kind", kind)), List.of());
  }

  /** Leaves one fork waiting for its turn, and another on its way into a call that never ends. */
  static final class Driver {
    public static void main(String[] args) throws Exception {
      ChildJvm child = new ChildJvm(args[0], List.of(), Map.of());
      Engine own = new Engine(System.out::println);
      Fork hanging = own.start(plain(child, "avgt", "hangs"));
      CompletableFuture.runAsync(
          () -> assertThatThrownBy(() -> hanging.turn(0, LIMIT)), task -> new Thread(task).start());
      own.start(plain(child, "avgt", "a")).turn(0, LIMIT);
      System.out.println("ready");
      Thread.sleep(LIMIT.toMillis());
    }
  }
}
