package org.trihybrid.jmhtools.report;

import java.util.Comparator;
import java.util.List;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.text.Words;

/** A study's answer in one sentence. */
final class Headline {
  private Headline() {}

  /** Returns that of results which answer no question. */
  static String none(List<RowKey> rows, List<String> choices) {
    List<String> varying = Rows.varying(rows);
    return varying.isEmpty() || !choices.isEmpty()
        ? "These results hold no choice to compare."
        : "To compare these results, name a parameter with --by: "
            + Words.list(varying, "or")
            + ".";
  }

  static String mostWins(List<Question> questions) {
    if (questions.size() == 1 && !questions.get(0).winner().isEmpty()) {
      return "Use " + questions.get(0).winner() + questions.get(0).lead("") + ".";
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
}
