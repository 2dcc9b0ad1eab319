package org.trihybrid.jmhtools.history;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trihybrid.jmhtools.pairs.BlindSpots;
import org.trihybrid.jmhtools.pairs.Pair;
import org.trihybrid.jmhtools.projects.Repository;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.text.HtmlPage;
import org.trihybrid.jmhtools.text.Words;
import org.trihybrid.jmhtools.verdict.Verdict;
import org.trihybrid.report.internal.Escape;
import org.trihybrid.report.internal.Table;

/**
 * A history's answer, for the terminal and as a page.
 *
 * @param machines a line on each that has measured for this folder
 */
record HistoryReport(List<RowHistory> rows, List<String> machines) {
  boolean isAnswered() {
    return rows.stream().allMatch(RowHistory::isAnswered);
  }

  int exitCode() {
    return isAnswered() ? 0 : Verdict.INCONCLUSIVE.exitCode();
  }

  String headline() {
    List<Repository.Commit> commits = rows.get(0).line.commits;
    long steps = rows.stream().mapToLong(row -> row.steps.size()).sum();
    long drifts =
        rows.stream()
            .filter(
                row ->
                    Stream.concat(row.drift.stream(), row.creep().stream())
                        .anyMatch(row.line.rule::isDrift))
            .count();
    return "%s%s and %s in the %s from %s to %s."
        .formatted(
            isAnswered() ? "" : "Not fully answered. ",
            steps == 0 ? "No step" : Words.count(steps, "step"),
            drifts == 0
                ? "no drift"
                : rows.size() == 1 ? "a drift" : "a drift in " + Words.count(drifts, "row"),
            Words.count(commits.size(), "commit"),
            commits.get(0).name(),
            commits.get(commits.size() - 1).name());
  }

  /** Returns what the run could not have seen. */
  List<String> limits() {
    Timeline any = rows.get(0).line;
    long measured = rows.stream().flatMap(row -> row.levels.keySet().stream()).distinct().count();
    Map<RowKey, List<Pair>> pairs = new LinkedHashMap<>();
    for (RowHistory row : rows) {
      pairs.put(
          row.line.row,
          row.line.measured.stream()
              .flatMap(span -> row.line.link(span).pairs().stream())
              .toList());
    }
    List<String> limits = new ArrayList<>();
    limits.add(
        "A figure is the change in the time of a call, so + is slower. The intervals hold with 99 % confidence.");
    limits.add(
        "%s of %s commits were compared. Changes under %s %% count only as drift, and those that cancel between two compared commits are missed."
            .formatted(
                measured,
                any.commits.size(),
                BigDecimal.valueOf(50 * any.rule.threshold())
                    .round(new MathContext(3))
                    .stripTrailingZeros()
                    .toPlainString()));
    limits.addAll(BlindSpots.of(pairs));
    pairs.forEach(
        (row, taken) -> {
          if (2 * taken.stream().filter(Pair::steady).count() < taken.size()) {
            limits.add(
                "Most forks of "
                    + row.label()
                    + " never settled, so it may be judged while still warming up.");
          }
        });
    if (machines.size() > 1) {
      limits.add(
          "The ratios come from "
              + machines.size()
              + " machines or JVMs, on which a change may differ in size.");
    }
    return limits;
  }

  /** Returns the commits that were tried and left out, with each reason once. */
  Table skipped() {
    Table table = new Table("Skipped", "Subject", "Why");
    rows.stream()
        .flatMap(row -> row.line.skipped.entrySet().stream())
        .map(Map.Entry::copyOf)
        .distinct()
        .sorted(Map.Entry.comparingByKey())
        .forEach(
            skip -> {
              Repository.Commit commit = rows.get(0).line.commits.get(skip.getKey());
              table.add(commit.name(), commit.subject(), skip.getValue());
            });
    return table;
  }

  String terminal() {
    List<String> parts = new ArrayList<>(List.of(lines(List.of(headline()))));
    for (RowHistory row : rows) {
      String steps = row.steps.isEmpty() ? "" : row.table().terminal();
      parts.add(lines(List.of(row.line.row.label())) + (steps + lines(row.sentences())).indent(2));
    }
    if (!skipped().isEmpty()) {
      parts.add(skipped().terminal());
    }
    parts.add(lines(limits()));
    return String.join("\n", parts);
  }

  String page() throws IOException {
    StringBuilder body = new StringBuilder();
    for (RowHistory row : rows) {
      body.append(
          section(
              row.line.row.label(),
              HistoryChart.svg(row)
                  + (row.steps.isEmpty() ? "" : HtmlPage.table(row.table()))
                  + HtmlPage.paragraphs(row.sentences())
                  + (row.levels.isEmpty()
                      ? ""
                      : HtmlPage.folded("Every compared commit, against the first", levels(row)))));
    }
    if (!skipped().isEmpty()) {
      body.append(section("Commits that were skipped", HtmlPage.table(skipped())));
    }
    body.append(section("Limits", HtmlPage.paragraphs(limits())));
    if (!machines.isEmpty()) {
      body.append(section("Measured on", HtmlPage.paragraphs(machines)));
    }
    String key =
        "Each dot is a commit that was built and compared, and each cross one that was skipped. Lower is faster.";
    return HtmlPage.render("History", headline(), List.of(key), body.toString());
  }

  private static Table levels(RowHistory row) {
    Table table = new Table("Commit", "Time", "Interval", "Subject");
    row.levels.forEach(
        (place, level) -> {
          Repository.Commit commit = row.line.commits.get(place);
          table.add(commit.name(), level.size(), level.limits(), commit.subject());
        });
    return table;
  }

  private static String section(String title, String html) {
    return "<section>\n<h2>" + Escape.html(title) + "</h2>\n" + html + "</section>\n";
  }

  private static String lines(List<String> lines) {
    return lines.stream().map(line -> Escape.terminal(line) + "\n").collect(Collectors.joining());
  }
}
