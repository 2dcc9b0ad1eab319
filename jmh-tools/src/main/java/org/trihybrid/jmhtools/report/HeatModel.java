package org.trihybrid.jmhtools.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.trihybrid.jmhtools.forks.Cycles;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.results.Units;
import org.trihybrid.report.internal.Interval;

/**
 * Fits log(time of a fork) = its row + its heat + noise by least squares. The heat's term takes out
 * the machine's speed, and the noise that is left is what differs between JVMs. All rows share it,
 * so one that dropped out after a single heat still gets an interval. Rows are known by their
 * index.
 */
final class HeatModel {
  /** JVMs differ by at least this much. Two heats that agree more closely do so by chance. */
  private static final double LEAST_NOISE = 0.01;

  private record Point(int row, int heat, double log) {}

  private final int rows;
  private final List<Point> points;
  private final RealMatrix covariance;
  private final RealVector terms;
  private final boolean connected;
  private final int freedom;
  private final double noise;

  private HeatModel(int rows, int heats, List<Point> points) {
    this.rows = rows;
    this.points = points;
    // The first heat has no term of its own, which fixes the level.
    RealMatrix design = MatrixUtils.createRealMatrix(points.size(), rows + heats - 1);
    RealVector logs = new ArrayRealVector(points.size());
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      design.setEntry(i, point.row(), 1);
      if (point.heat() > 0) {
        design.setEntry(i, rows + point.heat() - 1, 1);
      }
      logs.setEntry(i, point.log());
    }
    SingularValueDecomposition normal =
        new SingularValueDecomposition(design.transpose().multiply(design));
    connected = normal.getInverseConditionNumber() > 1e-9;
    covariance = normal.getSolver().getInverse();
    terms = covariance.operate(design.preMultiply(logs));
    freedom = points.size() - design.getColumnDimension();
    double residual = design.operate(terms).getDistance(logs);
    noise = Math.max(LEAST_NOISE, residual / Math.sqrt(freedom));
  }

  /** Returns the model, if all the rows took turns and their heats link them together. */
  static Optional<HeatModel> of(List<Row> rows) {
    Map<Integer, Map<Integer, double[]>> heats = new TreeMap<>();
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      List<Integer> numbers = HeatRecord.of(row).heats();
      if (numbers.isEmpty()) {
        return Optional.empty();
      }
      for (int fork = 0; fork < numbers.size(); fork++) {
        heats
            .computeIfAbsent(numbers.get(fork), heat -> new TreeMap<>())
            .put(index, seconds(row, fork));
      }
    }
    List<Point> points = new ArrayList<>();
    int heat = 0;
    for (Map<Integer, double[]> forks : heats.values()) {
      double[] quickest =
          forks.values().stream().min(Comparator.comparing(Cycles::median)).orElseThrow();
      for (Map.Entry<Integer, double[]> fork : forks.entrySet()) {
        if (fork.getValue().length != quickest.length) {
          return Optional.empty();
        }
        double time = Cycles.median(quickest) * Cycles.ratio(fork.getValue(), quickest);
        points.add(new Point(fork.getKey(), heat, Math.log(time)));
      }
      heat++;
    }
    return Optional.of(new HeatModel(rows.size(), heat, points)).filter(model -> model.connected);
  }

  /** Returns the row's seconds in a heat of the median speed. */
  double seconds(int row) {
    return Math.exp(terms.getEntry(row) + level());
  }

  /** Returns the seconds of each of the row's forks, had its heat been of the median speed. */
  double[] forks(int row) {
    return points.stream()
        .filter(point -> point.row() == row)
        .mapToDouble(point -> Math.exp(point.log() - speed(point.heat()) + level()))
        .toArray();
  }

  /** Returns one row's time over another's, with Student's 95 % interval after two heats. */
  Interval ratio(int row, int other) {
    double ratio = Math.exp(terms.getEntry(row) - terms.getEntry(other));
    if (freedom < 1) {
      return new Interval(ratio, Double.NaN, Double.NaN);
    }
    double variance =
        covariance.getEntry(row, row)
            + covariance.getEntry(other, other)
            - 2 * covariance.getEntry(row, other);
    double t = Interval.student(freedom, Interval.RISK);
    return Interval.aroundRatio(ratio, t * noise * Math.sqrt(Math.max(0, variance)));
  }

  private double speed(int heat) {
    return heat == 0 ? 0 : terms.getEntry(rows + heat - 1);
  }

  private double level() {
    return Cycles.median(
        points.stream().map(Point::heat).distinct().mapToDouble(this::speed).toArray());
  }

  private static double[] seconds(Row row, int fork) {
    return row.primary().forks().get(fork).stream()
        .mapToDouble(score -> Units.secondsPerOperation(score, row.primary().unit()))
        .toArray();
  }
}
