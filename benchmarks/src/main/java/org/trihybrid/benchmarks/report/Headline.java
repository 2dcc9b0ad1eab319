package org.trihybrid.benchmarks.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.trihybrid.benchmarks.results.Row;
import org.trihybrid.benchmarks.results.RowKey;

/** A study's answer in one sentence: the backend for a whole design, if that was asked. */
final class Headline {
  private Headline() {}

  static String of(List<Question> questions, List<Row> rows) {
    if (questions.isEmpty()) {
      List<String> varying = Rows.varying(rows);
      return varying.isEmpty() || rows.stream().anyMatch(row -> Wording.isOwn(row.key()))
          ? "These results hold no choice to compare."
          : "To compare these results, name a parameter with --by: "
              + Wording.list(varying, "or")
              + ".";
    }
    List<Question> designs =
        questions.stream()
            .filter(question -> question.problem().shortName().equals(Wording.BACKEND_SUITE))
            .sorted(Comparator.comparingLong(Headline::work))
            .toList();
    if (designs.isEmpty()) {
      return mostWins(questions);
    }
    List<String> parts = new ArrayList<>();
    Rows.group(designs, Question::winner)
        .forEach(
            (winner, won) ->
                parts.add(
                    (winner.isEmpty() ? "the study is undecided" : "use " + winner) + where(won)));
    return "For a whole design, " + String.join("; ", parts) + ".";
  }

  private static String where(List<Question> questions) {
    Question first = questions.get(0);
    if (questions.size() > 1) {
      return " in %d cases, from %s to %s"
          .formatted(questions.size(), size(first), size(questions.get(questions.size() - 1)));
    }
    return " at " + size(first) + lead(first);
  }

  private static String mostWins(List<Question> questions) {
    if (questions.size() == 1 && !questions.get(0).winner().isEmpty()) {
      return "Use " + questions.get(0).winner() + lead(questions.get(0)) + ".";
    }
    List<Question> decided = questions.stream().filter(q -> !q.winner().isEmpty()).toList();
    int open = questions.size() - decided.size();
    return Rows.group(decided, Question::winner).values().stream()
        .max(Comparator.comparingInt(List::size))
        .map(
            won ->
                "Use %s in %d of %d comparisons%s."
                    .formatted(
                        won.get(0).winner(),
                        won.size(),
                        questions.size(),
                        open == 0 ? "" : "; " + open + (open == 1 ? " is" : " are") + " undecided"))
        .orElse("The forks decide none of these comparisons.");
  }

  /** Another backend is stated against the default, which is what its user would leave. */
  private static String lead(Question question) {
    Row rival =
        question.standings().byTime().stream()
            .filter(
                row ->
                    question.name(row).equals(Rows.BUILTIN)
                        && !question.winner().equals(Rows.BUILTIN))
            .findAny()
            .orElse(question.advice().runnerUp());
    Gap gap = question.advice().gap(rival);
    return question.advice().winners().size() == 1 && gap.isClear() && gap.ratio().value() > 1
        ? " (" + gap.times() + " as fast as " + question.name(rival) + ")"
        : "";
  }

  private static String size(Question question) {
    RowKey problem = question.problem();
    boolean usual = problem.parameter("architecture").equals("fc");
    return Wording.settings(usual ? problem.without(List.of("architecture")) : problem)
        .replaceFirst(", ", " and ");
  }

  private static long work(Question question) {
    long users = Rows.size(question.problem(), "users");
    return Rows.size(question.problem(), "ports") * users;
  }
}
