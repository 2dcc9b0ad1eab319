package org.trihybrid.jmhtools.history;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.trihybrid.jmhtools.projects.Repository;
import org.trihybrid.jmhtools.results.RowKey;

/** One row over a range, as far as the store knows it now. Commits are known by their places. */
final class Timeline {
  /** Two commits, of which the first is the earlier. */
  record Span(int from, int to) {}

  final RowKey row;
  final List<Repository.Commit> commits;
  final StepRule rule;

  /** The commits that run the row, and are compared with their neighbours in this set. */
  final NavigableSet<Integer> points = new TreeSet<>();

  /** Why other commits do not run it. */
  final NavigableMap<Integer, String> skipped = new TreeMap<>();

  /** Every pair of points that has been compared. */
  final List<Span> measured = new ArrayList<>();

  private final HistoryStore store;

  Timeline(RowKey row, List<Repository.Commit> commits, HistoryStore store, StepRule rule) {
    this.row = row;
    this.commits = commits;
    this.store = store;
    this.rule = rule;
    Map<String, Integer> places = new HashMap<>();
    Map<String, String> reasons = store.skipped(row);
    for (int place = 0; place < commits.size(); place++) {
      String why = reasons.get(commits.get(place).hash());
      if (why != null) {
        skipped.put(place, why);
      } else if (store.admits(commits.get(place), row)) {
        places.put(commits.get(place).hash(), place);
      }
    }
    store
        .links(row)
        .map(
            link ->
                new Span(places.getOrDefault(link.from(), -1), places.getOrDefault(link.to(), -1)))
        .filter(span -> span.from() >= 0 && span.to() >= 0)
        .forEach(measured::add);
    points.addAll(places.values());
  }

  Link link(Span span) {
    return store.link(row, commits.get(span.from()), commits.get(span.to()));
  }

  StepRule.State state(Span span) {
    return rule.of(link(span), untried(span).isEmpty());
  }

  /** Returns the spans between neighbouring points. */
  List<Span> chain() {
    return between(points);
  }

  /** Returns the span from the first point to the last, if there are two. */
  Optional<Span> whole() {
    return points.size() < 2
        ? Optional.empty()
        : Optional.of(new Span(points.first(), points.last()));
  }

  /** Returns the widest part of a span in which no commit has been tried, if it has one. */
  Optional<Span> untried(Span span) {
    return between(tried().subSet(span.from(), true, span.to(), true)).stream()
        .filter(gap -> gap.to() - gap.from() > 1)
        .max(Comparator.comparingInt(gap -> gap.to() - gap.from()));
  }

  NavigableSet<Integer> tried() {
    NavigableSet<Integer> tried = new TreeSet<>(points);
    tried.addAll(skipped.keySet());
    return tried;
  }

  static List<Span> between(Collection<Integer> places) {
    List<Integer> all = List.copyOf(places);
    return IntStream.range(1, all.size())
        .mapToObj(i -> new Span(all.get(i - 1), all.get(i)))
        .toList();
  }
}
