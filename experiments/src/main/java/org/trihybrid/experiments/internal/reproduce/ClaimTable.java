package org.trihybrid.experiments.internal.reproduce;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.trihybrid.experiments.internal.reproduce.Claim.Finding;
import org.trihybrid.report.internal.Interval;
import org.trihybrid.report.internal.Table;

/** The paper's claims with their verdicts, as Markdown, as CSV and as lines for a terminal. */
final class ClaimTable {
  private static final String NOT_REPRODUCIBLE = "cannot be reproduced";
  private static final String PREFACE =
      """
      A percentage is a ratio of means over the same channels. In brackets is its 95 % interval, from
      the jackknife over those channels and Student's t. A test **holds** if the whole interval lies in its
      range, **does not hold** if none of it does, and is otherwise **undecided**. The ranges are this
      kit's reading of the paper's words and numbers.

      A claim of several comparisons gets the verdict of its weakest, which the row shows and names.
      Intervals are not widened for the number of comparisons. "Ours" is the paper's method, and the last
      two columns put the same test to `fast`.
      """;
  private static final List<String> HEADER =
      List.of(
          "",
          "Claim",
          "Paper",
          "Test",
          "Ours",
          "Trials",
          "Verdict",
          "`fast`",
          "Verdict for `fast`");
  private static final String TIMES =
      "MATLAB's times depend on its machine and on CVX. This kit's own are in `results/README.md`.";

  private final StringBuilder markdown = new StringBuilder();
  private final Table terminal = new Table("Claim", "Verdict", "Statement");
  private final Table csv =
      new Table(
          "id",
          "claim",
          "paper",
          "test",
          "method",
          "weakest",
          "value",
          "low95",
          "high95",
          "unit",
          "trials",
          "holding",
          "comparisons",
          "verdict",
          "format");

  /** Starts a table that names the command behind it. */
  ClaimTable(String command) {
    markdown.append("# The paper's claims\n\nWritten by `" + command + "`.\n\n" + PREFACE);
  }

  void add(PaperFigure figure, Samples samples) {
    markdown.append("\n## Figure " + figure.number() + ": " + figure.title() + "\n\n");
    Table table = new Table(HEADER);
    int row = 0;
    for (Claim claim : figure.claims(samples)) {
      add(
          table,
          figure.number() + "." + ++row,
          claim,
          claim.judge(samples, figure.metric(), figure.base()),
          claim.judge(samples, figure.metric(), figure.base().by(Case.FAST)));
    }
    for (EeClaims.Untested time : figure.untested()) {
      add(table, figure.number() + "." + ++row, time);
    }
    markdown.append(table.markdown(UnaryOperator.identity()));
    if (!figure.untested().isEmpty()) {
      markdown.append('\n').append(TIMES).append('\n');
    }
  }

  String markdown() {
    return markdown.toString();
  }

  String csv() {
    return csv.csv("\n");
  }

  String terminal() {
    return terminal.terminal();
  }

  private void add(Table table, String id, Claim claim, Finding ours, Finding fast) {
    String test = claim.measure() + ": " + claim.range().words() + " " + ours.comparison().unit();
    int trials = ours.trials();
    int fastTrials = fast.trials();
    table.add(
        id,
        claim.statement(),
        claim.paper(),
        test,
        placed(ours),
        String.valueOf(trials),
        verdict(ours),
        placed(fast) + (fastTrials == trials ? "" : ", " + fastTrials + " trials"),
        verdict(fast));
    store(List.of(id, claim.statement(), claim.paper(), test), ours);
    store(List.of(id, claim.statement(), claim.paper(), test), fast);
    String numbers = claim.paper().isEmpty() ? "" : ": " + value(ours) + ", paper " + claim.paper();
    terminal.add(id, ours.verdict().words(), claim.statement() + numbers);
  }

  private void add(Table table, String id, EeClaims.Untested time) {
    table.add(id, time.statement(), time.paper(), "", "", "", NOT_REPRODUCIBLE, "", "");
    List<Object> cells = new ArrayList<>(List.of(id, time.statement(), time.paper()));
    cells.addAll(Collections.nCopies(10, ""));
    cells.add(NOT_REPRODUCIBLE);
    csv.add(Cells.of(cells));
    terminal.add(id, NOT_REPRODUCIBLE, time.statement());
  }

  private void store(List<String> claim, Finding finding) {
    Interval estimate = finding.estimate();
    Comparison comparison = finding.comparison();
    List<Object> cells = new ArrayList<>(claim);
    cells.addAll(List.of(comparison.cases().get(0).method(), comparison.where()));
    cells.addAll(List.of(estimate.value(), estimate.low(), estimate.high()));
    cells.addAll(List.of(comparison.unit(), finding.trials(), finding.holding()));
    cells.addAll(List.of(finding.count(), finding.verdict().words()));
    csv.add(Cells.of(cells));
  }

  private static String verdict(Finding finding) {
    String words = finding.verdict().words();
    String shown = finding.verdict() == Verdict.FAILS ? "**" + words + "**" : words;
    return finding.count() == 1
        ? shown
        : shown + " (" + finding.holding() + " of " + finding.count() + " hold)";
  }

  private static String placed(Finding finding) {
    String where = finding.comparison().where();
    return value(finding) + (where.isEmpty() ? "" : "; " + where);
  }

  private static String value(Finding finding) {
    Interval estimate = finding.estimate();
    return String.format(
        Locale.ROOT,
        "%.2f %s [%.2f, %.2f]",
        estimate.value(),
        finding.comparison().unit(),
        estimate.low(),
        estimate.high());
  }
}
