package org.trihybrid.experiments.internal.reproduce;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.trihybrid.experiments.internal.sweep.Metric;

/**
 * A function of the mean scores of some cases.
 *
 * @param where tells it from the other comparisons of its claim
 * @param unit its unit
 * @param cases the cases
 * @param ofMeans the function, whose arguments follow the cases
 */
record Comparison(String where, String unit, List<Case> cases, ToDoubleFunction<double[]> ofMeans) {
  /** Returns the percentage by which one case's mean exceeds another's. */
  static Comparison gain(String where, Case of, Case over) {
    return new Comparison(where, "%", List.of(of, over), m -> 100 * (m[0] / m[1] - 1));
  }

  /** Returns the percentage by which one case's mean falls short of another's. */
  static Comparison loss(String where, Case of, Case against) {
    return new Comparison(where, "%", List.of(of, against), m -> 100 * (1 - m[0] / m[1]));
  }

  /** Returns by how much the SE that chosen points add is greater in one case than in another. */
  static Comparison widening(String where, Case from, Case to) {
    return new Comparison(
        where,
        "bit/s/Hz",
        List.of(to, to.fixed(), from, from.fixed()),
        m -> (m[0] - m[1]) - (m[2] - m[3]));
  }

  /** Returns the difference of two percentages, each of two cases. */
  Comparison minus(Comparison other) {
    List<Case> all = List.of(cases.get(0), cases.get(1), other.cases.get(0), other.cases.get(1));
    return new Comparison(
        other.where,
        "points",
        all,
        m ->
            ofMeans.applyAsDouble(new double[] {m[0], m[1]})
                - other.ofMeans.applyAsDouble(new double[] {m[2], m[3]}));
  }

  List<double[]> scores(Samples samples, Metric metric) {
    return cases.stream().map(each -> samples.of(each, metric)).toList();
  }
}
