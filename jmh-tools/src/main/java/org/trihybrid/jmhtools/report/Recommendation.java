package org.trihybrid.jmhtools.report;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.text.Numbers;
import org.trihybrid.jmhtools.text.Words;

/** The fastest way to solve one problem, among those that solve it well. */
public final class Recommendation {
  /** The share of the best objective that a choice may lose and still compete on time. */
  private static final double TOLERANCE = 0.005;

  private final Standings standings;
  private final List<Row> byTime;
  private final double best;
  private final List<Row> good;

  /** Judges two or more rows of one problem. */
  public Recommendation(Standings standings) {
    this.standings = standings;
    byTime = standings.byTime();
    best =
        byTime.stream()
            .mapToDouble(Rows::objective)
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
    good = byTime.stream().filter(this::reaches).toList();
  }

  /** Returns the quickest good row, or the quickest of all if none is good. */
  public Row leader() {
    return (good.isEmpty() ? byTime : good).get(0);
  }

  /** Returns the row that the leader is stated against: the next good one, or else any other. */
  public Row runnerUp() {
    return rivals().get(0);
  }

  /** Returns the rivals that are neither clearly apart from the leader nor tied with it. */
  public List<Row> open() {
    return rivals(TimeGap::isOpen);
  }

  /** Returns the leader and those tied with it, or nothing while the question is undecided. */
  List<Row> winners() {
    if (good.size() < 2) {
      return good;
    }
    return open().isEmpty() ? withLeader(rivals(TimeGap::isTie)) : List.of();
  }

  /** Returns the rivals that are clearly slower than the leader of a decided question. */
  List<Row> behind() {
    return winners().isEmpty()
        ? List.of()
        : rivals(gap -> gap.isClear() && gap.ratio().value() > 1);
  }

  TimeGap gap(Row rival) {
    return new TimeGap(standings.ratio(rival, leader()));
  }

  /** A winner must beat every rival; such a joint claim needs no correction for their number. */
  String text(Function<Row, String> name) {
    if (good.isEmpty()) {
      return "No choice reached a finite objective.";
    }
    String leader = name.apply(leader());
    Row fastest = byTime.get(0);
    if (good.size() == 1) {
      return "Use " + leader + "." + shortfall(runnerUp(), name);
    }
    String trade = reaches(fastest) ? "" : shortfall(fastest, name);
    if (!open().isEmpty()) {
      String rivals = Words.list(open().stream().map(name).toList(), "or");
      boolean few = Double.isNaN(gap(open().get(0)).ratio().low());
      return "Undecided: %s had the shortest time, but %s to separate it from %s.%s"
          .formatted(
              leader, few ? "there are too few forks" : "the forks vary too much", rivals, trade);
    }
    TimeGap gap = gap(runnerUp());
    if (winners().size() > 1) {
      Row tied = winners().get(1);
      return "A tie: %s are within 10 %% of each other; %s takes %s of the time of %s%s.%s%s"
          .formatted(
              Words.list(winners().stream().map(name).toList(), "and"),
              name.apply(tied),
              Numbers.digits(gap(tied).ratio().value(), 3),
              leader,
              gap(tied).limits(),
              behind().stream()
                  .findFirst()
                  .map(
                      row ->
                          " The next is %s, which takes %s."
                              .formatted(name.apply(row), gap(row).remark()))
                  .orElse(""),
              trade);
    }
    return "Use %s. It is %s as fast as %s%s.%s"
        .formatted(leader, gap.times(), name.apply(runnerUp()), gap.limits(), trade);
  }

  /** Says how much worse a row's answer is, and how its time compares with the leader's. */
  private String shortfall(Row row, Function<Row, String> name) {
    double objective = Rows.objective(row);
    String loss =
        Double.isFinite(objective)
            ? Numbers.digits(100 * (best - objective) / Math.abs(best), 2) + " % lower"
            : "not a number";
    TimeGap gap = gap(row);
    String time;
    if (gap.isOpen()) {
      time = "the forks do not separate their times";
    } else if (gap.isTie()) {
      time = "their times are within 10 % of each other" + gap.limits();
    } else {
      time = (gap.ratio().value() > 1 ? "it takes " : "it is ") + gap.remark();
    }
    return " The objective of %s is %s, and %s.".formatted(name.apply(row), loss, time);
  }

  private List<Row> rivals() {
    return (good.size() > 1 ? good : byTime)
        .stream().filter(row -> !row.key().equals(leader().key())).toList();
  }

  private List<Row> rivals(Predicate<TimeGap> test) {
    return rivals().stream().filter(row -> test.test(gap(row))).toList();
  }

  private List<Row> withLeader(List<Row> others) {
    return Stream.concat(Stream.of(leader()), others.stream()).toList();
  }

  private boolean reaches(Row row) {
    return !row.secondary().containsKey(Row.OBJECTIVE)
        || Rows.objective(row) >= best - TOLERANCE * Math.abs(best);
  }
}
