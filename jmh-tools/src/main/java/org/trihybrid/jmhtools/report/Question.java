package org.trihybrid.jmhtools.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.text.Words;

/**
 * Two or more ways to solve one problem.
 *
 * @param varying the parameters in which the ways differ
 */
public record Question(
    RowKey problem,
    List<String> varying,
    Standings standings,
    Recommendation advice,
    Vocabulary words) {
  /** Returns the questions that the rows answer when they are compared along the choices. */
  static List<Question> all(List<Row> rows, List<String> choices, Vocabulary words) {
    List<Question> questions = new ArrayList<>();
    Rows.group(rows, row -> row.key().without(choices))
        .forEach(
            (problem, ways) -> {
              if (ways.size() > 1) {
                List<RowKey> keys = ways.stream().map(Row::key).toList();
                List<String> varying = choices.stream().filter(c -> Rows.varies(keys, c)).toList();
                Standings standings = new Standings(ways);
                questions.add(
                    new Question(
                        problem, varying, standings, new Recommendation(standings), words));
              }
            });
    return questions;
  }

  /** Returns what a row is called among its rivals. */
  public String name(Row row) {
    return words.choice(row.key(), varying);
  }

  /** Names the winner, or the tied ones as in "a or b", or is empty if that is undecided. */
  public String winner() {
    return Words.list(advice.winners().stream().map(this::name).sorted().toList(), "or");
  }

  /**
   * Returns the winners' lead in brackets after a space, or nothing if it is not clear.
   *
   * @param usual the choice to state it against, unless that wins or is absent
   */
  public String lead(String usual) {
    List<Row> behind = advice.behind();
    return Stream.concat(behind.stream().filter(row -> name(row).equals(usual)), behind.stream())
        .findFirst()
        .map(row -> " (" + advice.gap(row).times() + " as fast as " + name(row) + ")")
        .orElse("");
  }

  Section section() {
    List<Row> rows = standings.byTime();
    List<String> paragraphs = new ArrayList<>(List.of(advice.text(this::name)));
    paragraphs.addAll(words.remarks(this));
    paragraphs.addAll(Evidence.remarks(rows, this::name));
    return new Section(
        words.question(rows.stream().map(Row::key).toList(), varying),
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
