package org.trihybrid.jmhtools.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.text.Words;

/**
 * How a report speaks of benchmarks. By default they and their parameters keep their names. A
 * project that knows what its own mean can word them, and can add parts to the report.
 */
public interface Vocabulary {
  /** That which knows no benchmark. */
  Vocabulary PLAIN = new Vocabulary() {};

  /** The times of rows that are no choices, and what they show. */
  record Answer(Standings standings, Section section) {}

  /** Returns the kind of study that compares along these parameters. */
  default String title(List<String> choices) {
    return "Study";
  }

  /** Returns the parameters to compare along when the user names none, if they are known. */
  default List<String> choices(List<Row> rows) {
    return List.of();
  }

  /** Returns the parameters of a problem along which the lead may change hands. */
  default List<String> sizes(RowKey problem) {
    return problem.parameters().keySet().stream()
        .filter(name -> Rows.size(problem, name) > 0)
        .toList();
  }

  /** Returns a range of a size, to follow the word "between". */
  default String between(String size, String low, String high) {
    return size + "=" + low + " and " + size + "=" + high;
  }

  /** Returns what is solved, and at which settings. */
  default String problem(RowKey key) {
    return key.shortName() + (key.settings().isEmpty() ? "" : " at " + key.settings());
  }

  /** Returns the question that rows answer when they differ in these parameters. */
  default String question(List<RowKey> keys, List<String> varying) {
    return "Which "
        + Words.list(varying, "and")
        + " for "
        + problem(keys.get(0).without(varying))
        + "?";
  }

  /** Names a row by the parameters in which it differs from its rivals, as in "heap fast". */
  default String choice(RowKey key, List<String> varying) {
    List<String> words = new ArrayList<>();
    for (String name : varying) {
      String value = key.parameter(name);
      if (!value.isEmpty()) {
        words.add(value.matches("[-+\\d.]+|true|false") ? name + "=" + value : value);
      }
    }
    return words.isEmpty() ? "the default" : String.join(" ", words);
  }

  /** Returns the answer to at least one question in a sentence. */
  default String headline(List<Question> questions) {
    return Headline.mostWins(questions);
  }

  /** Returns further sentences on a question. */
  default List<String> remarks(Question question) {
    return List.of();
  }

  /** Returns further answers. */
  default List<Answer> answers(List<Row> rows) {
    return List.of();
  }

  /** Returns further parts for the end of the report. */
  default List<Section> appendix(Study study) {
    return List.of();
  }

  /** Returns further columns of the spreadsheet, by their headings, as secondary metrics. */
  default Map<String, String> columns() {
    return Map.of();
  }
}
