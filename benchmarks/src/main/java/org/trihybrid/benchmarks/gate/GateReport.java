package org.trihybrid.benchmarks.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.trihybrid.benchmarks.results.BadInputException;
import org.trihybrid.benchmarks.results.Machine;
import org.trihybrid.benchmarks.verdict.Finding;
import org.trihybrid.benchmarks.verdict.MetricGates;
import org.trihybrid.benchmarks.verdict.Outcome;

/** Puts together all that a finished gate has to say. */
record GateReport(Gate gate, MetricGates gates) {
  /**
   * Returns the outcome.
   *
   * @param builds a sentence on what was compared
   */
  Outcome outcome(String builds, Machine machine) {
    requirePairs();
    List<Finding> figures = new ArrayList<>();
    List<String> sentences = new ArrayList<>();
    for (Trial trial : gate.trials()) {
      if (trial.pairs() > 0) {
        Asides asides = new Asides(trial.key(), trial.measured(), gates);
        figures.addAll(asides.figures());
        sentences.addAll(asides.sentences());
      }
    }
    sentences.addAll(BlindSpots.of(gate.trials()));
    List<String> notes =
        List.of(
            builds,
            machine.with("jvm", jvms()).summary(List.of("cpu", "cores", "jvm", "flags")) + ".",
            "A fork counts by its total time over its total calls, and a ratio is the median over pairs of forks. The times are only a guide.");
    return new Outcome(gate.findings(), notes, figures, sentences);
  }

  /** A benchmark may name its own JVM, so the forks are asked. */
  private String jvms() {
    String base = jvms(Pair::base);
    String current = jvms(Pair::current);
    return base.equals(current)
        ? base
        : base + " for the baseline, and " + current + " for the current build";
  }

  private String jvms(Function<Pair, Fork> side) {
    return gate.trials().stream()
        .flatMap(trial -> trial.measured().stream())
        .map(pair -> side.apply(pair).view().jvm())
        .distinct()
        .collect(Collectors.joining(" and "));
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
