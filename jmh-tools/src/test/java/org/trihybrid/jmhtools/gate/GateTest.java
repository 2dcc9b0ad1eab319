package org.trihybrid.jmhtools.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trihybrid.jmhtools.forks.ForkException;
import org.trihybrid.jmhtools.forks.child.Reading;
import org.trihybrid.jmhtools.pairs.ForkSummary;
import org.trihybrid.jmhtools.pairs.Pair;
import org.trihybrid.jmhtools.pairs.PairSource;
import org.trihybrid.jmhtools.pairs.Side;
import org.trihybrid.jmhtools.pairs.Window;
import org.trihybrid.jmhtools.results.Machine;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.results.Samples;
import org.trihybrid.jmhtools.verdict.Finding;
import org.trihybrid.jmhtools.verdict.Limits;
import org.trihybrid.jmhtools.verdict.MetricGates;
import org.trihybrid.jmhtools.verdict.Outcome;
import org.trihybrid.jmhtools.verdict.Quantity;
import org.trihybrid.jmhtools.verdict.Verdict;
import picocli.CommandLine;

class GateTest {
  private static final RowKey STEADY = Samples.key("A.b", "n=1");
  private static final RowKey CHANGED = Samples.key("A.b", "n=2");
  private static final ForkSummary USUAL = new ForkSummary(1e-6, 1000, OptionalDouble.of(7));

  private final Random random = new Random(1);
  private final MetricGates gates = new MetricGates();
  private final Gate gate =
      new Gate(
          List.of(STEADY, CHANGED),
          new GateRules(new Limits(), gates, Verdict.MISSING),
          Duration.ofSeconds(200));
  private final List<Window> windows = new ArrayList<>();
  private double typical = Double.NaN;
  private ForkSummary base = USUAL;
  private int forks;

  private interface Change {
    ForkSummary fork() throws ForkException;
  }

  @Test
  void passesTheSameBuildWellWithinTheBudget() throws Exception {
    assertThat(run(() -> USUAL)).isEqualTo(Verdict.PASS);
    assertThat(forks).isLessThan(40);
  }

  @Test
  void failsASlowerRow() throws Exception {
    run(() -> USUAL.slowedBy(1.1));
    assertOnly(Quantity.TIME, Verdict.REGRESSION);
  }

  @Test
  void failsOneSlowerMemberOfAGroupWhoseTotalIsTheSame() throws Exception {
    base = group(1e-6);
    run(() -> group(1e-5));
    assertThat(gate.findings())
        .filteredOn(finding -> finding.verdict() == Verdict.REGRESSION)
        .extracting(Finding::row)
        .containsExactly("A.b:write n=2");
  }

  @Test
  void failsMoreAllocation() throws Exception {
    run(() -> new ForkSummary(1e-6, 1200, USUAL.objective()));
    assertOnly(Quantity.ALLOCATION, Verdict.REGRESSION);
  }

  @Test
  void failsAFasterButWorseRowInOnePair() throws Exception {
    run(() -> new ForkSummary(5e-7, 1000, OptionalDouble.of(6.96)));
    assertOnly(Quantity.OBJECTIVE, Verdict.REGRESSION);
    assertThat(forks).isEqualTo(4);
  }

  @Test
  void spendsTheBudgetOnTheUndecidedRowAlone() throws Exception {
    assertThat(run(() -> USUAL.slowedBy(gate.trials().get(1).pairs() % 2 == 0 ? 2 : 0.5)))
        .isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(forks).isEqualTo(200);
    assertThat(gate.trials().get(0).pairs()).isLessThan(10);
  }

  @Test
  void reportsALostObjectiveWithoutSpendingTheBudget() throws Exception {
    assertThat(run(() -> new ForkSummary(1e-6, 1000, OptionalDouble.empty())))
        .isEqualTo(Verdict.MISSING);
    assertThat(forks).isLessThan(40);
  }

  @Test
  void reportsAFailedFork() throws Exception {
    run(
        () -> {
          throw new ForkException("The current build failed: singular");
        });
    assertOnly(Quantity.ROW, Verdict.INCONCLUSIVE);
    assertThat(gate.findings())
        .extracting(Finding::reason)
        .contains("The current build failed: singular");
  }

  @Test
  void reportsARowThatTheBaselineLacks() throws Exception {
    gate.omit(CHANGED, Verdict.MISSING, "No such row.");
    assertThat(run(() -> USUAL)).isEqualTo(Verdict.MISSING);
    assertThat(gate.trials().get(1).pairs()).isZero();
  }

