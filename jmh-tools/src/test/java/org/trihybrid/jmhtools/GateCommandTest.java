package org.trihybrid.jmhtools;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trihybrid.jmhtools.forks.Project;

/** The gate on two jars of another project. */
class GateCommandTest {
  private final StringWriter output = new StringWriter();

  @TempDir Path directory;

  @Test
  void theSameCodePassesAtOnce() throws IOException {
    assertThat(gate(1000)).isZero();
    assertThat(output.toString()).contains("nothing was measured").doesNotContain("pair 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "absent|no benchmark matches 'absent'",
        "plain -e cold absent|no benchmark matches 'absent'",
        "(|(see --help)",
        "-e Work|no benchmark is left",
        "-p size=1|no chosen benchmark has that parameter",
        "blank|The parameter n has no value; give it one with -p",
        "plain --row Work.plain|not both",
        "--row Work.none|choose from [Work.blank, Work.both, Work.cold, Work.counted, Work.plain,",
        "-prof stack|takes only -e and -p",
        "--current-jvm /none/java|cannot start the JVM '/none/java'",
        "--baseline-jvm-args -XX:+Nonsense|Unrecognized VM option 'Nonsense'",
        "--jar a.jar|both sides are jars",
        "--threshold absent=5%|matches no row"
      })
  void refusesWithTheCause(String flags, String cause) throws IOException {
    assertThat(gate(2000, flags.split(" "))).isEqualTo(2);
    assertThat(output.toString()).contains(cause).hasLineCount(1);
  }

  @Test
  void listsEveryRowOfEveryMode() throws IOException {
    assertThat(gate(2000, "-e", "blank", "--budget", "10ms")).isEqualTo(3);
    assertThat(output.toString())
        .contains(
            "Work.plain kind=a ",
            "Work.plain kind=b (thrpt, -t 1)",
            "Work.plain kind=a (sample, -t 1)",
            "Work.both kind=a (thrpt, -t 3)",
            "Work.plain kind=a (ss, -t 1)");
  }

  @Test
  void aBenchmarkThatIsNewInThisBuildIsNotedAndPasses() throws IOException {
    Path base = Project.jar(directory.resolve("a.jar"), 1000);
    try (FileSystem jar = FileSystems.newFileSystem(base)) {
      Path list = jar.getPath("META-INF/BenchmarkList");
      Files.write(
          list, Files.readAllLines(list).stream().filter(l -> !l.contains("rare")).toList());
    }
    assertThat(gate(base, 2000, "rare")).isZero();
    assertThat(output.toString()).contains("New in this build", "nothing was measured");
  }

  @Test
  void oneJarWithOtherFlagsIsMeasured() throws IOException {
    Path json = directory.resolve("gate.json");
    assertThat(
            gate(
                1000,
                "--row",
                "Work.plain",
                "--current-jvm-args",
                "-ea -Xmx32m",
                "--budget",
                "10ms",
                "--json",
                json.toString()))
        .isEqualTo(3);
    JsonNode report = new ObjectMapper().readTree(json.toFile());
    assertThat(report.at("/format").asInt()).isEqualTo(1);
    assertThat(report.at("/rows/0/verdict").asText()).isEqualTo("inconclusive");
    assertThat(report.at("/rows/0/params/kind").asText()).isEqualTo("a");
    assertThat(report.at("/rows/0/jvms/current/flags").asText()).endsWith("-ea -Xmx32m");
    assertThat(report.at("/rows/0/jvms/baseline/flags").asText()).doesNotContain("-Xmx32m");
  }

  @Test
  @Tag("slow")
  void judgesColdCalls() throws IOException {
    assertThat(gate(5_000_000, "cold", "-p", "kind=a")).isEqualTo(1);
    assertThat(output.toString()).containsPattern("Work.cold kind=a.* time .*REGRESSION");
  }

  @Test
  @Tag("slow")
  void failsARealBuildThatAllocatesMore() throws IOException {
    Path markdown = directory.resolve("gate.md");
    assertThat(
            gate(
                50_000,
                "--row",
                "Work.plain",
                "--iterations",
                "12",
                "--explain",
                "--markdown",
                markdown.toString()))
        .isEqualTo(1);
    assertThat(markdown).content().containsPattern("Mostly for .*\\n.*\\n\\| Work.plain .*byte");
    assertThat(output.toString()).containsPattern("Work.plain kind=a +allocation .*REGRESSION");
  }

  private int gate(int size, String... flags) throws IOException {
    return gate(Project.jar(directory.resolve("a.jar"), 1000), size, flags);
  }

  private int gate(Path base, int size, String... flags) throws IOException {
    List<String> args = new ArrayList<>(List.of("gate"));
    args.addAll(List.of("--baseline", base.toString()));
    args.addAll(List.of("--current", Project.jar(directory.resolve("b.jar"), size).toString()));
    args.addAll(List.of(flags));
    PrintWriter writer = new PrintWriter(output, true);
    return Main.commandLine().setOut(writer).setErr(writer).execute(args.toArray(String[]::new));
  }
}
