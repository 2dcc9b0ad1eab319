package org.trihybrid.jmhtools.history;

import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses a row's next piece of work from what is stored, so that a run can stop at any time. */
final class Bisection {
  /** A long range is first cut into no more parts than this. */
  private static final int MOST_PARTS = 8;

  private Bisection() {}

  /** Returns the span that needs another pair, or one of a single commit that is to be built. */
  static Optional<Timeline.Span> next(Timeline line) {
    Optional<Timeline.Span> first = seed(line).or(() -> edge(line)).map(Bisection::build);
    if (first.isPresent()) {
      return first;
    }
    for (Timeline.Span span : line.chain()) {
      StepRule.State state = line.state(span);
      Optional<Timeline.Span> gap = line.untried(span);
      if (state == StepRule.State.OPEN) {
        return Optional.of(span);
      }
      if (state == StepRule.State.DIFFERS && gap.isPresent()) {
        return Optional.of(build(middle(gap.get())));
      }
    }
    return line.whole().filter(span -> !line.rule.isFineEnough(line.link(span)));
  }

  /**
   * The ends come first, and then commits at even steps, since changes between them could cancel.
   */
  private static Optional<Integer> seed(Timeline line) {
    int last = line.commits.size() - 1;
    NavigableSet<Integer> tried = line.tried();
    double stride = Math.ceil(last / Math.min(MOST_PARTS, Math.ceil(Math.sqrt(last))));
    return Stream.concat(
            Stream.of(last, 0).filter(end -> !tried.contains(end)),
            Timeline.between(tried).stream()
                .filter(gap -> gap.to() - gap.from() > stride)
                .map(gap -> cut(gap, Math.ceil((gap.to() - gap.from()) / stride))))
        .findFirst();
  }

  /** If an end does not run the row, this closes in on the outermost commit that does. */
  private static Optional<Integer> edge(Timeline line) {
    if (line.points.isEmpty()) {
      return Optional.empty();
    }
    int first = line.points.first();
    int last = line.points.last();
    return Stream.of(
            new Timeline.Span(
                Objects.requireNonNullElse(line.skipped.lowerKey(first), first), first),
            new Timeline.Span(last, Objects.requireNonNullElse(line.skipped.higherKey(last), last)))
        .filter(gap -> gap.to() - gap.from() > 1)
        .map(Bisection::middle)
        .findFirst();
  }

  private static int middle(Timeline.Span gap) {
    return cut(gap, 2);
  }

  private static int cut(Timeline.Span gap, double parts) {
    return gap.from() + (int) Math.round((gap.to() - gap.from()) / parts);
  }

  private static Timeline.Span build(int commit) {
    return new Timeline.Span(commit, commit);
  }
}