  @Test
  void aRareCostFailsKeepsTheWindowLongAndIsNamed() throws Exception {
    typical = 1;
    run(() -> USUAL.slowedBy(1.2));
    assertOnly(Quantity.TIME, Verdict.REGRESSION);
    assertThat(windows).containsOnly(Window.LONG);
    assertThat(String.join(" ", report().advice()))
        .contains("the typical call takes 1.00 times", "current build pays more");
  }

  @Test
  void anEvenRowHasOneLongWindow() throws Exception {
    run(() -> USUAL);
    assertThat(windows.get(0)).isEqualTo(Window.LONG);
    assertThat(windows.subList(1, windows.size())).containsOnly(Window.SHORT);
  }

  @Test
  void aTailIsShownAndPassesUnlessItIsGated() throws Exception {
    base = measured("p0.99", 1, "old");
    assertThat(run(() -> measured("p0.99", 3, "old"))).isEqualTo(Verdict.PASS);
    assertThat(report().unjudged())
        .extracting(Finding::row, Finding::name, finding -> Math.round(finding.current()))
        .contains(tuple(CHANGED.label(), "p0.99", 3L));
  }

  @ParameterizedTest
  @CsvSource({"p0.99, 1, 1.3", "cpu.time, 1, 2", "misses, 0, 5"})
  void aGatedMetricFails(String name, double before, double after) throws Exception {
    new CommandLine(gates).parseArgs("--gate-rise", name + "=20%");
    base = measured(name, before, "old");
    run(() -> measured(name, after, "old"));
    assertOnly(Quantity.COST, Verdict.REGRESSION);
  }

  @Test
  void aMisspeltMetricIsRefusedAfterOneRound() {
    new CommandLine(gates).parseArgs("--gate-rise", "p99");
    base = measured("p0.99", 1, "old");
    assertThatThrownBy(() -> run(() -> base)).hasMessageContaining("'p99'; they have p0.99");
    assertThat(forks).isEqualTo(4);
  }

  @Test
  void theReportNamesTheForksOwnJvmsAndWhatItCouldNotSee() throws Exception {
    base = measured("x", 1, "Old VM");
    run(() -> measured("x", 1, "New VM"));
    assertThat(String.join(" ", report().notes())).contains("Old VM for the baseline", "New VM");
    assertThat(String.join(" ", report().advice()))
        .contains(
            "watched for at least 2",
            "Caches cool",
            "collector hardly ran",
            "could not stop the fork");
  }

  private Outcome report() {
    return new GateReport(gate, gates).outcome("", new Machine(Map.of()), new Machine(Map.of()));
  }

  private static ForkSummary group(double write) {
    Map<String, Double> members = Map.of("read", 1e-6, "write", write);
    return new ForkSummary(
        1e-6, members, 1000, USUAL.objective(), Map.of(), ForkSummary.View.UNKNOWN);
  }

  private static ForkSummary measured(String metric, double value, String jvm) {
    Map<String, Reading> metrics = Map.of(metric, Reading.of(value, "us/op"));
    ForkSummary.View view = new ForkSummary.View(2, 1, false, false, jvm);
    return new ForkSummary(1e-6, Map.of(), 1000, USUAL.objective(), metrics, view);
  }

  private void assertOnly(Quantity quantity, Verdict verdict) {
    assertThat(gate.findings())
        .filteredOn(finding -> finding.verdict() == verdict)
        .extracting(Finding::row, Finding::quantity)
        .containsExactly(tuple(CHANGED.label(), quantity));
  }

  private Verdict run(Change change) throws Exception {
    PairSource source =
        new PairSource() {
          @Override
          public Pair pair(RowKey key, Side first, Window window, Duration limit)
              throws ForkException {
            ForkSummary current = key.equals(CHANGED) ? change.fork() : base;
            forks += 2;
            Pair pair =
                new Pair(
                    base.slowedBy(1 + 0.02 * random.nextDouble()),
                    current.slowedBy(1 + 0.02 * random.nextDouble()),
                    true);
            if (key.equals(STEADY)) {
              return pair;
            }
            windows.add(window);
            return Double.isNaN(typical)
                ? pair
                : new Pair(pair.base(), pair.current(), typical, true);
          }

          @Override
          public Duration spent() {
            return Duration.ofSeconds(forks);
          }
        };
    gate.run(source, random, trial -> {});
    return new Outcome(gate.findings(), List.of()).verdict();
  }
}
