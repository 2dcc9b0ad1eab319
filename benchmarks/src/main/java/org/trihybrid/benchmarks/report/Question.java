package org.trihybrid.benchmarks.report;

import java.util.ArrayList;
import java.util.List;
import org.trihybrid.benchmarks.results.Row;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.suites.QualityProfiler;

/**
 * Two or more ways to solve one problem.
 *
 * @param varying the parameters in which the ways differ
 */
record Question(RowKey problem, List<String> varying, Standings standings, Recommendation advice) {
  /** Returns the questions that the rows answer when they are compared along the choices. */
  static List<Question> all(List<Row> rows, List<String> choices) {
    List<Question> questions = new ArrayList<>();
    Rows.group(rows, row -> row.key().without(choices))
        .forEach(
            (problem, ways) -> {
              if (ways.size() > 1) {
                List<RowKey> keys = ways.stream().map(Row::key).toList();
                List<String> varying = choices.stream().filter(c -> Rows.varies(keys, c)).toList();
                Standings standings = new Standings(ways);
                questions.add(
                    new Question(problem, varying, standings, new Recommendation(standings)));
              }
            });
    return questions;
  }

  String name(Row row) {
    return Wording.choice(row.key(), varying);
  }

  /** Names the winner, or the tied ones as in "a or b", or is empty if that is undecided. */
  String winner() {
    return Wording.list(advice.winners().stream().map(this::name).sorted().toList(), "or");
  }

  Section section() {
    List<Row> rows = standings.byTime();
    List<String> paragraphs = new ArrayList<>(List.of(advice.text(this::name)));
    List<String> shares =
        rows.stream()
            .filter(row -> row.secondary().containsKey(QualityProfiler.BACKEND_SHARE))
            .limit(2)
            .map(
                r ->
                    Math.round(r.secondaryMean(QualityProfiler.BACKEND_SHARE)) + " % on " + name(r))
            .toList();
    if (!shares.isEmpty()) {
      paragraphs.add(
          "The backend's operations take this share of the time: "
              + Wording.list(shares, "and")
              + ".");
    }
    paragraphs.addAll(Evidence.remarks(rows, this::name));
    return new Section(
        Wording.question(rows.stream().map(Row::key).toList(), varying),
        paragraphs,
        rows.stream().map(this::bar).toList(),
        Evidence.details(rows, standings::seconds, "Choice", this::name));
  }

  private Section.Bar bar(Row row) {
    boolean leads = row.key().equals(advice.leader().key());
    return new Section.Bar(
        name(row),
        standings.seconds(row),
        advice.winners().stream().anyMatch(winner -> winner.key().equals(row.key())),
        leads ? "" : advice.gap(row).remark());
  }
}
