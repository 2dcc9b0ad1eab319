package org.trihybrid.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trihybrid.io.internal.settings.Settings;
import org.trihybrid.io.internal.settings.Setup;

class JobSizeTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "trials=1, true",
    "trials=1000 architecture=pc, true",
    "ports=64 users=16 points=640, true",
    "method=wmmse array=fpa, true",
    "trials=10000, false",
    "effort=20, false",
    "trials=1000 phase-bits=2, false",
    "ports=256 users=32 points=2560, false",
    "method=wmmse, false",
    "backend=ejml, false"
  })
  void onlyJobsOfASecondOrTwoAreShort(String words, boolean expected) throws IOException {
    Map<String, String> texts = new HashMap<>();
    for (String word : words.split(" ")) {
      texts.put(word.split("=")[0], word.split("=")[1]);
    }
    assertThat(JobSize.isShort(Setup.open(new Settings(texts)))).isEqualTo(expected);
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
