package org.trihybrid.jmhtools.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trihybrid.jmhtools.results.ForkValues;
import org.trihybrid.jmhtools.results.Group;
import org.trihybrid.jmhtools.results.Metric;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.verdict.Finding;
import org.trihybrid.jmhtools.verdict.Judge;
import org.trihybrid.jmhtools.verdict.MetricGates;
import org.trihybrid.jmhtools.verdict.Quantity;
import org.trihybrid.jmhtools.verdict.Verdict;

/** Judges the time and the secondary metrics of common rows, and collects what it finds. */
final class RowFindings {
  private static final String CURE = " Measure both sides alike, or pass --allow-missing.";

  private final Function<RowKey, Judge> judges;
  private final MetricGates gates;
  private final Verdict missing;
  private final ForkAdvice advice;
  private final List<Finding> judged = new ArrayList<>();
  private final List<Finding> unjudged = new ArrayList<>();

  RowFindings(
      Function<RowKey, Judge> judges, MetricGates gates, Verdict missing, ForkAdvice advice) {
    this.judges = judges;
    this.gates = gates;
    this.missing = missing;
    this.advice = advice;
  }

  List<Finding> judged() {
    return judged;
  }

  List<Finding> unjudged() {
    return unjudged;
  }

  List<String> advice() {
    return advice.sentences();
  }

  void add(RowPair pair) {
    Judge judge = judges.apply(pair.key());
    judged.add(time(pair, judge, pair.base().row(), pair.current().row()));
    List<String> members = pair.members();
    for (String name : pair.metrics()) {
      Optional<MetricGates.Gate> gate = gates.of(name);
      if (name.equals(Row.ALLOCATION)) {
        judged.add(
            secondary(
                pair,
                name,
                Quantity.ALLOCATION,
                (before, after) ->
                    judge.allocation(before.values(), after.values(), pair.operations())));
      } else if (name.equals(Row.OBJECTIVE)) {
        judged.add(
            secondary(
                pair,
                name,
                Quantity.OBJECTIVE,
                (before, after) -> judge.objective(before.values(), after.values())));
      } else if (gate.isPresent()) {
        judged.add(gated(pair, judge, gate.get()));
      } else if (members.contains(name)) {
        judged.add(member(pair, name));
      } else {
        unjudged.add(movement(pair, judge.label(), name));
      }
    }
  }

  private Finding time(RowPair pair, Judge judge, Row base, Row current) {
    if (!RowPair.hasTimes(base) || !RowPair.hasTimes(current)) {
      return Finding.remark(
          judge.label(),
          Quantity.TIME,
          Verdict.INCONCLUSIVE,
          "A score is zero, negative or not a number. Run JMH again with -rf json.");
    }
    Finding finding = judge.time(base.time().values(), current.time().values());
    return advice.advise(finding, pair.hasRawData(), leastSpread(base, current));
  }

  private Finding member(RowPair pair, String name) {
    Judge judge = judges.apply(pair.key().member(name));
    return obstacle(pair, name, Quantity.TIME)
        .orElseGet(
            () ->
                time(
                    pair,
                    judge,
                    Group.member(pair.base().row(), name),
                    Group.member(pair.current().row(), name)))
        .named("member's time", "");
  }

  private Finding gated(RowPair pair, Judge judge, MetricGates.Gate gate) {
    String name = gate.metric();
    Finding finding =
        secondary(
            pair,
            name,
            gate.quantity(),
            (before, after) -> judge.metric(gate, values(pair, before), values(pair, after)));
    return finding.named(name, pair.base().row().metric(name).map(Metric::unit).orElse(""));
  }

  /** Applies a rule to a metric in the unit that the base has. */
  private Finding secondary(
      RowPair pair, String name, Quantity quantity, BiFunction<Metric, Metric, Finding> rule) {
    return obstacle(pair, name, quantity)
        .orElseGet(
            () -> {
              Metric before = pair.base().row().metric(name).orElseThrow();
              Metric after = converted(pair, name, before).orElseThrow();
              return advice.advise(rule.apply(before, after), pair.hasRawData(), Double.NaN);
            });
  }

  /** Returns why a metric cannot be compared, if it cannot. */
  private Optional<Finding> obstacle(RowPair pair, String name, Quantity quantity) {
    String label = judges.apply(pair.key()).label();
    Optional<Metric> before = pair.base().row().metric(name);
    Optional<Metric> after = pair.current().row().metric(name);
    if (before.isEmpty()) {
      // A gate that was asked for must not pass for want of a baseline.
      boolean asked = gates.of(name).isPresent();
      String why = "Only NEW has " + name + "." + (asked ? CURE : "");
      return Optional.of(Finding.remark(label, quantity, asked ? missing : Verdict.NOTED, why));
    }
    if (after.isEmpty()) {
      return Optional.of(
          Finding.remark(label, quantity, missing, "Only BASE has " + name + "." + CURE));
    }
    if (converted(pair, name, before.get()).isEmpty()) {
      String why =
          "The unit changed from " + before.get().unit() + " to " + after.get().unit() + ".";
      return Optional.of(Finding.remark(label, quantity, Verdict.INCONCLUSIVE, why));
    }
    return Optional.empty();
  }

  private static Finding movement(RowPair pair, String label, String name) {
    Optional<Metric> before = pair.base().row().metric(name);
    Optional<Metric> after = pair.current().row().metric(name);
    Metric first = before.or(() -> after).orElseThrow();
    Function<Optional<Metric>, Double> mean =
        metric -> metric.map(m -> new ForkValues(values(pair, m)).mean()).orElse(Double.NaN);
    Optional<Metric> converted = converted(pair, name, first);
    String why = converted.isEmpty() ? "another unit in NEW" : "not a number";
    if (before.isEmpty() || after.isEmpty()) {
      why = before.isEmpty() ? "only in NEW" : "only in BASE";
    }
    Finding moved =
        Finding.movement(label, mean.apply(before), mean.apply(converted))
            .named(name, first.unit());
    return Double.isNaN(moved.current() - moved.base()) ? moved.because(why) : moved;
  }

  private static Optional<Metric> converted(RowPair pair, String name, Metric like) {
    return pair.current().row().metric(name).flatMap(metric -> metric.in(like.unit()));
  }

  /** A counter's score is a sum over iterations, so it can be set only against another score. */
  private static double[] values(RowPair pair, Metric metric) {
    boolean alike = pair.base().hasRawData() == pair.current().hasRawData();
    return alike ? metric.values() : new double[] {metric.score()};
  }

  /**
   * Returns the relative spread that forks have at the least, which the noise of their iterations
   * gives to their means. It is NaN with no raw data.
   */
  private static double leastSpread(Row base, Row current) {
    return Stream.of(base, current)
        .flatMap(row -> row.primary().forks().stream().limit(1))
        .map(fork -> fork.stream().mapToDouble(Double::doubleValue).toArray())
        .mapToDouble(fork -> new ForkValues(fork).spread() / Math.sqrt(fork.length))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }
}
