package org.trihybrid.experiments.internal.reproduce;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes comparisons along a stretch of an axis.
 *
 * @param samples the cases that were run
 * @param axis the axis
 * @param from the least value to use
 * @param to the greatest
 */
record Grid(Samples samples, Axis axis, int from, int to) {
  Grid(Samples samples, Axis axis) {
    this(samples, axis, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  /** Compares two cases. */
  @FunctionalInterface
  interface Step {
    Comparison between(String where, Case earlier, Case later);
  }

  Grid startingAt(int value) {
    return new Grid(samples, axis, value, to);
  }

  Grid endingAt(int value) {
    return new Grid(samples, axis, from, value);
  }

  /** Returns every point of these curves. */
  Stream<Case> points(List<Case> curves) {
    return curves.stream()
        .flatMap(curve -> samples.along(curve, axis).stream())
        .filter(point -> axis.of(point) >= from && axis.of(point) <= to);
  }

  /** Returns a point's place, after some words on its hardware. */
  String where(String hardware, Case point) {
    return hardware + ", " + axis.words(axis.of(point));
  }

  /** Returns the gain of chosen points over fixed ones, everywhere. */
  Stream<Comparison> arrayGains(Case base) {
    return points(base.architectures())
        .map(at -> Comparison.gain(where(at.architecture(), at), at, at.fixed()));
  }

  /** Returns the gain of pc over each other architecture, with either array, everywhere. */
  Stream<Comparison> leadsOfPc(Case base) {
    return points(base.hardware())
        .filter(at -> !at.architecture().equals("pc"))
        .map(at -> Comparison.gain(where("over " + at.name(), at), at.on("pc"), at));
  }

  /** Returns each curve's relative change from each point to the next. */
  Stream<Comparison> changes(List<Case> curves) {
    return steps(curves, (where, earlier, later) -> Comparison.gain(where, later, earlier));
  }

  /** Returns the growth of the SE gap between the arrays from each point to the next. */
  Stream<Comparison> widenings(Case base) {
    return steps(base.architectures(), Comparison::widening);
  }

  private Stream<Comparison> steps(List<Case> curves, Step step) {
    return curves.stream().flatMap(curve -> stepsOf(points(List.of(curve)).toList(), step));
  }

  private Stream<Comparison> stepsOf(List<Case> curve, Step step) {
    return IntStream.range(1, curve.size())
        .mapToObj(
            at -> {
              Case earlier = curve.get(at - 1);
              Case later = curve.get(at);
              String span = axis.of(earlier) + " to " + axis.words(axis.of(later));
              return step.between(later.name() + ", " + span, earlier, later);
            });
  }
}
