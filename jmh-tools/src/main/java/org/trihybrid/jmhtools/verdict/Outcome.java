package org.trihybrid.jmhtools.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * All that a comparison found.
 *
 * @param notes what was compared and how, a sentence each
 * @param unjudged secondary metrics that are listed, but have no part in the verdict
 * @param advice what to do next, a sentence each; it ends the summary
 * @param origins by the findings' names of the rows
 */
public record Outcome(
    List<Finding> findings,
    List<String> notes,
    List<Finding> unjudged,
    List<String> advice,
    Map<String, RowOrigin> origins,
    List<Explanation> explanations) {
  /** Creates an outcome in which everything was judged, with no advice. */
  public Outcome(List<Finding> findings, List<String> notes) {
    this(findings, notes, List.of(), List.of(), Map.of(), List.of());
  }

  /** Returns this outcome with the causes of its regressions. */
  public Outcome with(List<Explanation> causes) {
    return new Outcome(findings, notes, unjudged, advice, origins, causes);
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
