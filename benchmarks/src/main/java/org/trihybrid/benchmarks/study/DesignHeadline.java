package org.trihybrid.benchmarks.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trihybrid.jmhtools.report.Question;
import org.trihybrid.jmhtools.report.Rows;
import org.trihybrid.jmhtools.results.RowKey;

/** A study's answer in one sentence, if it asked for the backend of a whole design. */
final class DesignHeadline {
  private DesignHeadline() {}

  static Optional<String> of(List<Question> questions) {
    List<Question> designs =
        questions.stream()
            .filter(question -> question.problem().shortName().equals(KitVocabulary.BACKEND_SUITE))
            .sorted(Comparator.comparingLong(DesignHeadline::work))
            .toList();
    if (designs.isEmpty()) {
      return Optional.empty();
    }
    Map<String, List<Question>> wins = Rows.group(designs, Question::winner);
    if (designs.size() > 1 && wins.size() == 1 && !wins.containsKey("")) {
      return Optional.of(
          "Use %s at every size measured, for whole designs %s."
              .formatted(designs.get(0).winner(), range(designs)));
    }
    List<String> parts = new ArrayList<>();
    wins.forEach(
        (winner, won) ->
            parts.add(
                (winner.isEmpty() ? "the study is undecided" : "use " + winner) + where(won)));
    return Optional.of("For a whole design, " + String.join("; ", parts) + ".");
  }

  /** Another backend is stated against the default, which is what its user would leave. */
  private static String where(List<Question> questions) {
    Question first = questions.get(0);
    return questions.size() > 1
        ? " in " + questions.size() + " cases, " + range(questions)
        : " at " + size(first) + first.lead(KitVocabulary.BUILTIN);
  }

  private static String range(List<Question> questions) {
    return "from " + size(questions.get(0)) + " to " + size(questions.get(questions.size() - 1));
  }

  private static String size(Question question) {
    RowKey problem = question.problem();
    boolean usual = problem.parameter("architecture").equals("fc");
    return KitVocabulary.settings(usual ? problem.without(List.of("architecture")) : problem)
        .replaceFirst(", ", " and ");
  }

  private static long work(Question question) {
    long users = Rows.size(question.problem(), "users");
    return Rows.size(question.problem(), "ports") * users;
  }
}
