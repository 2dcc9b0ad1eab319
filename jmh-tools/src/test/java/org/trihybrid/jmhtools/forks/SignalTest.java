package org.trihybrid.jmhtools.forks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A driver gets a signal while one of its forks is stopped, and another is in an endless call. */
@EnabledOnOs(OS.LINUX)
class SignalTest {
  private static final Duration LIMIT = Duration.ofMinutes(2);

  @TempDir Path directory;

  @Test
  void noForkOutlivesAKillOfItsDriver() throws Exception {
    nothingIsLeftAfter("KILL", false);
  }

  /** A terminal sends Ctrl-C to the whole group, and so do some CI systems with their signals. */
  @ParameterizedTest
  @Tag("slow")
  @CsvSource({"INT, true", "INT, false", "TERM, true", "TERM, false", "HUP, true", "KILL, true"})
  void nothingIsLeftAfter(String signal, boolean wholeGroup) throws Exception {
    Process driver = start();
    try {
      assertThat(driver.inputReader().lines().filter("ready"::equals).findFirst()).isPresent();
      List<ProcessHandle> children = driver.descendants().toList();
      await(() -> children.stream().anyMatch(child -> state(child) == 'T'));
      String kill = "kill -s " + signal + " -- " + (wholeGroup ? "-" : "") + driver.pid();
      assertThat(new ProcessBuilder("/bin/sh", "-c", kill).start().waitFor()).isZero();
      // A container's first process may leave an orphan as a zombie.
      await(() -> children.stream().allMatch(child -> state(child) == 'Z'));
    } finally {
      driver.destroyForcibly();
    }
  }

  /** The driver leads a group of its own, and heeds Ctrl-C even if these tests do not. */
  private Process start() throws IOException {
    return new ProcessBuilder(
            "setsid",
            "/bin/sh",
            "-c",
            "env --default-signal true && exec env --default-signal \"$@\" || exec \"$@\"",
            "driver",
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Djmh.ignoreLock=true",
            "-Djava.io.tmpdir=" + Files.createDirectory(directory.resolve("tmp")),
            "-cp",
            System.getProperty("java.class.path"),
            Driver.class.getName(),
            Project.jar(directory.resolve("a.jar"), 1000).toString())
        .redirectErrorStream(true)
        .start();
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    long start = System.nanoTime();
    while (!condition.getAsBoolean() && System.nanoTime() - start < LIMIT.toNanos() / 4) {
      Thread.sleep(20);
    }
    assertThat(condition.getAsBoolean()).isTrue();
  }

  /** Returns Linux's letter for the state, or a zombie's if the process has gone. */
  private static char state(ProcessHandle process) {
    try {
      String stat = Files.readString(Path.of("/proc", "" + process.pid(), "stat"));
      return stat.charAt(stat.lastIndexOf(')') + 2);
    } catch (IOException gone) {
      return 'Z';
    }
  }

  static final class Driver {
    public static void main(String[] args) throws Exception {
      ChildJvm child = new ChildJvm(args[0], List.of(), Map.of());
      Engine engine = new Engine(System.out::println);
      Fork hanging = engine.start(EngineTest.plain(child, "avgt", "hangs"));
      Fork waiting = engine.start(EngineTest.plain(child, "avgt", "a"));
      hanging.greeting(LIMIT);
      CompletableFuture.runAsync(
          () -> assertThatThrownBy(() -> hanging.turn(0, LIMIT)), task -> new Thread(task).start());
      waiting.turn(0, LIMIT);
      waiting.pause();
      System.out.println("ready");
      Thread.sleep(LIMIT.toMillis());
    }
  }
}
