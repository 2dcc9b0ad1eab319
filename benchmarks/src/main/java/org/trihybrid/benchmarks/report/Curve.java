package org.trihybrid.benchmarks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.trihybrid.benchmarks.results.Estimate;
import org.trihybrid.benchmarks.results.Interval;
import org.trihybrid.benchmarks.results.Row;

/** The time of one choice against one size, with all else fixed. */
record Curve(String name, NavigableMap<Integer, Estimate> times) {
  /** A size, and the time there, at which {@code above} overtakes {@code below}. */
  record Crossover(String below, String above, double size, double seconds) {}

  /** Takes the rows in which the axis is a positive whole number. */
  static Curve of(String name, List<Row> rows, String axis) {
    NavigableMap<Integer, Estimate> times = new TreeMap<>();
    for (Row row : rows) {
      String size = row.key().parameter(axis);
      if (size.matches("[1-9]\\d{0,8}")) {
        times.put(Integer.valueOf(size), row.time());
      }
    }
    return new Curve(name, times);
  }

  /** Fits time = c size^p to every fork, by least squares on logarithms, and returns p. */
  Interval exponent() {
    SimpleRegression fit = new SimpleRegression();
    for (Map.Entry<Integer, Estimate> point : times.entrySet()) {
      for (double seconds : point.getValue().values()) {
        fit.addData(Math.log(point.getKey()), Math.log(seconds));
      }
    }
    double reach =
        fit.getN() < 3
            ? Double.NaN
            : fit.getSlopeStdErr()
                * new TDistribution(null, fit.getN() - 2.0).inverseCumulativeProbability(0.975);
    return new Interval(fit.getSlope(), fit.getSlope() - reach, fit.getSlope() + reach);
  }

  /** Finds where the lead changes between sizes at which it is clear, so that noise gives none. */
  List<Crossover> crossovers(Curve other) {
    List<Crossover> found = new ArrayList<>();
    Clear last = null;
    for (Map.Entry<Integer, Estimate> point : times.entrySet()) {
      Estimate theirs = other.times.get(point.getKey());
      if (theirs == null || !point.getValue().over(theirs, 0.05).excludes(1)) {
        continue;
      }
      double mine = point.getValue().mean();
      Clear next = new Clear(point.getKey(), mine, Math.log(mine / theirs.mean()));
      if (last != null && last.logRatio() * next.logRatio() < 0) {
        found.add(between(last, next, other.name));
      }
      last = next;
    }
    return found;
  }

  private record Clear(double size, double seconds, double logRatio) {}

  private Crossover between(Clear a, Clear b, String other) {
    double share = a.logRatio() / (a.logRatio() - b.logRatio());
    double size = a.size() * Math.pow(b.size() / a.size(), share);
    double seconds = a.seconds() * Math.pow(b.seconds() / a.seconds(), share);
    return a.logRatio() < 0
        ? new Crossover(name, other, size, seconds)
        : new Crossover(other, name, size, seconds);
  }
}
