package org.trihybrid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualExampleTest {
  @Test
  void theManualsExampleCompilesAndRuns(@TempDir Path folder) throws Exception {
    String manual = Files.readString(Path.of("..", "docs", "java-api.md"));
    Matcher example = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL).matcher(manual);
    assertThat(example.find()).isTrue();
    Path source = Files.writeString(folder.resolve("Example.java"), example.group(1));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process run =
        new ProcessBuilder(
                java,
                "-Duser.language=en",
                "-Duser.country=US",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(run.getInputStream().readAllBytes(), UTF_8);
    assertThat(run.waitFor()).as(output).isZero();
    assertThat(output).containsPattern("\\d+\\.\\d\\d of at most \\d+\\.\\d\\d bit/s/Hz/W");
  }
}
