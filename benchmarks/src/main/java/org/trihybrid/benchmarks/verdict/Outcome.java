package org.trihybrid.benchmarks.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.trihybrid.benchmarks.results.Interval;
import org.trihybrid.benchmarks.text.Escape;
import org.trihybrid.benchmarks.text.Numbers;
import org.trihybrid.benchmarks.text.Table;

/**
 * All that a comparison found.
 *
 * @param notes what was compared and how, a sentence each
 */
public record Outcome(List<Finding> findings, List<String> notes) {
  /** Returns the gravest verdict. */
  public Verdict verdict() {
    return findings.stream()
        .map(Finding::verdict)
        .max(Comparator.naturalOrder())
        .orElse(Verdict.INCONCLUSIVE);
  }

  String terminal() {
    return table().terminal()
        + "\n"
        + lines(Escape::terminal)
        + "\n"
        + Escape.terminal(summary())
        + "\n";
  }

  String markdown() {
    return "**"
        + Escape.markdown(summary())
        + "**\n\n"
        + table().markdown()
        + "\n"
        + lines(line -> "- " + Escape.markdown(line));
  }

  /** Says what changed and why it was so judged, on one line. */
  static String describe(Finding finding) {
    Quantity quantity = finding.quantity();
    if (Double.isNaN(finding.base()) && Double.isNaN(finding.current())) {
      return finding.reason();
    }
    String figures = quantity.format(finding.base()) + " to " + quantity.format(finding.current());
    double change = finding.ratio().value() - 1;
    String size = Double.isFinite(change) ? " (" + Numbers.percent(change) + ")" : "";
    return (figures + size + ". " + finding.reason()).strip();
  }

  private String summary() {
    String counts =
        findings.stream()
            .sorted(Comparator.comparing(Finding::verdict).reversed())
            .collect(
                Collectors.groupingBy(Finding::verdict, LinkedHashMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(count -> count.getValue() + " " + count.getKey().name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "));
    Verdict whole = verdict() == Verdict.MISSING ? Verdict.INCONCLUSIVE : verdict();
    return whole.name() + " (" + counts + ")";
  }

  private Table table() {
    Table table = new Table("Row", "Of", "Base", "New", "New/base", "Interval", "Forks", "Verdict");
    for (Finding finding : findings) {
      Quantity quantity = finding.quantity();
      Interval ratio = finding.ratio();
      boolean bounded = Double.isFinite(ratio.low()) && Double.isFinite(ratio.high());
      table.add(
          finding.row(),
          quantity.word(),
          quantity.format(finding.base()),
          quantity.format(finding.current()),
          ratio(ratio.value()),
          bounded ? ratio(ratio.low()) + " to " + ratio(ratio.high()) : "-",
          finding.forks(),
          finding.verdict().word());
    }
    return table;
  }

  private static String ratio(double value) {
    return value >= 1000 || !Double.isFinite(value)
        ? Numbers.scientific(value)
        : String.format(Locale.ROOT, "%.3f", value);
  }

  /** A reason that several findings share is given once. Regressions come last, in view. */
  private String lines(UnaryOperator<String> format) {
    Map<String, List<Finding>> byReason = new LinkedHashMap<>();
    findings.stream()
        .filter(finding -> !finding.reason().isEmpty())
        .forEach(f -> byReason.computeIfAbsent(f.reason(), reason -> new ArrayList<>()).add(f));
    List<String> lines = new ArrayList<>(notes);
    byReason.forEach((reason, sharing) -> lines.add(subject(sharing) + ": " + reason));
    findings.stream()
        .filter(finding -> finding.verdict() == Verdict.REGRESSION)
        .forEach(
            f -> lines.add("Worse " + f.quantity().word() + " in " + f.row() + ": " + describe(f)));
    return lines.stream().map(line -> format.apply(line) + "\n").collect(Collectors.joining());
  }

  private static String subject(List<Finding> sharing) {
    long rows = sharing.stream().map(Finding::row).distinct().count();
    Finding first = sharing.get(0);
    return (rows == 1 ? first.row() : rows + " rows") + ", " + first.verdict().word();
  }
}
