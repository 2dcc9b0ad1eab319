package org.trihybrid.jmhtools.history;

import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Fits each measured commit's time, against that of the first, to all of a row's links. */
final class Levels {
  /** A link between builds with the same code counts as this many pairs. */
  private static final double EXACT = 1e4;

  private Levels() {}

  /** Returns the levels by weighted least squares, for the commits that links join to the first. */
  static NavigableMap<Integer, Change> of(Timeline line) {
    List<Integer> places = joined(line.measured);
    List<Timeline.Span> spans =
        line.measured.stream().filter(span -> places.contains(span.from())).toList();
    NavigableMap<Integer, Change> levels = new TreeMap<>();
    if (spans.isEmpty()) {
      return levels;
    }
    RealMatrix normal = MatrixUtils.createRealMatrix(places.size(), places.size());
    RealVector sums = new ArrayRealVector(places.size());
    double squares = 0;
    double freedom = 0;
    for (Timeline.Span span : spans) {
      Link link = line.link(span);
      double weight = link.same() ? EXACT : link.takes().size();
      RealVector difference = new ArrayRealVector(places.size());
      difference.setEntry(places.indexOf(span.from()), -1);
      difference.setEntry(places.indexOf(span.to()), 1);
      normal = normal.add(difference.outerProduct(difference).scalarMultiply(weight));
      sums = sums.add(difference.mapMultiply(weight * link.change().log()));
      if (link.takes().size() > 1) {
        squares += link.change().freedom() * weight * link.change().variance();
        freedom += link.change().freedom();
      }
    }
    int free = places.size() - 1;
    RealMatrix covariance = MatrixUtils.inverse(normal.getSubMatrix(1, free, 1, free));
    RealVector logs = covariance.operate(sums.getSubVector(1, free));
    levels.put(places.get(0), Change.NONE);
    for (int i = 0; i < free; i++) {
      levels.put(
          places.get(i + 1),
          new Change(logs.getEntry(i), covariance.getEntry(i, i) * squares / freedom, freedom));
    }
    return levels;
  }

  private static List<Integer> joined(List<Timeline.Span> spans) {
    Set<Integer> joined = new TreeSet<>();
    spans.stream().map(Timeline.Span::from).min(Integer::compare).ifPresent(joined::add);
    boolean grew = true;
    while (grew) {
      grew = false;
      for (Timeline.Span span : spans) {
        if (joined.contains(span.from()) || joined.contains(span.to())) {
          grew |= joined.addAll(List.of(span.from(), span.to()));
        }
      }
    }
    return List.copyOf(joined);
  }
}
