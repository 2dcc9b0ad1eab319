package org.trihybrid.benchmarks.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.trihybrid.benchmarks.forks.ForkException;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.results.Samples;
import org.trihybrid.benchmarks.verdict.Finding;
import org.trihybrid.benchmarks.verdict.Limits;
import org.trihybrid.benchmarks.verdict.Outcome;
import org.trihybrid.benchmarks.verdict.Quantity;
import org.trihybrid.benchmarks.verdict.Verdict;

class GateTest {
  private static final RowKey STEADY = Samples.key("A.b", "n=1");
  private static final RowKey CHANGED = Samples.key("A.b", "n=2");
  private static final Fork USUAL = new Fork(1e-6, 1000, OptionalDouble.of(7));

  private final Random random = new Random(1);
  private final Gate gate =
      new Gate(List.of(STEADY, CHANGED), new Limits(), Verdict.MISSING, Duration.ofSeconds(200));
  private Fork base = USUAL;
  private int forks;

  private interface Change {
    Fork fork() throws ForkException;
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
    base = new Fork(1e-6, Map.of("read", 1e-6, "write", 1e-6), 1000, USUAL.objective());
    run(() -> new Fork(1e-6, Map.of("read", 1e-6, "write", 1e-5), 1000, USUAL.objective()));
    assertThat(gate.findings())
        .filteredOn(finding -> finding.verdict() == Verdict.REGRESSION)
        .extracting(Finding::row)
        .containsExactly("A.b:write n=2");
  }

  @Test
  void failsMoreAllocation() throws Exception {
    run(() -> new Fork(1e-6, 1200, USUAL.objective()));
    assertOnly(Quantity.ALLOCATION, Verdict.REGRESSION);
  }

  @Test
  void failsAFasterButWorseRowInOnePair() throws Exception {
    run(() -> new Fork(5e-7, 1000, OptionalDouble.of(6.96)));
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
    assertThat(run(() -> new Fork(1e-6, 1000, OptionalDouble.empty()))).isEqualTo(Verdict.MISSING);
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

  private void assertOnly(Quantity quantity, Verdict verdict) {
    assertThat(gate.findings())
        .filteredOn(finding -> finding.verdict() == verdict)
        .extracting(Finding::row, Finding::quantity)
        .containsExactly(tuple(CHANGED.label(), quantity));
  }

  private Verdict run(Change change) throws Exception {
    Forks source =
        new Forks() {
          @Override
          public Pair pair(RowKey key, Side first, Duration limit) throws ForkException {
            Fork current = key.equals(CHANGED) ? change.fork() : base;
            forks += 2;
            return new Pair(
                base.slowedBy(1 + 0.02 * random.nextDouble()),
                current.slowedBy(1 + 0.02 * random.nextDouble()),
                true);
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
