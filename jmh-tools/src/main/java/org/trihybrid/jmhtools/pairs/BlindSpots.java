package org.trihybrid.jmhtools.pairs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.text.Numbers;

/** Says what a run could not have seen, since a pass is worth only as much as that allows. */
public final class BlindSpots {

  /** The sentence for a system without signals. */
  public static final String NOT_STOPPED =
      "This system could not stop the fork that waits. The cost of its collector and its background threads may be missed.";

  /** The sentence for any forks that take turns. */
  public static final String COLD_CACHES =
      "Caches cool between turns, so a change in how many megabytes a call walks through can look larger or smaller than it is.";

  private BlindSpots() {}

  /** Returns a sentence for each limit that held for these rows' pairs. */
  public static List<String> of(Map<RowKey, List<Pair>> rows) {
    Map<RowKey, List<Pair>> warm = new LinkedHashMap<>(rows);
    warm.entrySet().removeIf(row -> row.getValue().isEmpty() || row.getKey().isSingleShot());
    if (warm.isEmpty()) {
      return List.of();
    }
    List<Pair> all = warm.values().stream().flatMap(List::stream).toList();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Forks were watched for at least %s, and each row for %s at a stretch. A cost that comes less often, or only later, may be missed; --window watches longer."
            .formatted(
                Numbers.time(all.stream().mapToDouble(BlindSpots::watched).min().orElseThrow()),
                Numbers.time(
                    warm.values().stream().mapToDouble(BlindSpots::longest).min().orElseThrow())));
    lines.add(COLD_CACHES);
    warm.forEach(
        (key, pairs) -> {
          String row = "In " + key.label() + ", ";
          if (pairs.stream().noneMatch(BlindSpots::collected)) {
            lines.add(row + "the collector hardly ran in that time, so its cost may be missed.");
          }
          long sampling =
              Math.round(views(pairs).mapToDouble(ForkSummary.View::sampling).max().orElse(1));
          if (key.isSampled() && sampling > 1) {
            lines.add(
                row + "JMH timed one call in " + sampling + ", so a rare slow one may be missed.");
          }
        });
    if (!views(all).allMatch(ForkSummary.View::paused)) {
      lines.add(NOT_STOPPED);
    }
    return lines;
  }

  private static double longest(List<Pair> pairs) {
    return pairs.stream().mapToDouble(BlindSpots::watched).max().orElseThrow();
  }

  /** Returns the time for which both forks were watched. */
  private static double watched(Pair pair) {
    return Math.min(pair.base().view().seconds(), pair.current().view().seconds());
  }

  private static boolean collected(Pair pair) {
    return pair.base().view().collected() && pair.current().view().collected();
  }

  private static Stream<ForkSummary.View> views(List<Pair> pairs) {
    return pairs.stream().flatMap(pair -> Stream.of(pair.base().view(), pair.current().view()));
  }
}
