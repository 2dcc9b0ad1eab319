package org.trihybrid.jmhtools.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.results.ForkValues;
import org.trihybrid.jmhtools.results.Pool;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.results.Units;
import org.trihybrid.jmhtools.verdict.Finding;
import org.trihybrid.jmhtools.verdict.Judge;
import org.trihybrid.jmhtools.verdict.Limits;
import org.trihybrid.jmhtools.verdict.MetricGates;
import org.trihybrid.jmhtools.verdict.Outcome;
import org.trihybrid.jmhtools.verdict.Quantity;
import org.trihybrid.jmhtools.verdict.RowOrigin;
import org.trihybrid.jmhtools.verdict.Verdict;

/** The two sides, matched row by row. */
final class Comparison {
  private static final double ALPHA = 0.05;

  private final ResultSide base;
  private final ResultSide current;
  private final List<RowPair> common = new ArrayList<>();
  private final Map<String, Long> labelUses;
  private final Limits limits;
  private final MetricGates gates;
  private final Verdict missing;

  Comparison(
      ResultSide base, ResultSide current, Limits limits, MetricGates gates, Verdict missing) {
    this.base = base;
    this.current = current;
    this.limits = limits;
    this.gates = gates;
    this.missing = missing;
    for (Pool pool : base.rows().values()) {
      Pool twin = current.rows().get(pool.row().key());
      if (twin != null) {
        common.add(new RowPair(pool, twin));
      }
    }
    if (common.isEmpty()) {
      throw new BadInputException(
          "0 rows in common: "
              + base.contents()
              + ", and "
              + current.contents()
              + "; a row is its benchmark, mode, threads and parameters, so run the same on both sides");
    }
    Set<RowKey> keys = new LinkedHashSet<>(base.rows().keySet());
    keys.addAll(current.rows().keySet());
    common.forEach(pair -> pair.members().forEach(name -> keys.add(pair.key().member(name))));
    limits.requireUsed(keys);
    gates.requireAmong(
        common.stream().flatMap(pair -> pair.metrics().stream()).collect(Collectors.toSet()));
    labelUses = keys.stream().collect(Collectors.groupingBy(RowKey::label, Collectors.counting()));
  }

  Outcome outcome(Verdict changedMachine) {
    // Bonferroni's correction needs the number of intervals, which a first pass counts.
    long intervals = judge(ALPHA).judged().stream().filter(f -> f.basis() != null).count();
    RowFindings rows = judge(ALPHA / Math.max(1, intervals));
    List<Finding> findings = new ArrayList<>(rows.judged());
    String why = "Only in BASE. Run JMH with -foe true to see a failure, or pass --allow-missing.";
    findings.addAll(alone(base, current, missing, why));
    findings.addAll(alone(current, base, Verdict.NOTED, "Only in NEW."));
    findings.addAll(Conditions.changes(common, changedMachine));
    return new Outcome(findings, notes(rows), rows.unjudged(), rows.advice(), origins(), List.of());
  }

  private Map<String, RowOrigin> origins() {
    Map<String, RowOrigin> origins = new HashMap<>();
    BiConsumer<RowKey, RowKey> add =
        (key, row) ->
            origins.put(
                label(key),
                new RowOrigin(
                    key,
                    Conditions.jvm(base.rows().get(row)),
                    Conditions.jvm(current.rows().get(row))));
    base.rows().keySet().forEach(key -> add.accept(key, key));
    current.rows().keySet().forEach(key -> add.accept(key, key));
    common.forEach(
        pair -> pair.members().forEach(name -> add.accept(pair.key().member(name), pair.key())));
    return origins;
  }

  private RowFindings judge(double alpha) {
    RowFindings rows =
        new RowFindings(
            key ->
                new Judge(
                    key,
                    label(key),
                    limits,
                    (before, after) -> new ForkValues(after).over(new ForkValues(before), alpha)),
            gates,
            missing,
            new ForkAdvice(alpha));
    common.forEach(rows::add);
    return rows;
  }

  private List<Finding> alone(ResultSide side, ResultSide other, Verdict verdict, String why) {
    return side.rows().keySet().stream()
        .filter(key -> !other.rows().containsKey(key))
        .map(key -> Finding.remark(label(key), Quantity.ROW, verdict, why))
        .toList();
  }

  private List<String> notes(RowFindings rows) {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Rows in common: " + common.size() + ". A time is that of one call, as a thread sees it.");
    if (common.stream().anyMatch(Comparison::hidesThreadsOfMembers)) {
      notes.add(
          "JMH does not store a member's threads, so in throughput mode its time is that of a call divided by them.");
    }
    notes.add("The intervals hold together with 95 % confidence.");
    if (!rows.unjudged().isEmpty()) {
      notes.add(
          "To judge a secondary metric, pass --gate-rise METRIC, or --gate-fall METRIC if more is better.");
    }
    notes.addAll(base.notes());
    notes.addAll(current.notes());
    notes.addAll(Conditions.unknowns(common));
    return notes;
  }

  private static boolean hidesThreadsOfMembers(RowPair pair) {
    int members = pair.members().size();
    return Units.isThroughput(pair.base().row().primary().unit())
        && members > 0
        && members < pair.key().threads();
  }

  /** Classes of one name in two packages need the package. */
  private String label(RowKey key) {
    return labelUses.getOrDefault(key.label(), 0L) > 1 ? key.fullLabel() : key.label();
  }
}
