package org.trihybrid.benchmarks.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trihybrid.benchmarks.text.Numbers;

/** Says what a run could not have seen, since a pass is worth only as much as that allows. */
final class BlindSpots {
  private BlindSpots() {}

  /** Returns a sentence for each limit that held in this run. */
  static List<String> of(List<Trial> trials) {
    List<Trial> warm =
        trials.stream().filter(trial -> trial.pairs() > 0 && !trial.key().isSingleShot()).toList();
    List<String> lines = new ArrayList<>();
    warm.stream()
        .mapToDouble(BlindSpots::longest)
        .min()
        .ifPresent(
            longest ->
                lines.add(
                    "Forks were watched for at least %s, and each row for %s at a stretch. A cost that comes less often, or only later, may be missed; --window watches longer."
                        .formatted(Numbers.time(shortest(warm)), Numbers.time(longest))));
    for (Trial trial : warm) {
      String row = "In " + trial.key().label() + ", ";
      if (trial.measured().stream().noneMatch(BlindSpots::collected)) {
        lines.add(row + "the collector hardly ran in that time, so its cost may be missed.");
      }
      long sampling = Math.round(views(trial).mapToDouble(Fork.View::sampling).max().orElse(1));
      if (trial.key().isSampled() && sampling > 1) {
        lines.add(
            row + "JMH timed one call in " + sampling + ", so a rare slow one may be missed.");
      }
    }
    if (!warm.stream().flatMap(BlindSpots::views).allMatch(Fork.View::paused)) {
      lines.add(
          "This system could not stop the fork that waits. The cost of its collector and its background threads may be missed.");
    }
    return lines;
  }

  /** Returns the longest time for which both forks of a pair were watched. */
  private static double longest(Trial trial) {
    return trial.measured().stream()
        .mapToDouble(
            pair -> Math.min(pair.base().view().seconds(), pair.current().view().seconds()))
        .max()
        .orElse(Double.NaN);
  }

  private static double shortest(List<Trial> trials) {
    return trials.stream()
        .flatMap(BlindSpots::views)
        .mapToDouble(Fork.View::seconds)
        .min()
        .orElse(Double.NaN);
  }

  private static boolean collected(Pair pair) {
    return pair.base().view().collected() && pair.current().view().collected();
  }

  private static Stream<Fork.View> views(Trial trial) {
    return trial.measured().stream()
        .flatMap(pair -> Stream.of(pair.base().view(), pair.current().view()));
  }
}
