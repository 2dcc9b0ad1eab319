package org.trihybrid.internal.fast;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.trihybrid.Architecture;
import org.trihybrid.Objective;
import org.trihybrid.Samples;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Wiring;

class SelectionsTest {
  @Property(tries = 60, seed = "1")
  void theListHasTheCountedLengthAndNoRepeat(
      @ForAll Architecture architecture,
      @ForAll @IntRange(min = 1, max = 3) int users,
      @ForAll @IntRange(max = 3) int sparePorts,
      @ForAll @IntRange(max = 3) int sparePoints) {
    int ports = users + sparePorts;
    Problem problem =
        Samples.problem(
            Objective.SE, new Wiring(architecture, ports, users), 5 * ports - 4 + sparePoints);
    Selections selections = new Selections(problem);
    List<String> listed = new ArrayList<>();
    for (int first = 0; first < problem.points(); first++) {
      selections.forEachSet(
          first, set -> selections.forEachWiring(set, each -> listed.add(Arrays.toString(each))));
    }
    BigInteger count = SelectionCount.of(problem);
    assertThat(listed).hasSize(count.intValueExact()).doesNotHaveDuplicates();
  }
}
