package org.trihybrid.jmhtools.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trihybrid.jmhtools.forks.Budget;
import org.trihybrid.jmhtools.forks.ChildJvm;
import org.trihybrid.jmhtools.forks.Entrant;
import org.trihybrid.jmhtools.forks.Pace;
import org.trihybrid.jmhtools.forks.Run;
import org.trihybrid.jmhtools.forks.Turns;
import org.trihybrid.jmhtools.forks.child.Turn;
import org.trihybrid.jmhtools.report.Report;
import org.trihybrid.jmhtools.report.Study;
import org.trihybrid.jmhtools.report.Vocabulary;
import org.trihybrid.jmhtools.results.Machine;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.results.Samples;

/** A backend's name is a letter and its time. Each fork takes a second of a pretended clock. */
class RaceTest {
  private final List<String> heats = new ArrayList<>();
  private final Random random = new Random(1);
  private double noise = 0.005;
  private String stalls = "";
  private int seconds;

  @TempDir Path directory;

  @Test
  void whatIsFarBehindRunsOnce() throws Exception {
    Study study = run("cpu", 100, question(1, "c9", "a1", "d20", "b2"));
    assertThat(heats).containsExactly("1:cadb", "1:ab", "1:ab");
    assertThat(study.rows()).extracting(Row::forks).containsExactly(1, 3, 1, 3);
    assertThat(answer(study)).contains("Use a1. It is 2.0");
  }

  @Test
  void theAdviceCountsWhatComesNowAndThen() throws Exception {
    stalls = "a1";
    assertThat(answer(run("cpu", 100, question(1, "a1", "b2")))).contains("Use b2.");
  }

  @Test
  void aShortBudgetAnswersTheFirstQuestionAndResumes() throws Exception {
    Contest[] questions = {question(1, "a1", "b2"), question(2, "a3", "b1")};
    Study cut = run("cpu", 5, questions);
    assertThat(answer(cut)).contains("Use a1.");
    assertThat(cut.omissions()).containsOnlyKeys("Which backend for A.b at n=2?");

    heats.clear();
    Study whole = run("cpu", 100, questions);
    assertThat(heats).containsExactly("2:ab", "2:ba", "1:ab", "2:ba");
    assertThat(whole.omissions()).isEmpty();
    assertThat(whole.sittings())
        .extracting(Study.Sitting::command)
        .containsExactly("study 5", "study 100");
  }

  @Test
  void closeChoicesGetForksUntilTheyAreATrueTie() throws Exception {
    noise = 0.04;
    Study study = run("cpu", 1000, question(1, "a1", "b1", "c5"));
    assertThat(answer(study)).contains("A tie: ");
    assertThat(study.rows().get(0).forks()).isBetween(4, 12);
    assertThat(study.rows().get(2).forks()).isEqualTo(1);
  }

  @Test
  void manyChoicesRunInSeveralHeatsThatTheLeaderLinks() throws Exception {
    String[] many =
        IntStream.range(0, 20)
            .mapToObj(i -> (char) ('a' + i) + "" + (60 - 3 * i))
            .toArray(String[]::new);
    assertThat(answer(run("cpu", 1000, question(1, many))))
        .containsPattern("Use t3. It is (1.9|2.0). times as fast as s6");
    assertThat(heats).allMatch(heat -> heat.length() <= "1:".length() + 10);
  }

  @Test
  void keepsButDoesNotMixForksOfAnotherMachine() throws Exception {
    run("old", 100, question(1, "a1"));
    assertThat(run("new", 100, question(1, "b1")).rows()).hasSize(1);
    assertThat(Study.read(directory.resolve("study-1.json")).rows().get(0).machine().fact("cpu"))
        .isEqualTo("old");
  }

  @Test
  void goesOnAfterAFailedRow() throws Exception {
    Study study = run("cpu", 100, question(1, "x0", "a1", "b2"));
    assertThat(heats).containsExactly("1:xab", "1:ab", "1:ab");
    assertThat(study.omissions())
        .containsExactly(Map.entry("A.b backend=x0 n=1", "Its fork failed: it threw"));
  }

  private static Contest question(int n, String... backends) {
    return new Contest(
        "Which backend for A.b at n=" + n + "?",
        Stream.of(backends).map(name -> Samples.key("A.b", "backend=" + name + " n=" + n)).toList(),
        true);
  }

  private static String answer(Study study) {
    return new Report(study, List.of(), Vocabulary.PLAIN).terminal();
  }

  private Study run(String cpu, int budget, Contest... questions)
      throws IOException, InterruptedException {
    Path file = directory.resolve("study.json");
    Study.Sitting sitting = new Study.Sitting("2026-01-02", "study " + budget);
    StudyStore store =
        new StudyStore(file, key -> new Machine(Map.of("cpu", cpu)), sitting, List.of());
    store.resume(false, new PrintWriter(Writer.nullWriter()));
    new Race(
            store,
            this::heat,
            key -> new Entrant(new ChildJvm("", List.of(), Map.of()), key, List.of()),
            new Race.Effort(3, 12, Duration.ofSeconds(1)),
            new Budget(Duration.ofSeconds(budget), () -> seconds * 1_000_000_000L))
        .run(List.of(questions), answered -> {});
    return Study.read(file);
  }

  /** The machine's speed differs by up to three times from heat to heat. */
  private List<Run> heat(List<Entrant> entrants, Pace pace) {
    if (pace.limit().toSeconds() < entrants.size()) {
      seconds += (int) pace.limit().toSeconds();
      return Collections.nCopies(entrants.size(), Run.STOPPED);
    }
    seconds += entrants.size();
    double speed = 1 + 2 * random.nextDouble();
    StringBuilder names = new StringBuilder(entrants.get(0).key().parameter("n") + ":");
    List<Run> runs = new ArrayList<>();
    for (Entrant entrant : entrants) {
      String name = entrant.key().parameter("backend");
      names.append(name.charAt(0));
      double time =
          speed * Integer.parseInt(name.substring(1)) * Math.exp(noise * random.nextGaussian());
      Turn turn = Turns.of(time, 1);
      Turn last = name.equals(stalls) ? Turns.of(10 * time, 10) : turn;
      runs.add(time == 0 ? Run.failed("it threw") : Turns.run(List.of(turn, turn, last)));
    }
    heats.add(names.toString());
    return runs;
  }
}
