package org.trihybrid.benchmarks.verdict;

import java.util.Comparator;
import java.util.List;

/**
 * All that a comparison found.
 *
 * @param notes what was compared and how, a sentence each
 * @param unjudged secondary metrics that are listed, but have no part in the verdict
 * @param advice what to do next, a sentence each; it ends the summary
 */
public record Outcome(
    List<Finding> findings, List<String> notes, List<Finding> unjudged, List<String> advice) {
  /** Creates an outcome in which everything was judged, with no advice. */
  public Outcome(List<Finding> findings, List<String> notes) {
    this(findings, notes, List.of(), List.of());
  }

  /** Returns the gravest verdict. */
  public Verdict verdict() {
    return findings.stream()
        .map(Finding::verdict)
        .max(Comparator.naturalOrder())
        .orElse(Verdict.INCONCLUSIVE);
  }

  /** Returns the findings of each quantity together, from the worst change to the best. */
  List<Finding> sorted() {
    return findings.stream()
        .sorted(Comparator.comparing(Finding::quantity).thenComparingDouble(f -> -f.worsening()))
        .toList();
  }
}
