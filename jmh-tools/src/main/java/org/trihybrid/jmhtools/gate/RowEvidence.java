package org.trihybrid.jmhtools.gate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.trihybrid.jmhtools.forks.Engine;
import org.trihybrid.jmhtools.forks.child.Reading;
import org.trihybrid.jmhtools.pairs.BettingInterval;
import org.trihybrid.jmhtools.pairs.ForkSummary;
import org.trihybrid.jmhtools.pairs.Pair;
import org.trihybrid.jmhtools.pairs.Side;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.verdict.Finding;
import org.trihybrid.jmhtools.verdict.Judge;
import org.trihybrid.jmhtools.verdict.MetricGates;
import org.trihybrid.jmhtools.verdict.Quantity;
import org.trihybrid.jmhtools.verdict.Verdict;

/** One row's pairs of forks so far, and what they show. */
final class RowEvidence {
  /** Keeps the gamblers' wealth within the range of a double. */
  private static final int MAX_PAIRS = 200;

  /** About as many pairs as it takes to prove a loss or a gain in one of many rows. */
  static final int PROOF = 16;

  private final RowKey key;
  private final GateRules rules;
  private final double falseAlarm;
  private final double falsePass;
  private final List<Pair> pairs = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private boolean open = true;

  /** All the row's quantities that have an interval share the risk of a false alarm. */
  RowEvidence(RowKey key, GateRules rules, double falseAlarm, double falsePass) {
    this.key = key;
    this.rules = rules;
    this.falseAlarm = falseAlarm;
    this.falsePass = falsePass;
  }

  RowKey key() {
    return key;
  }

  int pairs() {
    return pairs.size();
  }

  List<Pair> measured() {
    return Collections.unmodifiableList(pairs);
  }

  /** Returns the names of the secondary metrics that either build reports. */
  Stream<String> metrics() {
    return pairs.stream()
        .limit(1)
        .flatMap(pair -> Stream.of(pair.base(), pair.current()))
        .flatMap(fork -> fork.metrics().keySet().stream())
        .distinct();
  }

  /** Returns how far the worst of the undecided quantities seems to be past its threshold. */
  double suspicion() {
    return findings.stream()
        .filter(finding -> open && finding.verdict() == Verdict.INCONCLUSIVE)
        .flatMap(finding -> Stream.ofNullable(finding.basis()))
        .mapToDouble(basis -> basis.ratio() / (1 + basis.threshold()) - 1)
        .reduce(0, Math::max);
  }

  /** Tells whether another pair could decide something. */
  boolean isOpen() {
    return open;
  }

  boolean hasRegressed() {
    return findings.stream().anyMatch(finding -> finding.verdict() == Verdict.REGRESSION);
  }

  void add(Pair pair) {
    pairs.add(pair);
    findings.clear();
    Finding time = judge(key).time(base(ForkSummary::seconds), current(ForkSummary::seconds));
    findings.add(time);
    pair.base().members().keySet().forEach(name -> findings.add(member(name, pair)));
    findings.add(allocation(pair.base(), pair.current()));
    gated().forEach(gate -> findings.add(metric(gate, pair)));
    boolean undecided =
        findings.stream().anyMatch(f -> f.verdict() == Verdict.INCONCLUSIVE && f.basis() != null)
            || (time.isUnprovedGain() && pairs() < PROOF);
    if (pair.base().objective().isPresent() || pair.current().objective().isPresent()) {
      findings.add(objective(pair.base(), pair.current()));
    }
    if (2 * pairs.stream().filter(Pair::steady).count() < pairs()) {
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
    long intervals = 2 + pairs.get(0).base().members().size() + gated().count();
    BettingInterval betting = new BettingInterval(falseAlarm / (double) intervals, falsePass);
    return new Judge(row, row.label(), rules.limits(), betting::ratio);
  }

  private Stream<MetricGates.Gate> gated() {
    return metrics().flatMap(name -> rules.gates().of(name).stream());
  }

  private Finding metric(MetricGates.Gate gate, Pair pair) {
    String name = gate.metric();
    Reading reading = pair.base().metrics().get(name);
    if (reading == null || !pair.current().metrics().containsKey(name)) {
      return unreported(gate.quantity(), reading == null, name).named(name, "");
    }
    ToDoubleFunction<ForkSummary> value = fork -> fork.metric(name);
    return judge(key).metric(gate, base(value), current(value)).named(name, reading.unit());
  }

  private Finding member(String name, Pair pair) {
    if (!pair.current().members().containsKey(name)) {
      return lacking(Quantity.TIME, "The current build's group has no method " + name + ".");
    }
    ToDoubleFunction<ForkSummary> time = fork -> fork.members().getOrDefault(name, Double.NaN);
    return judge(key.member(name)).time(base(time), current(time));
  }

  private Finding allocation(ForkSummary baseFork, ForkSummary currentFork) {
    if (Double.isNaN(baseFork.bytes() + currentFork.bytes())) {
      return lacking(Quantity.ALLOCATION, "The JVM does not report allocation.");
    }
    double slowest = Math.max(baseFork.seconds(), currentFork.seconds());
    double turn = key.isSingleShot() ? 0 : Engine.turn(key.threads()).toNanos() / 1e9;
    double operations = Math.max(1, turn / slowest);
    return judge(key).allocation(base(ForkSummary::bytes), current(ForkSummary::bytes), operations);
  }

  private Finding objective(ForkSummary baseFork, ForkSummary currentFork) {
    if (baseFork.objective().isEmpty() || currentFork.objective().isEmpty()) {
      return unreported(Quantity.OBJECTIVE, baseFork.objective().isEmpty(), "the objective");
    }
    ToDoubleFunction<ForkSummary> value = fork -> fork.objective().orElse(Double.NaN);
    return judge(key).objective(base(value), current(value));
  }

  private Finding unreported(Quantity quantity, boolean byBaseline, String what) {
    Side side = byBaseline ? Side.BASELINE : Side.CURRENT;
    return lacking(quantity, "The " + side.title() + " does not report " + what + ".");
  }

  private Finding lacking(Quantity quantity, String why) {
    return Finding.remark(
        key.label(), quantity, rules.missing(), why + Gate.advice(rules.missing()));
  }

  private double[] base(ToDoubleFunction<ForkSummary> value) {
    return pairs.stream().map(Pair::base).mapToDouble(value).toArray();
  }

  private double[] current(ToDoubleFunction<ForkSummary> value) {
    return pairs.stream().map(Pair::current).mapToDouble(value).toArray();
  }
}
