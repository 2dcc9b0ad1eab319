package org.trihybrid.jmhtools.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trihybrid.jmhtools.forks.Project;
import org.trihybrid.jmhtools.projects.OwnBenchmarks;
import org.trihybrid.jmhtools.report.Vocabulary;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.results.RowKey;
import picocli.CommandLine;

class ChoiceFlagsTest {
  private static final String HOME = System.getProperty("java.home");

  @TempDir Path directory;

  @Test
  void theValuesOfAParameterAreRacedInEachMode() throws IOException {
    Plan plan = plan("plain");
    assertThat(plan.raced()).containsExactly("kind");
    assertThat(plan.contests()).hasSize(4).allMatch(contest -> contest.rows().size() == 2);
    assertThat(plan.contests().get(0).title()).isEqualTo("Which kind for Work.plain?");
  }

  @Test
  void eachJvmRunsWithEachSetOfFlags() throws IOException {
    Plan plan =
        plan(
            "--row",
            "Work.plain",
            "--jvm",
            HOME,
            "--jvm",
            HOME + "/bin/java",
            "--jvm-args",
            "",
            "--jvm-args",
            "-ea");
    List<RowKey> rows = plan.contests().get(0).rows();
    assertThat(plan.raced()).containsExactly("JVM", "JVM flags");
    assertThat(rows).hasSize(4).doesNotHaveDuplicates();
    assertThat(rows)
        .extracting(
            key ->
                key.parameter("JVM flags")
                    + plan.jars().apply(key).entrant(key).jvm().choice().flags())
        .containsExactly("no flags[]", "no flags[]", "-ea[-ea]", "-ea[-ea]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "plain --by size|choose from [kind]",
        "plain -p kind=a|there is nothing to race",
        "blank --by kind|The parameter n has no value",
        "plain --jvm .|cannot start the JVM",
        "absent|no benchmark matches"
      })
  void refusesWithTheCause(String flags, String cause) {
    assertThatThrownBy(() -> plan(flags.split(" ")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private Plan plan(String... flags) throws IOException {
    String jar = "--jar=" + Project.jar(directory.resolve("a.jar"), 1);
    String[] all = Stream.concat(Stream.of(jar), Stream.of(flags)).toArray(String[]::new);
    return CommandLine.populateCommand(new ChoiceFlags(), all)
        .plan(OwnBenchmarks.NONE, Vocabulary.PLAIN);
  }
}
