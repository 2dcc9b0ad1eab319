package org.trihybrid.benchmarks.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.trihybrid.jmhtools.report.Evidence;
import org.trihybrid.jmhtools.report.Rows;
import org.trihybrid.jmhtools.report.Section;
import org.trihybrid.jmhtools.report.Standings;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.report.internal.Interval;

/**
 * The time of the paper's search against the number of points, with all else fixed.
 *
 * @param rows in order of size
 */
record Growth(List<Row> rows, Standings standings) {
  private static final String AXIS = "points";

  /** Two sizes fit any power law, so they cannot show that the time follows one. */
  private static final int LEAST_SIZES = 3;

  /** Limits of an exponent that are further apart than this tell a reader nothing. */
  private static final double USEFUL = 1;

  static List<Growth> all(List<Row> rows) {
    List<Row> searches =
        rows.stream()
            .filter(row -> row.key().shortName().equals(KitVocabulary.SEARCH_SUITE))
            .filter(row -> size(row) > 0)
            .sorted(Comparator.comparingInt(Growth::size))
            .toList();
    return Rows.group(searches, row -> row.key().without(List.of(AXIS))).values().stream()
        .filter(sizes -> sizes.size() > 1)
        .map(sizes -> new Growth(sizes, new Standings(sizes)))
        .toList();
  }

  /** Fits time = c size^p to every fork, by least squares on logarithms, and returns p. */
  Interval exponent() {
    SimpleRegression fit = new SimpleRegression();
    for (Row row : rows) {
      for (double seconds : standings.forks(row)) {
        fit.addData(Math.log(size(row)), Math.log(seconds));
      }
    }
    double t = Interval.student(fit.getN() - 2.0, Interval.RISK);
    return Interval.around(fit.getSlope(), t * fit.getSlopeStdErr());
  }

  Section section() {
    List<String> paragraphs = new ArrayList<>(List.of(answer()));
    paragraphs.addAll(Evidence.remarks(rows, Growth::name));
    return new Section(
        KitVocabulary.growth(rows.get(0).key(), AXIS),
        paragraphs,
        rows.stream().map(r -> new Section.Bar(name(r), standings.seconds(r), false, "")).toList(),
        Evidence.details(rows, standings::seconds, "Size", Growth::name));
  }

  private String answer() {
    String where =
        "On %s, from %d to %d points, "
            .formatted(
                rows.get(0).key().parameter(KitVocabulary.BACKEND),
                size(rows.get(0)),
                size(rows.get(rows.size() - 1)));
    Interval power = exponent();
    if (rows.size() < LEAST_SIZES) {
      return where + "there are too few sizes to fit a power; that takes three.";
    }
    if (!(power.high() - power.low() <= USEFUL)) {
      return where + "the forks are too few or vary too much to fit a power.";
    }
    return where
        + String.format(
            Locale.ROOT,
            "the time grows as the points to the power %.2f (%.2f to %.2f).",
            power.value(),
            power.low(),
            power.high());
  }

  private static String name(Row row) {
    return size(row) + " points";
  }

  private static int size(Row row) {
    return Rows.size(row.key(), AXIS);
  }
}
