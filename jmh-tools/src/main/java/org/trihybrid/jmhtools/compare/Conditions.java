package org.trihybrid.jmhtools.compare;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.jmhtools.results.Pool;
import org.trihybrid.jmhtools.verdict.Finding;
import org.trihybrid.jmhtools.verdict.Quantity;
import org.trihybrid.jmhtools.verdict.RowOrigin;
import org.trihybrid.jmhtools.verdict.Verdict;

/** Finds what differs between the machines that measured a row, across the sides or within one. */
final class Conditions {
  private static final List<String> DECISIVE = List.of("cpu", "cores", "os", "jvm");
  private static final List<String> INFORMATIVE = List.of("flags", "backend", "fork time");

  /** These should differ between the sides, but not within one. */
  private static final List<String> CODE = List.of("commit", "build");

  private Conditions() {}

  /** Returns one finding for each distinct difference. */
  static List<Finding> changes(List<RowPair> pairs, Verdict decisive) {
    Set<Finding> findings = new LinkedHashSet<>();
    for (String fact : Stream.of(DECISIVE, INFORMATIVE, CODE).flatMap(List::stream).toList()) {
      Verdict verdict = DECISIVE.contains(fact) ? decisive : Verdict.NOTED;
      String advice =
          verdict == Verdict.NOTED ? "" : " Measure all alike, or pass --allow-machine-change.";
      pairs.stream()
          .flatMap(pair -> differences(pair, fact))
          .forEach(
              text -> findings.add(Finding.remark(fact, Quantity.MACHINE, verdict, text + advice)));
    }
    return List.copyOf(findings);
  }

  /** Returns a note for the CPU and for the JVM, if a change of it could not be seen. */
  static List<String> unknowns(List<RowPair> pairs) {
    return Stream.of("cpu", "jvm")
        .filter(
            fact ->
                !pairs.stream().allMatch(p -> known(p.base(), fact) && known(p.current(), fact)))
        .map(
            fact -> "The files do not all record the " + fact + "; make sure that it was the same.")
        .toList();
  }

  /** Returns what ran a row on one side, which may lack it. */
  static RowOrigin.Jvm jvm(@Nullable Pool pool) {
    UnaryOperator<String> fact =
        name ->
            pool == null || !known(pool, name)
                ? "unknown"
                : String.join(" and ", values(pool, name));
    return new RowOrigin.Jvm(fact.apply("jvm"), fact.apply("flags"));
  }

  private static Stream<String> differences(RowPair pair, String fact) {
    List<String> before = values(pair.base(), fact);
    List<String> after = values(pair.current(), fact);
    boolean changed =
        !CODE.contains(fact) && !before.isEmpty() && !after.isEmpty() && !before.equals(after);
    return Stream.of(
            changed ? "Changed from " + quoted(before) + " to " + quoted(after) + "." : "",
            before.size() > 1 ? "BASE pools runs with " + quoted(before) + "." : "",
            after.size() > 1 ? "NEW pools runs with " + quoted(after) + "." : "")
        .filter(text -> !text.isEmpty());
  }

  private static List<String> values(Pool pool, String fact) {
    return pool.runs().stream()
        .filter(run -> run.machine().facts().containsKey(fact))
        .map(run -> run.machine().fact(fact))
        .distinct()
        .sorted()
        .toList();
  }

  private static String quoted(List<String> values) {
    return "'" + String.join("' and '", values) + "'";
  }

  private static boolean known(Pool pool, String fact) {
    return pool.runs().stream().allMatch(run -> run.machine().facts().containsKey(fact));
  }
}
