package org.trihybrid.jmhtools.history;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.trihybrid.jmhtools.pairs.ForkSummary;
import org.trihybrid.jmhtools.pairs.Pair;
import org.trihybrid.jmhtools.projects.Repository;
import org.trihybrid.jmhtools.results.RowKey;

/**
 * All that is known of one row's time in one commit against an earlier one.
 *
 * @param from the earlier commit's hash
 * @param same whether both jars hold the same code, so that nothing had to be measured
 */
record Link(RowKey row, String from, String to, boolean same, List<Link.Take> takes) {
  /**
   * A stored fork.
   *
   * @param objective NaN if it has none
   */
  record Half(double seconds, double bytes, double objective, ForkSummary.View view) {
    static Half of(ForkSummary fork) {
      return new Half(
          fork.seconds(), fork.bytes(), fork.objective().orElse(Double.NaN), fork.view());
    }

    ForkSummary fork() {
      return new ForkSummary(
          seconds,
          Map.of(),
          bytes,
          DoubleStream.of(objective).filter(Double::isFinite).findAny(),
          Map.of(),
          view);
    }
  }

  /** A stored pair. */
  record Take(Half from, Half to, double typical, boolean steady) {}

  static Link empty(RowKey row, Repository.Commit from, Repository.Commit to) {
    return new Link(row, from.hash(), to.hash(), false, List.of());
  }

  List<Pair> pairs() {
    return takes.stream()
        .map(take -> new Pair(take.from().fork(), take.to().fork(), take.typical(), take.steady()))
        .toList();
  }

  Link plus(Pair pair) {
    Take take =
        new Take(Half.of(pair.base()), Half.of(pair.current()), pair.typical(), pair.steady());
    return new Link(row, from, to, same, Stream.concat(takes.stream(), Stream.of(take)).toList());
  }

  Link ofSameCode() {
    return new Link(row, from, to, true, List.of());
  }

  Change change() {
    return same ? Change.NONE : Change.of(pairs().stream().mapToDouble(Pair::ratio).toArray());
  }
}
