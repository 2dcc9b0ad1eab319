package org.trihybrid.jmhtools.study;

import java.util.List;
import java.util.stream.Stream;
import org.trihybrid.jmhtools.report.Recommendation;
import org.trihybrid.jmhtools.report.Standings;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.report.internal.Interval;

/**
 * The rows that would run in a question's next heat.
 *
 * @param forks the fewest that any of them has had
 * @param answered whether the question has its answer without that heat
 */
record NextHeat(List<RowKey> rows, int forks, boolean answered) {
  /** Each fork is a JVM, and they are all alive together. */
  private static final int MOST_FORKS = 10;

  /** After one heat there is no interval yet. A row this far behind sits out the second. */
  private static final double FAR_BEHIND = 1.5;

  /**
   * Every row runs once. After that the leader runs with the runner-up, and with any other row that
   * the forks so far do not separate from it.
   */
  static NextHeat next(Contest question, StudyStore store) {
    List<RowKey> alive = question.rows().stream().filter(key -> !store.hasFailed(key)).toList();
    List<RowKey> unseen = alive.stream().filter(key -> store.forks(key) == 0).toList();
    List<Row> seen = alive.stream().flatMap(key -> store.row(key).stream()).toList();
    if (!question.isChoice() || alive.size() < 2) {
      return new NextHeat(alive, fewest(alive, store), fewest(alive, store) >= 2);
    }
    if (seen.isEmpty()) {
      return of(unseen.stream(), store, false);
    }
    Standings standings = new Standings(seen);
    Recommendation advice = new Recommendation(standings);
    Row leader = advice.leader();
    if (!unseen.isEmpty()) {
      return of(Stream.concat(Stream.of(leader.key()), unseen.stream()), store, false);
    }
    Stream<Row> close = advice.open().stream().filter(row -> !isFar(standings.ratio(row, leader)));
    return of(
        Stream.concat(Stream.of(leader, advice.runnerUp()), close).map(Row::key),
        store,
        advice.open().isEmpty());
  }

  private static boolean isFar(Interval ratio) {
    return Double.isNaN(ratio.low()) && ratio.value() > FAR_BEHIND;
  }

  private static NextHeat of(Stream<RowKey> candidates, StudyStore store, boolean answered) {
    List<RowKey> rows = candidates.distinct().limit(MOST_FORKS).toList();
    return new NextHeat(rows, fewest(rows, store), answered);
  }

  private static int fewest(List<RowKey> rows, StudyStore store) {
    return rows.stream().mapToInt(store::forks).min().orElse(Integer.MAX_VALUE);
  }
}
