package org.trihybrid.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands that the manual shows with their output, and follows its links. */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern SESSION =
      Pattern.compile("(?s)```console\\n\\$ \\./trihybrid (.*?[^\\\\])\\n(.*?)```");
  private static final Pattern LINK = Pattern.compile("]\\(([^):]*?)(?:#([^)]*))?\\)");

  @TempDir Path folder;

  @Test
  void theTutorialPrintsWhatItShows() throws IOException {
    assertThat(runAll("docs/tutorial.md")).isEqualTo(7);
    for (String file : List.of("design.png", "power/ee.pdf", "power/ee.svg", "power/summary.csv")) {
      assertThat(folder.resolve(file)).isNotEmptyFile();
    }
  }

  @Test
  void soDoTheRecipes() throws IOException {
    assertThat(runAll("docs/recipes.md")).isEqualTo(7);
  }

  @Test
  void soDoesTheReadme() throws IOException {
    assertThat(runAll("README.md")).isPositive();
  }

  @Test
  void noArgumentsPrintTheHelp() {
    Cli run = Cli.run(List.of());
    assertThat(run.out()).isEqualTo(Cli.run("--help").succeeds()).contains("sweep");
    assertThat(run.code()).isEqualTo(2);
  }

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (String part : List.of("", "docs", "examples", "results", "results/paper")) {
      try (Stream<Path> files = Files.list(ROOT.resolve(part))) {
        files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
      }
    }
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
          broken.add(page + ": " + link.group());
        }
      }
    }
    assertThat(pages).hasSizeGreaterThan(20);
    assertThat(broken).isEmpty();
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT)
                    .replaceAll("[^a-z0-9 -]", "")
                    .strip()
                    .replace(' ', '-'))
        .toList();
  }

  private int runAll(String page) throws IOException {
    List<MatchResult> sessions =
        SESSION.matcher(Files.readString(ROOT.resolve(page))).results().toList();
    for (MatchResult session : sessions) {
      Cli run = Cli.run(arguments(session.group(1)));
      String printed =
          (run.err().replaceAll("(?m)^.* gone.*\\R", "") + run.out())
              .replace(folder + File.separator, "")
              .replace(ROOT + File.separator + "examples" + File.separator, "examples/");
      String shown =
          Arrays.stream(timeless(session.group(2)).split("\\.\\.\\.\\n", -1))
              .map(Pattern::quote)
              .collect(Collectors.joining(".*", "(?s)", ""));
      assertThat(timeless(printed)).as(session.group(1)).matches(shown);
      assertThat(run.code()).isEqualTo(session.group(2).contains("readings fit") ? 2 : 0);
    }
    return sessions.size();
  }

  /** Puts the files that a command writes into the test's folder. */
  private List<String> arguments(String command) {
    List<String> words = new ArrayList<>();
    for (String word : command.split("[\\s\\\\]+")) {
      String flag = words.isEmpty() ? "" : words.get(words.size() - 1);
      if (List.of("--out", "--plot", "--design", "--from").contains(flag)) {
        words.add(folder.resolve(word).toString());
      } else {
        words.add(flag.equals("--channel") ? ROOT.resolve(word).toString() : word);
      }
    }
    return words;
  }

  /** Takes out the column of seconds, whose width may move the others. */
  private static String timeless(String text) {
    return text.replace("\r", "")
        .replaceAll(" +", " ")
        .replaceAll("( \\d+) [\\d.]+ (yes|\\d+/\\d+)", "$1 $2");
  }
}
