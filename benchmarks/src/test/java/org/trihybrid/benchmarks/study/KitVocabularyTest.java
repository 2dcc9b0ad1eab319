package org.trihybrid.benchmarks.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.trihybrid.backends.internal.jblas.OpenBlas;
import org.trihybrid.jmhtools.report.Report;
import org.trihybrid.jmhtools.report.Study;
import org.trihybrid.jmhtools.results.JmhJson;
import org.trihybrid.jmhtools.results.Machine;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.report.internal.Interval;

class KitVocabularyTest {
  @Property(seed = "1", tries = 30)
  void fitsThePowerLaw(@ForAll @DoubleRange(min = -1, max = 4) double power) {
    List<Row> rows = curve(KitVocabulary.SEARCH_SUITE, "points", "a", n -> 3 * Math.pow(n, power));
    Interval exponent = Growth.all(rows).get(0).exponent();
    assertThat(exponent.value()).isCloseTo(power, within(1e-9));
    assertThat(Growth.all(rows.subList(0, 2)).get(0).section().paragraphs().get(0))
        .contains("too few sizes");
  }

  @Test
  void theHeadlineNamesTheBackendForEachSizeOfDesign() {
    List<Row> rows = new ArrayList<>(curve(KitVocabulary.BACKEND_SUITE, "ports", "a", n -> n * n));
    rows.addAll(curve(KitVocabulary.BACKEND_SUITE, "ports", "b", n -> 24 * n));
    assertThat(
            new Report(
                    new Study(rows, List.of(), List.of(), Map.of()), List.of(), new KitVocabulary())
                .terminal())
        .startsWith("Which backend for a whole design at 8 ports?")
        .endsWith(
            "For a whole design, use a in 2 cases, from 8 ports to 16 ports;"
                + " use b at 32 ports (1.33 times as fast as a).\n");
  }

  @Test
  void aBackendThatAVariableHoldsBackIsNamedBesideTheAdvice() {
    List<Row> rows = new ArrayList<>(curve(KitVocabulary.BACKEND_SUITE, "ports", "a", n -> n));
    for (Row row : curve(KitVocabulary.BACKEND_SUITE, "ports", "b", n -> 2 * n)) {
      Machine machine = row.machine().with("backend", "kernel Haswell" + OpenBlas.HELD_BACK);
      rows.add(new Row(row.key(), row.primary(), row.secondary(), machine, row.json()));
    }
    Study study = new Study(rows, List.of(), List.of(), Map.of());
    assertThat(new Report(study, List.of(), new KitVocabulary()).terminal())
        .contains("OPENBLAS_CORETYPE holds b to")
        .doesNotContain("holds a to");
  }

  private static List<Row> curve(String suite, String axis, String name, DoubleUnaryOperator time) {
    List<Row> rows = new ArrayList<>();
    for (int n : new int[] {8, 16, 32}) {
      ObjectNode json = JsonNodeFactory.instance.objectNode();
      json.put("benchmark", "suites." + suite).put("mode", "avgt");
      json.putObject("params").put("backend", name).put(axis, "" + n);
      ArrayNode forks =
          json.putObject("primaryMetric").put("scoreUnit", "us/op").putArray("rawData");
      forks.addArray().add(0.99 * time.applyAsDouble(n));
      forks.addArray().add(1.01 * time.applyAsDouble(n));
      rows.add(JmhJson.scored(json));
    }
    return rows;
  }
}
