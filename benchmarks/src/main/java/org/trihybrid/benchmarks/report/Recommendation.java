package org.trihybrid.benchmarks.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.trihybrid.benchmarks.results.Interval;
import org.trihybrid.benchmarks.results.Row;
import org.trihybrid.benchmarks.text.Numbers;

/** The fastest way to solve one problem, among those that solve it well. */
record Recommendation(String use, String reason) {
  /** The share of the best objective that a choice may lose and still compete on time. */
  private static final double TOLERANCE = 0.005;

  /** Means further apart than this factor are no tie, even where noise hides the winner. */
  private static final double MAX_TIE = 1.25;

  private static final double ALPHA = 0.05;

  /** Judges two or more rows of one problem. */
  static Recommendation among(List<Row> rows) {
    List<Row> byTime =
        rows.stream().sorted(Comparator.comparingDouble(row -> row.time().mean())).toList();
    double best =
        rows.stream()
            .mapToDouble(Rows::objective)
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
    List<Row> good = byTime.stream().filter(row -> reaches(row, best)).toList();
    if (good.isEmpty()) {
      return new Recommendation("none", "No choice reached a finite objective.");
    }
    Recommendation onTime = onTime(good);
    Row fastest = byTime.get(0);
    if (reaches(fastest, best)) {
      return onTime;
    }
    Row chosen = good.get(0);
    String trade =
        " %s is %s times as fast, but its objective is %s."
            .formatted(
                Rows.choice(fastest),
                Numbers.digits(chosen.time().mean() / fastest.time().mean(), 3),
                Double.isFinite(Rows.objective(fastest))
                    ? Numbers.digits(100 * (1 - Rows.objective(fastest) / best), 2) + " % lower"
                    : "not a number");
    return new Recommendation(onTime.use, onTime.reason + trade);
  }

  private static boolean reaches(Row row, double best) {
    return !row.secondary().containsKey(Row.OBJECTIVE)
        || Rows.objective(row) >= best - TOLERANCE * Math.abs(best);
  }

  /** A winner must beat every rival; such a joint claim needs no correction for their number. */
  private static Recommendation onTime(List<Row> good) {
    Row leader = good.get(0);
    if (good.size() == 1) {
      return new Recommendation(Rows.choice(leader), "No other is within 0.5 % of its objective.");
    }
    if (good.stream().anyMatch(row -> row.forks() < 2)) {
      return new Recommendation(
          "undecided", Rows.choice(leader) + " leads, but a verdict needs two forks of every row.");
    }
    List<Row> tied = new ArrayList<>(List.of(leader));
    good.stream().skip(1).filter(row -> !lead(leader, row).excludes(1)).forEach(tied::add);
    if (tied.size() > 1) {
      return unseparated(tied);
    }
    Interval ratio = lead(leader, good.get(1));
    return new Recommendation(
        Rows.choice(leader),
        "%s times as fast as %s (%s to %s)."
            .formatted(
                Numbers.digits(ratio.value(), 3),
                Rows.choice(good.get(1)),
                Numbers.digits(ratio.low(), 3),
                Numbers.digits(ratio.high(), 3)));
  }

  private static Recommendation unseparated(List<Row> rows) {
    double spread = lead(rows.get(0), rows.get(rows.size() - 1)).value();
    String names = rows.stream().map(Rows::choice).distinct().collect(Collectors.joining(", "));
    String factor = Numbers.digits(spread, 3);
    return spread <= MAX_TIE
        ? new Recommendation(
            "tie: " + names,
            "Within a factor of " + factor + ", and the forks do not separate them.")
        : new Recommendation(
            "undecided",
            Rows.choice(rows.get(0))
                + " leads by up to "
                + factor
                + " times, but the forks vary too much; raise --forks.");
  }

  private static Interval lead(Row leader, Row rival) {
    return rival.time().over(leader.time(), ALPHA);
  }
}
