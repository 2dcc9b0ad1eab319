package org.trihybrid.io.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.Design;
import org.trihybrid.report.internal.chart.Chart;
import org.trihybrid.report.internal.chart.Chart.Axis;
import org.trihybrid.report.internal.chart.Chart.Series;

/** The charts of a design's element weights and of its delays. */
final class HardwareCharts {
  private HardwareCharts() {}

  /** Returns one for each of the two that the design has. */
  static List<Chart> of(Design design) {
    List<Chart> charts = new ArrayList<>();
    design
        .elementWeights()
        .ifPresent(
            w ->
                charts.add(
                    new Chart(
                        "Element weights" + shown(w.rows(), "ports"),
                        Axis.of("Element of the guide"),
                        Axis.of("Magnitude"),
                        curves("Port ", w.rows(), w.columns(), (port, l) -> size(w, port, l)))));
    double[][] delays = design.delays();
    if (delays.length > 0) {
      int chains = delays[0].length;
      charts.add(
          new Chart(
              "Delays" + shown(chains, "RF chains"),
              Axis.of("Delay line"),
              Axis.of("Delay (ps)"),
              curves(
                  "RF chain ",
                  chains,
                  delays.length,
                  (chain, line) -> 1e12 * delays[line][chain])));
    }
    return charts;
  }

  /** Returns the points of the elements that radiate over half of the power that they can. */
  static int[] strong(ComplexMatrix weights) {
    int length = weights.columns();
    return IntStream.range(0, weights.rows() * length)
        .filter(point -> size(weights, point / length, point % length) > Math.sqrt(0.5) + 1e-9)
        .toArray();
  }

  private static double size(ComplexMatrix weights, int port, int element) {
    return Math.hypot(weights.real(port, element), weights.imag(port, element));
  }

  private static List<Series> curves(
      String name, int count, int length, ToDoubleBiFunction<Integer, Integer> value) {
    double[] x = IntStream.range(0, length).asDoubleStream().toArray();
    return IntStream.range(0, Math.min(count, DesignCharts.MAX_USERS))
        .mapToObj(
            curve ->
                new Series(
                    name + curve,
                    DesignCharts.line(curve) == Chart.Style.LINE
                        ? Chart.Style.MARKED_LINE
                        : Chart.Style.MARKED_DASHED,
                    DesignCharts.shade(curve),
                    x,
                    IntStream.range(0, length)
                        .mapToDouble(i -> value.applyAsDouble(curve, i))
                        .toArray()))
        .toList();
  }

  private static String shown(int count, String things) {
    return count > DesignCharts.MAX_USERS
        ? " (" + DesignCharts.MAX_USERS + " of " + count + " " + things + ")"
        : "";
  }
}
