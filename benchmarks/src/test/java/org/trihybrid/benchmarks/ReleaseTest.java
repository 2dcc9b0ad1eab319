package org.trihybrid.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.trihybrid.jmhtools.forks.Catalogue;
import org.trihybrid.jmhtools.results.RowKey;
import picocli.CommandLine;

/** Holds what each release promised. config/released/record.sh wrote these files with its jars. */
class ReleaseTest {
  static final Path RELEASED = Path.of("../config/released");

  static List<Path> releases() throws IOException {
    try (Stream<Path> entries = Files.list(RELEASED)) {
      return entries.filter(Files::isDirectory).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyCommandKeepsItsFlags(Path release) throws IOException {
    List<String> commands = Files.readAllLines(release.resolve("benchmark-flags.txt"));
    assertThat(commands).hasSizeGreaterThanOrEqualTo(4);
    for (String line : commands) {
      CommandLine command = Main.commandLine();
      for (String word : line.split(" ")) {
        if (word.startsWith("-")) {
          assertThat(command.getCommandSpec().optionsMap()).as(line).containsKey(word);
        } else {
          command = command.getSubcommands().get(word);
        }
      }
    }
  }

  /** A row that does not name a parameter takes its first value, so that is its default. */
  @ParameterizedTest
  @MethodSource("releases")
  void everySuiteKeepsItsNameAndItsParametersWithTheirDefaults(Path release) throws IOException {
    List<String> suites = Files.readAllLines(release.resolve("suites.txt"));
    assertThat(suites).isNotEmpty();
    for (String line : suites) {
      List<String> words = List.of(line.split(" "));
      RowKey row = Catalogue.own().firstRows().get(words.get(0));
      assertThat(row).as(words.get(0)).isNotNull();
      assertThat(row.settings().split(" "))
          .as(words.get(0))
          .containsAll(words.subList(1, words.size()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "group-new.json, group-base.json, 0",
    "group-base.json, group-new.json, 1",
    "none.json, group-new.json, 2",
    "onefork-base.json, onefork-new.json, 3"
  })
  void theExitCodesStay(String base, String current, int code) {
    PrintWriter quiet = new PrintWriter(Writer.nullWriter());
    String cases = "../jmh-tools/src/test/resources/org/trihybrid/jmhtools/cases/";
    assertThat(
            Main.commandLine()
                .setOut(quiet)
                .setErr(quiet)
                .execute("compare", cases + base, cases + current))
        .isEqualTo(code);
  }
}
