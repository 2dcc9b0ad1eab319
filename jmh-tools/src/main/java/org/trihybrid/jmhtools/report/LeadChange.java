package org.trihybrid.jmhtools.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.report.internal.Table;

/**
 * A change of the lead between two sizes of one problem. Ties and undecided sizes between them are
 * passed over, so noise gives none.
 *
 * @param axis the parameter that grows
 */
record LeadChange(String axis, Question below, Question above) {
  static List<LeadChange> all(List<Question> questions) {
    List<LeadChange> found = new ArrayList<>();
    for (String axis : axes(questions)) {
      for (List<Question> sweep : sweeps(questions, axis)) {
        List<Question> clear =
            sweep.stream().filter(q -> q.advice().winners().size() == 1).toList();
        for (int i = 1; i < clear.size(); i++) {
          if (!clear.get(i - 1).winner().equals(clear.get(i).winner())) {
            found.add(new LeadChange(axis, clear.get(i - 1), clear.get(i)));
          }
        }
      }
    }
    return found;
  }

  /** Returns the handovers in words, and the winner at each size that belongs to a sweep. */
  static Section section(List<Question> questions) {
    List<Question> swept =
        axes(questions).stream()
            .flatMap(a -> sweeps(questions, a).stream())
            .flatMap(List::stream)
            .toList();
    List<String> changes = all(questions).stream().map(LeadChange::text).toList();
    Table table = new Table("Problem", "Use");
    questions.stream()
        .filter(swept::contains)
        .forEach(
            q ->
                table.add(
                    q.words().problem(q.problem()),
                    q.winner().isEmpty() ? "undecided" : q.winner()));
    return new Section(
        "Where does the lead change hands?",
        changes.isEmpty() ? List.of("No clear lead changes hands within these sizes.") : changes,
        table);
  }

  /** Interpolates the size at which both are equally fast, if both ran at both sizes. */
  Optional<Double> size() {
    double from = Math.log(Rows.size(below.problem(), axis));
    double to = Math.log(Rows.size(above.problem(), axis));
    return lead(below, above.winner())
        .flatMap(
            a -> lead(above, below.winner()).map(b -> Math.exp(from + (to - from) * a / (a + b))));
  }

  private String text() {
    return "For %s, the lead passes from %s to %s between %s%s."
        .formatted(
            below.words().problem(rest(below, axis)),
            below.winner(),
            above.winner(),
            below
                .words()
                .between(axis, below.problem().parameter(axis), above.problem().parameter(axis)),
            size().map(size -> ", at about " + Math.round(size)).orElse(""));
  }

  /** Returns the logarithm of the winner's lead over the named rival. */
  private static Optional<Double> lead(Question question, String rival) {
    Optional<Row> row =
        question.standings().byTime().stream()
            .filter(r -> question.name(r).equals(rival))
            .findAny();
    return row.map(r -> Math.log(question.advice().gap(r).ratio().value())).filter(log -> log > 0);
  }

  private static List<String> axes(List<Question> questions) {
    return questions.stream()
        .flatMap(q -> q.words().sizes(q.problem()).stream())
        .distinct()
        .toList();
  }

  private static List<List<Question>> sweeps(List<Question> questions, String axis) {
    List<Question> sized =
        questions.stream()
            .filter(question -> Rows.size(question.problem(), axis) > 0)
            .sorted(Comparator.comparingInt(question -> Rows.size(question.problem(), axis)))
            .toList();
    return Rows.group(sized, question -> List.of(rest(question, axis), question.varying()))
        .values()
        .stream()
        .filter(sweep -> sweep.size() > 1)
        .toList();
  }

  private static RowKey rest(Question question, String axis) {
    return question.problem().without(List.of(axis));
  }
}
