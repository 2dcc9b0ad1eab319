package org.trihybrid.jmhtools.verdict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.trihybrid.report.internal.Escape;
import org.trihybrid.report.internal.Interval;
import org.trihybrid.report.internal.Table;

/** An outcome for people: the summary, the findings, the notes, and what was not judged. */
final class TextReport {
  /** With more table rows than this, the headline has left the screen and is given again. */
  private static final int SCREEN = 10;

  private final Outcome outcome;
  private final Summary summary;

  TextReport(Outcome outcome) {
    this.outcome = outcome;
    summary = new Summary(outcome);
  }

  String terminal() {
    String headline = Escape.terminal(summary.headline()) + "\n";
    boolean scrolls = outcome.findings().size() + outcome.unjudged().size() > SCREEN;
    return headline + body(Escape::terminal, Table::terminal) + (scrolls ? "\n" + headline : "");
  }

  String markdown() {
    return "**"
        + Escape.markdown(summary.headline())
        + "**\n\n"
        + body(line -> "- " + Escape.markdown(line), Table::markdown);
  }

  private String body(UnaryOperator<String> line, Function<Table, String> table) {
    List<String> parts = new ArrayList<>(List.of(lines(summary.lines(), line)));
    if (!outcome.findings().isEmpty()) {
      parts.add(table.apply(findings()));
    }
    for (Explanation cause : outcome.explanations()) {
      parts.add(lines(List.of(cause.title()), line));
      if (!cause.methods().isEmpty()) {
        parts.add(table.apply(cause.table()));
      }
    }
    if (!outcome.unjudged().isEmpty()) {
      parts.add(table.apply(unjudged()));
    }
    parts.add(lines(notes(), line));
    return String.join("\n", parts);
  }

  private Table findings() {
    Table table = new Table("Row", "Of", "Base", "New", "New/base", "Interval", "Forks", "Verdict");
    for (Finding finding : outcome.sorted()) {
      Interval ratio = finding.ratio();
      table.add(
          finding.row(),
          finding.name(),
          ChangeWords.figure(finding, finding.base()),
          ChangeWords.figure(finding, finding.current()),
          ChangeWords.ratio(ratio.value()),
          limits(ratio),
          finding.forks(),
          finding.verdict().word());
    }
    return table;
  }

  /** A gate's interval gets one limit some pairs before the other. */
  private static String limits(Interval ratio) {
    if (!Double.isFinite(ratio.low()) || !Double.isFinite(ratio.high())) {
      return "-";
    }
    return (ratio.low() > 0 ? ChangeWords.ratio(ratio.low()) : "up")
        + " to "
        + ChangeWords.ratio(ratio.high());
  }

  private Table unjudged() {
    Table table = new Table("Row", "Not judged", "Base", "New", "Unit", "Change");
    for (Finding metric : outcome.unjudged().stream().sorted(Summary.BY_SIZE).toList()) {
      table.add(
          metric.row(),
          metric.name(),
          metric.quantity().format(metric.base()),
          metric.quantity().format(metric.current()),
          metric.unit(),
          Double.isNaN(metric.worsening()) ? metric.reason() : ChangeWords.change(metric));
    }
    return table;
  }

  /** A reason that several findings share is given once. */
  private List<String> notes() {
    Map<String, List<Finding>> byReason = new LinkedHashMap<>();
    outcome.findings().stream()
        .filter(finding -> !finding.reason().isEmpty())
        .forEach(f -> byReason.computeIfAbsent(f.reason(), reason -> new ArrayList<>()).add(f));
    List<String> lines = new ArrayList<>(outcome.notes());
    byReason.forEach((reason, sharing) -> lines.add(subject(sharing) + ": " + reason));
    return lines;
  }

  private static String subject(List<Finding> sharing) {
    long rows = sharing.stream().map(Finding::row).distinct().count();
    Finding first = sharing.get(0);
    return (rows == 1 ? first.row() : rows + " rows") + ", " + first.verdict().word();
  }

  private static String lines(List<String> lines, UnaryOperator<String> format) {
    return lines.stream().map(line -> format.apply(line) + "\n").collect(Collectors.joining());
  }
}
