package org.trihybrid.jmhtools.forks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.trihybrid.jmhtools.forks.child.Reading;
import org.trihybrid.jmhtools.forks.child.Turn;
import org.trihybrid.jmhtools.forks.child.Usage;

class TotalsTest {
  @Property(seed = "1", tries = 50)
  void theTotalDoesNotDependOnWhereTheTurnsEnd(@ForAll long seed) {
    Random random = new Random(seed);
    List<Turn> turns = new ArrayList<>();
    double seconds = 0;
    int calls = 0;
    for (int turn = 0; turn < 20; turn++) {
      int count = 1 + random.nextInt(100);
      double length = random.doubles(count).map(x -> x < 0.01 ? 100 : x).sum();
      turns.add(Turns.of(length / count, length));
      seconds += length;
      calls += count;
    }
    assertThat(new Totals(turns).seconds()).isCloseTo(seconds / calls, withinPercentage(1e-9));
  }

  @Example
  void aStallCountsInTheTotalAndNotInTheTypicalCall() {
    List<Turn> turns = new ArrayList<>(Collections.nCopies(9, Turns.of(1, 10)));
    turns.add(Turns.of(3, 30));
    assertThat(new Totals(turns).seconds()).isEqualTo(1.2);
    assertThat(new Totals(turns).typical()).isEqualTo(1);
  }

  @Example
  void theCompilerAndTheHarnessAreNoPartOfTheProcessorTime() {
    Turn turn = Turns.of(new Usage(1e6, 0, 10, 3, 1, 0.5, 1, false, true), 2);
    Map<String, Reading> metrics = new Totals(List.of(turn, turn)).metrics();
    assertThat(metrics.get(Totals.PROCESSOR).value()).isCloseTo(6, withinPercentage(1e-9));
    assertThat(metrics.get(Totals.COLLECTOR).value()).isCloseTo(0.5, withinPercentage(1e-9));
  }

  @Example
  void percentilesAreThoseOfAllCallsTogether() {
    List<Turn> turns = new ArrayList<>(Collections.nCopies(49, sampled(1)));
    turns.add(sampled(3));
    Map<String, Reading> metrics = new Totals(turns).metrics();
    assertThat(metrics.get("p0.95").value()).isEqualTo(1e6);
    assertThat(metrics.get("p0.99").value()).isEqualTo(3e6);
  }

  private static Turn sampled(double seconds) {
    Turn plain = Turns.of(seconds, 20 * seconds);
    Map<String, List<Turn.Bin>> samples = Map.of("", List.of(new Turn.Bin(seconds, 20)));
    return new Turn(plain.time(), Map.of(), Map.of(), samples, plain.length(), plain.usage());
  }
}
