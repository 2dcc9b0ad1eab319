package org.trihybrid.jmhtools.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trihybrid.jmhtools.text.Words;

/** The lines that open every report: the verdict, the mean change and the largest changes. */
final class Summary {
  /** The largest change comes first, whichever way it goes. */
  static final Comparator<Finding> BY_SIZE =
      Comparator.comparingDouble(f -> Double.isNaN(f.worsening()) ? 1 : -Math.abs(f.worsening()));

  private static final int SHOWN = 3;

  private final Outcome outcome;
  private final List<Finding> changes;

  Summary(Outcome outcome) {
    this.outcome = outcome;
    changes = outcome.findings().stream().filter(Summary::standsOut).sorted(BY_SIZE).toList();
  }

  /** Returns the verdict, the change that matters most, and the counts. */
  String headline() {
    Verdict whole = outcome.verdict() == Verdict.MISSING ? Verdict.INCONCLUSIVE : outcome.verdict();
    String lead =
        Stream.of(
                changes.stream().filter(f -> f.verdict() == Verdict.REGRESSION),
                changes.stream()
                    .filter(f -> f.verdict() == Verdict.INCONCLUSIVE && f.worsening() > 0),
                changes.stream())
            .flatMap(candidates -> candidates)
            .findFirst()
            .map(f -> ": " + phrase(f) + proof(f))
            .orElse("");
    return whole.name() + lead + (outcome.findings().isEmpty() ? "" : " (" + counts() + ")");
  }

  /** Returns what follows the headline, a sentence each. */
  List<String> lines() {
    List<String> lines = new ArrayList<>(mean());
    lines.addAll(largest("slower", true, 1));
    lines.addAll(largest("worse", false, 1));
    lines.addAll(largest("faster", true, -1));
    lines.addAll(largest("better", false, -1));
    lines.addAll(unjudged());
    lines.addAll(outcome.advice());
    return lines;
  }

  private String counts() {
    Map<Verdict, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    outcome.findings().forEach(finding -> counts.merge(finding.verdict(), 1, Integer::sum));
    return counts.entrySet().stream()
        .map(count -> count.getValue() + " " + count.getKey().name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(", "));
  }

  /** The members of a group have another name, so the group counts once. */
  private List<String> mean() {
    DoubleSummaryStatistics logs =
        outcome.findings().stream()
            .filter(f -> f.quantity() == Quantity.TIME && f.name().equals(Quantity.TIME.word()))
            .mapToDouble(Finding::worsening)
            .filter(Double::isFinite)
            .summaryStatistics();
    return logs.getCount() == 0
        ? List.of()
        : List.of(
            "Geometric mean of the time in %s: %s."
                .formatted(
                    Words.count(logs.getCount(), "row"),
                    ChangeWords.speed(Math.exp(logs.getAverage()))));
  }

  /** Larger changes that are unproved do not crowd out a regression. */
  private List<String> largest(String word, boolean time, int sign) {
    String title = time ? "" : "For the " + word + ": ";
    List<Finding> all =
        changes.stream()
            .filter(f -> (f.quantity() == Quantity.TIME) == time && sign * f.worsening() > 0)
            .toList();
    List<String> lines =
        Stream.concat(
                all.stream().limit(SHOWN),
                all.stream().filter(f -> f.verdict() == Verdict.REGRESSION).limit(SHOWN))
            .distinct()
            .map(f -> title + phrase(f) + ", from " + ChangeWords.figures(f) + proof(f) + ".")
            .collect(Collectors.toCollection(ArrayList::new));
    if (all.size() > lines.size()) {
      lines.add("The table has " + (all.size() - lines.size()) + " more that got " + word + ".");
    }
    return lines;
  }

  private List<String> unjudged() {
    List<Finding> all = outcome.unjudged();
    if (all.isEmpty()) {
      return List.of();
    }
    String moved =
        all.stream()
            .filter(
                f -> Double.isFinite(f.worsening()) && !ChangeWords.change(f).equals("unchanged"))
            .min(BY_SIZE)
            .map(f -> ", such as " + phrase(f))
            .orElse("");
    return List.of("Not judged: " + Words.count(all.size(), "secondary metric") + moved + ".");
  }

  private static boolean standsOut(Finding finding) {
    return Math.abs(finding.worsening()) > 0
        && (isProved(finding) || finding.isPastThreshold())
        && !ChangeWords.change(finding).equals("unchanged");
  }

  /** The objective is taken to be deterministic, so it needs no interval. */
  private static boolean isProved(Finding finding) {
    JudgedCosts basis = finding.basis();
    return finding.verdict() == Verdict.REGRESSION
        || (basis == null ? finding.ratio() : basis.interval()).excludes(1)
        || (finding.quantity() == Quantity.OBJECTIVE && finding.verdict() == Verdict.PASS);
  }

  private static String proof(Finding finding) {
    return isProved(finding) ? "" : ", unproved";
  }

  private static String phrase(Finding finding) {
    String what = finding.quantity() == Quantity.TIME ? "" : finding.name() + " ";
    return what + ChangeWords.change(finding) + " in " + finding.row();
  }
}
