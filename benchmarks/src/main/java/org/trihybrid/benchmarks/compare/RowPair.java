package org.trihybrid.benchmarks.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import org.openjdk.jmh.runner.options.TimeValue;
import org.trihybrid.benchmarks.results.Metric;
import org.trihybrid.benchmarks.results.Row;
import org.trihybrid.benchmarks.verdict.Finding;
import org.trihybrid.benchmarks.verdict.Judge;
import org.trihybrid.benchmarks.verdict.Quantity;
import org.trihybrid.benchmarks.verdict.Verdict;

/** One row as both files have it. */
record RowPair(Row base, Row current) {
  /** Returns how many intervals the row's findings rest on. */
  int intervals() {
    return base.secondary().containsKey(Row.ALLOCATION) ? 2 : 1;
  }

  List<Finding> findings(Judge judge, Verdict missing) {
    List<Finding> findings = new ArrayList<>(List.of(time(judge)));
    double operations = Math.min(operations(base), operations(current));
    secondary(
            Row.ALLOCATION,
            Quantity.ALLOCATION,
            judge.label(),
            missing,
            (before, after) -> advised(judge.allocation(before, after, operations)))
        .ifPresent(findings::add);
    secondary(Row.OBJECTIVE, Quantity.OBJECTIVE, judge.label(), missing, judge::objective)
        .ifPresent(findings::add);
    return findings;
  }

  private Finding time(Judge judge) {
    if (!hasTimes(base) || !hasTimes(current)) {
      return Finding.remark(
          judge.label(),
          Quantity.TIME,
          Verdict.INCONCLUSIVE,
          "A score is zero, negative or not a number. Run JMH again with -rf json.");
    }
    return advised(judge.time(base.time().values(), current.time().values()));
  }

  private Optional<Finding> secondary(
      String name,
      Quantity quantity,
      String label,
      Verdict missing,
      BiFunction<double[], double[], Finding> judge) {
    Metric before = base.secondary().get(name);
    Metric after = current.secondary().get(name);
    if (before == null) {
      return Optional.ofNullable(after)
          .map(
              added ->
                  Finding.remark(label, quantity, Verdict.NOTED, "Only NEW has " + name + "."));
    }
    if (after == null) {
      String why = "Only BASE has " + name + ". Use the same -prof flags, or pass --allow-missing.";
      return Optional.of(Finding.remark(label, quantity, missing, why));
    }
    if (!before.unit().equals(after.unit())) {
      String why = "The unit changed from " + before.unit() + " to " + after.unit() + ".";
      return Optional.of(Finding.remark(label, quantity, Verdict.INCONCLUSIVE, why));
    }
    return Optional.of(judge.apply(values(before), values(after)));
  }

  private Finding advised(Finding finding) {
    if (finding.verdict() != Verdict.INCONCLUSIVE) {
      return finding;
    }
    int forks = Math.min(base.forks(), current.forks());
    String more = "Run both sides with -f " + Math.max(5, 4 * forks) + " -rf json.";
    return finding.because(
        switch (forks) {
          case 0 -> "No raw data, so the spread between forks is unknown. " + more;
          case 1 -> "One fork cannot show the spread between forks. " + more;
          default -> "The forks differ too much to decide. " + more;
        });
  }

  private static double[] values(Metric metric) {
    return metric.forks().isEmpty() ? new double[] {metric.score()} : metric.forkMeans();
  }

  private static boolean hasTimes(Row row) {
    return Arrays.stream(row.time().values()).allMatch(time -> time > 0 && Double.isFinite(time));
  }

  /** Returns the operations in one iteration, taken to last a second if the file does not say. */
  private static double operations(Row row) {
    if (row.key().mode().equals("ss") || !hasTimes(row)) {
      return 1;
    }
    String length = row.json().path("measurementTime").asText();
    boolean stated = length.matches("\\d{1,9} (ns|us|ms|s|min)");
    double seconds =
        stated ? TimeValue.fromString(length).convertTo(TimeUnit.NANOSECONDS) / 1e9 : 1;
    return seconds / row.time().mean();
  }
}
