package org.trihybrid.experiments.internal.reproduce;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.trihybrid.experiments.internal.sweep.Metric;

/** The scores of each trial of some cases. Trial i has the same paths in every case. */
final class Samples {
  private final Map<Case, Scores> cases = new HashMap<>();

  /** A case's scores, by trial. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Scores(double[] se, double[] ee) {}

  /** Adds a case. Where two scenarios share one, the shorter run repeats the longer's start. */
  void add(Case point, double[] se, double[] ee) {
    cases.merge(
        point, new Scores(se, ee), (old, added) -> se.length > old.se().length ? added : old);
  }

  double[] of(Case point, Metric metric) {
    Scores scores = Objects.requireNonNull(cases.get(point), () -> "no scenario has " + point);
    return metric == Metric.SE ? scores.se() : scores.ee();
  }

  /** Returns the cases that differ from one on this axis alone, in ascending order. */
  List<Case> along(Case point, Axis axis) {
    return cases.keySet().stream()
        .map(axis::of)
        .distinct()
        .sorted()
        .map(value -> point.at(axis, value))
        .filter(cases::containsKey)
        .toList();
  }
}
