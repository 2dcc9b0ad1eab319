package org.trihybrid.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trihybrid.io.internal.settings.Settings;
import org.trihybrid.io.internal.settings.Setup;

class JobSizeTest {
  @TempDir Path folder;

  private static Setup setup(String words) throws IOException {
    Map<String, String> texts = new HashMap<>();
    for (String word : words.split(" ")) {
      texts.put(word.split("=")[0], word.split("=")[1]);
    }
    return Setup.open(new Settings(texts));
  }

  /** Returns the most trials, as a power of two, that leave a job short; or 0. */
  private static int shortTrials(String words) throws IOException {
    int most = 0;
    for (int trials = 1; trials <= 1 << 15; trials *= 2) {
      if (JobSize.isShort(setup(words + " trials=" + trials))) {
        assertThat(most).as("%s is long with fewer trials", words).isEqualTo(trials / 2);
        most = trials;
      }
    }
    return most;
  }

  private static long iterations(String words) throws IOException {
    Setup setup = setup(words + " trials=3 threads=1");
    return setup.channelList().stream()
        .mapToLong(channel -> setup.designer().design(channel).iterations())
        .sum();
  }

  @Test
  void theDefaultJobIsShortButTensOfThousandsAreNot() throws IOException {
    assertThat(shortTrials("seed=1")).isBetween(100, 20_000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"method=wmmse", "method=exhaustive points=40", "backend=ejml", "effort=20"})
  void aSlowSearchOrAnotherBackendNeedsTheFullJvm(String words) throws IOException {
    assertThat(shortTrials(words)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "effort, 0 3 5 9 14",
    "ports, 8 9 16 64",
    "points, 640 1280 9000",
    "users, 1 4 5 8",
    "subcarriers, 1 2 16 256",
    "user-antennas, 1 2 8"
  })
  void moreWorkNeverMakesALongJobShort(String name, String values) throws IOException {
    for (String kind : List.of("architecture=pc", "phase-bits=2")) {
      List<Integer> most = new ArrayList<>();
      for (String value : values.split(" ")) {
        most.add(
            shortTrials(kind + (name.equals("ports") ? " points=320 " : " ") + name + "=" + value));
      }
      assertThat(most).as(kind).isSortedAccordingTo(Comparator.reverseOrder());
    }
  }

  /** On one size of array, iterations cost about the same, so their count stands for the time. */
  @ParameterizedTest
  @ValueSource(strings = {"effort=0", "effort=3", "effort=8", "architecture=pc", "objective=ee"})
  void theLongestShortJobsTakeLikeNumbersOfIterations(String words) throws IOException {
    double usual = shortTrials("seed=1") * iterations("seed=1");
    assertThat(shortTrials(words) * iterations(words) / usual).isBetween(0.1, 4.0);
  }

  @ParameterizedTest
  @CsvSource({
    "trials=5000, false",
    "trials=100000, true",
    "points=2560 ports=256 users=32, false",
    "points=2560 ports=256 users=128, true",
    "method=wmmse, false"
  })
  void onlyAJobThatIsKnownToBeLongWaitsForSimd(String words, boolean waits) throws IOException {
    assertThat(JobSize.repaysSimd(setup(words))).isEqualTo(waits);
  }

  @Test
  void onlyAPlainFileCanBeReadTwice() throws IOException {
    Path file = Files.writeString(folder.resolve("h.csv"), "1");
    assertThat(JobSize.hasSmallFiles(new Settings(Map.of("channel", file.toString())))).isTrue();
    assertThat(JobSize.hasSmallFiles(new Settings(Map.of("channel", "/dev/stdin")))).isFalse();
    assertThat(JobSize.hasSmallFiles(new Settings(Map.of("channel", folder.toString())))).isFalse();
  }

  @Test
  void aLongJobLeavesTheQuickJvmBeforeItPrintsOrWritesAnything() {
    System.setProperty("trihybrid.quick", "true");
    try {
      assertThat(Cli.run("design --trials 10000 --out", folder.resolve("d.json")))
          .isEqualTo(new Cli(75, "", ""));
      assertThat(folder).isEmptyDirectory();
      assertThat(Cli.run("design --effort 0").succeeds()).contains("upper bound");
    } finally {
      System.clearProperty("trihybrid.quick");
    }
  }
}
