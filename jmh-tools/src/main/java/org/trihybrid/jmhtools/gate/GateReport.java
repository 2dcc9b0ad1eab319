package org.trihybrid.jmhtools.gate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trihybrid.jmhtools.pairs.BlindSpots;
import org.trihybrid.jmhtools.pairs.ForkSummary;
import org.trihybrid.jmhtools.pairs.Pair;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.results.Machine;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.verdict.Finding;
import org.trihybrid.jmhtools.verdict.MetricGates;
import org.trihybrid.jmhtools.verdict.Outcome;
import org.trihybrid.jmhtools.verdict.Quantity;
import org.trihybrid.jmhtools.verdict.RowOrigin;
import org.trihybrid.jmhtools.verdict.Verdict;

/** Puts together all that a finished gate has to say. */
record GateReport(Gate gate, MetricGates gates) {
  static Outcome allNew(List<RowKey> rows) {
    String why = "The baseline has none of the chosen benchmarks, so nothing was measured.";
    List<Finding> findings = new ArrayList<>();
    findings.add(Finding.remark("every row", Quantity.ROW, Verdict.PASS, why));
    for (RowKey key : rows) {
      findings.add(Finding.remark(key.label(), Quantity.ROW, Verdict.NOTED, "New in this build."));
    }
    return new Outcome(findings, List.of());
  }

  static Outcome sameCode(String baseline, String build) {
    String why =
        "Both builds have the same classes, resources and dependencies, so nothing was measured.";
    return new Outcome(
        List.of(Finding.remark("every row", Quantity.ROW, Verdict.PASS, why)),
        List.of("Baseline " + baseline + " and the current build are both build " + build + "."));
  }

  /**
   * Returns the outcome.
   *
   * @param builds a sentence on what was compared
   */
  Outcome outcome(String builds, Machine base, Machine current) {
    requirePairs();
    List<Finding> figures = new ArrayList<>();
    List<String> sentences = new ArrayList<>();
    for (RowEvidence trial : gate.trials()) {
      if (trial.pairs() > 0) {
        OtherMeasures asides = new OtherMeasures(trial.key(), trial.measured(), gates);
        figures.addAll(asides.figures());
        sentences.addAll(asides.sentences());
      }
    }
    sentences.addAll(BlindSpots.of(gate.pairs(trial -> true)));
    List<Pair> all = gate.trials().stream().flatMap(trial -> trial.measured().stream()).toList();
    RowOrigin.Jvm before = jvm(all, Pair::base, base);
    RowOrigin.Jvm after = jvm(all, Pair::current, current);
    Machine both =
        current
            .with("jvm", bySide(before.name(), after.name()))
            .with("flags", bySide(before.flags(), after.flags()));
    List<String> notes =
        List.of(
            builds,
            both.summary(List.of("cpu", "cores", "jvm", "flags")) + ".",
            "A fork counts by its total time over its total calls, and a ratio is the median over pairs of forks. The times are only a guide.");
    return new Outcome(
        gate.findings(), notes, figures, sentences, origins(base, current), List.of());
  }

  private Map<String, RowOrigin> origins(Machine base, Machine current) {
    Map<String, RowOrigin> origins = new HashMap<>();
    for (RowEvidence trial : gate.trials()) {
      List<Pair> pairs = trial.measured();
      RowOrigin.Jvm before = jvm(pairs, Pair::base, base);
      RowOrigin.Jvm after = jvm(pairs, Pair::current, current);
      Stream<String> members =
          pairs.stream().limit(1).flatMap(p -> p.base().members().keySet().stream());
      Stream.concat(Stream.of(trial.key()), members.map(trial.key()::member))
          .forEach(key -> origins.put(key.label(), new RowOrigin(key, before, after)));
    }
    return origins;
  }

  /** A benchmark may name its own JVM, so the forks are asked if there are any. */
  private static RowOrigin.Jvm jvm(
      List<Pair> pairs, Function<Pair, ForkSummary> side, Machine machine) {
    List<String> names =
        pairs.stream().map(pair -> side.apply(pair).view().jvm()).distinct().toList();
    return new RowOrigin.Jvm(
        names.isEmpty() ? machine.fact("jvm") : String.join(" and ", names), machine.fact("flags"));
  }

  private static String bySide(String base, String current) {
    return base.equals(current)
        ? base
        : "%s for the baseline, and %s for the current build"
            .formatted(base.isEmpty() ? "none" : base, current.isEmpty() ? "none" : current);
  }

  /** A run that only ran out of time is inconclusive, not bad input. */
  private void requirePairs() {
    if (gate.trials().stream().allMatch(trial -> trial.pairs() == 0 && !trial.isOpen())) {
      throw new BadInputException(
          "no row ran in both builds. "
              + gate.findings().stream()
                  .map(finding -> finding.reason().replace(Gate.advice(finding.verdict()), ""))
                  .distinct()
                  .collect(Collectors.joining(" ")));
    }
  }
}
