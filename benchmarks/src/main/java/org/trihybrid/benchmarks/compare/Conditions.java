package org.trihybrid.benchmarks.compare;

import java.util.ArrayList;
import java.util.List;
import org.trihybrid.benchmarks.verdict.Finding;
import org.trihybrid.benchmarks.verdict.Quantity;
import org.trihybrid.benchmarks.verdict.Verdict;

/** Finds what differs between the machines that measured the two files. */
final class Conditions {
  private static final List<String> DECISIVE = List.of("cpu", "cores", "os", "jvm");
  private static final List<String> INFORMATIVE = List.of("flags", "backend", "fork time");

  private Conditions() {}

  /** Returns one finding for each distinct change. */
  static List<Finding> changes(List<RowPair> pairs, Verdict decisive) {
    String advice =
        decisive == Verdict.NOTED ? "" : " Measure both alike, or pass --allow-machine-change.";
    List<Finding> findings = new ArrayList<>();
    DECISIVE.forEach(fact -> findings.addAll(changes(pairs, fact, decisive, advice)));
    INFORMATIVE.forEach(fact -> findings.addAll(changes(pairs, fact, Verdict.NOTED, "")));
    return findings;
  }

  private static List<Finding> changes(
      List<RowPair> pairs, String fact, Verdict verdict, String advice) {
    return pairs.stream()
        .filter(pair -> known(pair, fact))
        .map(pair -> List.of(pair.base().machine().fact(fact), pair.current().machine().fact(fact)))
        .filter(values -> !values.get(0).equals(values.get(1)))
        .distinct()
        .map(values -> "Changed from '" + values.get(0) + "' to '" + values.get(1) + "'." + advice)
        .map(reason -> Finding.remark(fact, Quantity.MACHINE, verdict, reason))
        .toList();
  }

  /** Returns a note for the CPU and for the JVM, if a change of it could not be seen. */
  static List<String> unknowns(List<RowPair> pairs) {
    return List.of("cpu", "jvm").stream()
        .filter(fact -> !pairs.stream().allMatch(pair -> known(pair, fact)))
        .map(
            fact ->
                "The files do not both record the " + fact + "; make sure that it was the same.")
        .toList();
  }

  private static boolean known(RowPair pair, String fact) {
    return pair.base().machine().facts().containsKey(fact)
        && pair.current().machine().facts().containsKey(fact);
  }
}
