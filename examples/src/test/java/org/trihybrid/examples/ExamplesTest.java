package org.trihybrid.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.trihybrid.Performance;
import org.trihybrid.io.Job;

class ExamplesTest {
  @Test
  void theFirstDesignRunsAndIsTheManuals() throws Throwable {
    assertThat(output(() -> FirstDesign.main(new String[0])))
        .containsPattern("\\d+\\.\\d\\d of at most \\d+\\.\\d\\d bit/s/Hz/W");
    Matcher manual =
        Pattern.compile("(?s)```java\\R(.*?)```")
            .matcher(Files.readString(Path.of("../docs/java-api.md")));
    assertThat(manual.find()).isTrue();
    assertThat(Files.readString(Path.of("src/main/java/org/trihybrid/examples/FirstDesign.java")))
        .containsIgnoringWhitespaces(manual.group(1));
  }

  @Test
  void aFileBecomesDesignsAndASweep(@TempDir Path folder) throws Throwable {
    assertThat(output(() -> FileToSweep.main(new String[] {"paths.csv", folder.toString()})))
        .contains("1 x 80 x 3", "{max-power=30dBm, method=rzf}: ")
        .hasLineCount(7);
    assertThat(folder.resolve("designs.mat")).isNotEmptyFile();
    assertThat(Files.readAllLines(folder.resolve("trials.csv"))).hasSize(7);
  }

  @Test
  void theSolverRunsByItselfAndByName() throws Throwable {
    assertThat(output(() -> BestUser.main(new String[0]))).contains("best-user: points [");
    for (String architecture : List.of("fc", "pc")) {
      Job job = Job.open(Map.of("method", "best-user", "architecture", architecture));
      Performance score = job.designer().design(job.channels().get(0)).performance();
      assertThat(score.transmitPower()).isCloseTo(1, within(1e-12));
      assertThat(score.rates()).containsOnlyOnce(score.spectralEfficiency());
    }
  }

  private static String output(Executable program) throws Throwable {
    PrintStream usual = System.out;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    System.setOut(new PrintStream(bytes, true, StandardCharsets.UTF_8));
    try {
      program.execute();
    } finally {
      System.setOut(usual);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }
}
