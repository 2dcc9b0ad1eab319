package org.trihybrid.benchmarks.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.trihybrid.benchmarks.forks.Engine;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.verdict.Finding;
import org.trihybrid.benchmarks.verdict.Judge;
import org.trihybrid.benchmarks.verdict.Limits;
import org.trihybrid.benchmarks.verdict.Quantity;
import org.trihybrid.benchmarks.verdict.Verdict;

/** One row's pairs of forks so far, and what they show. */
final class Trial {
  /** Keeps the gamblers' wealth within the range of a double. */
  private static final int MAX_PAIRS = 200;

  private final RowKey key;
  private final Limits limits;
  private final double falseAlarm;
  private final double falsePass;
  private final Verdict missing;
  private final List<Fork> base = new ArrayList<>();
  private final List<Fork> current = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private int unsteady;
  private boolean open = true;

  /**
   * The row's time, its allocation and each member of its group share the risk of a false alarm.
   */
  Trial(RowKey key, Limits limits, double falseAlarm, double falsePass, Verdict missing) {
    this.key = key;
    this.limits = limits;
    this.falseAlarm = falseAlarm;
    this.falsePass = falsePass;
    this.missing = missing;
  }

  RowKey key() {
    return key;
  }

  int pairs() {
    return base.size();
  }

  /** Tells whether another pair could decide something. */
  boolean isOpen() {
    return open;
  }

  boolean hasRegressed() {
    return has(Verdict.REGRESSION);
  }

  void add(Pair pair) {
    base.add(pair.base());
    current.add(pair.current());
    unsteady += pair.steady() ? 0 : 1;
    findings.clear();
    findings.add(judge(key).time(each(base, Fork::seconds), each(current, Fork::seconds)));
    pair.base().members().keySet().forEach(name -> findings.add(member(name, pair)));
    findings.add(allocation(pair.base(), pair.current()));
    boolean undecided = has(Verdict.INCONCLUSIVE);
    if (pair.base().objective().isPresent() || pair.current().objective().isPresent()) {
      findings.add(objective(pair.base(), pair.current()));
    }
    if (2 * unsteady > pairs()) {
      String why = "Most of its forks never settled, so it may be judged while still warming up.";
      findings.add(Finding.remark(key.label(), Quantity.ROW, Verdict.NOTED, why));
    }
    open = undecided && !hasRegressed() && pairs() < MAX_PAIRS;
  }

  /** Ends the row's forks. */
  void abandon(Verdict verdict, String reason) {
    findings.add(Finding.remark(key.label(), Quantity.ROW, verdict, reason));
    open = false;
  }

  /** Returns the findings, with the given reason on those that are simply undecided. */
  List<Finding> findings(String undecided) {
    if (findings.isEmpty()) {
      return List.of(Finding.remark(key.label(), Quantity.ROW, Verdict.INCONCLUSIVE, undecided));
    }
    return findings.stream()
        .map(
            f ->
                f.verdict() == Verdict.INCONCLUSIVE && f.reason().isEmpty()
                    ? f.because(undecided)
                    : f)
        .toList();
  }

  private Judge judge(RowKey row) {
    int intervals = 2 + base.get(0).members().size();
    return new Judge(
        row, row.label(), limits, new Betting(falseAlarm / intervals, falsePass)::ratio);
  }

  /** A member is named as JMH names it, after its group and a colon. */
  private Finding member(String name, Pair pair) {
    if (!pair.current().members().containsKey(name)) {
      return lacking(Quantity.TIME, "The current build's group has no method " + name + ".");
    }
    RowKey member =
        new RowKey(key.benchmark() + ":" + name, key.mode(), key.threads(), key.parameters());
    ToDoubleFunction<Fork> time = fork -> fork.members().getOrDefault(name, Double.NaN);
    return judge(member).time(each(base, time), each(current, time));
  }

  private Finding allocation(Fork baseFork, Fork currentFork) {
    if (Double.isNaN(baseFork.bytes() + currentFork.bytes())) {
      return lacking(Quantity.ALLOCATION, "The JVM does not report allocation.");
    }
    double slowest = Math.max(baseFork.seconds(), currentFork.seconds());
    double operations = Engine.turn(key.threads()).toNanos() / 1e9 / slowest;
    return judge(key).allocation(each(base, Fork::bytes), each(current, Fork::bytes), operations);
  }

  private Finding objective(Fork baseFork, Fork currentFork) {
    if (baseFork.objective().isEmpty() || currentFork.objective().isEmpty()) {
      String side = (baseFork.objective().isEmpty() ? Side.BASELINE : Side.CURRENT).title();
      return lacking(Quantity.OBJECTIVE, "The " + side + " does not report the objective.");
    }
    ToDoubleFunction<Fork> value = fork -> fork.objective().orElse(Double.NaN);
    return judge(key).objective(each(base, value), each(current, value));
  }

  private Finding lacking(Quantity quantity, String why) {
    return Finding.remark(key.label(), quantity, missing, why + Gate.advice(missing));
  }

  private boolean has(Verdict verdict) {
    return findings.stream().anyMatch(finding -> finding.verdict() == verdict);
  }

  private static double[] each(List<Fork> forks, ToDoubleFunction<Fork> value) {
    return forks.stream().mapToDouble(value).toArray();
  }
}
