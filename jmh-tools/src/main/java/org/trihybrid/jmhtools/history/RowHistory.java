package org.trihybrid.jmhtools.history;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.trihybrid.jmhtools.text.Numbers;
import org.trihybrid.jmhtools.text.Words;
import org.trihybrid.report.internal.Table;

/** What a row's timeline shows: its steps, its drift, and what is still open. */
final class RowHistory {
  /** A step's allocation or objective is mentioned once every pair shows this much of a change. */
  private static final double OTHER_CHANGE = 0.005;

  private static final double LEAST_BYTES = 8;

  final Timeline line;

  /** The spans that hold one commit which runs the row, and whose ends differ. */
  final List<Timeline.Span> steps;

  final List<Timeline.Span> undecided;
  final NavigableMap<Integer, Change> levels;

  /** The last commit against the first. */
  final Optional<Change> drift;

  private final boolean finished;

  RowHistory(Timeline line) {
    this.line = line;
    steps = spans(StepRule.State.DIFFERS).filter(span -> line.untried(span).isEmpty()).toList();
    undecided = spans(StepRule.State.UNDECIDED).toList();
    levels = Levels.of(line);
    drift = line.whole().map(line::link).filter(line.rule::isFineEnough).map(Link::change);
    finished = Bisection.next(line).isEmpty();
  }

  boolean isAnswered() {
    return finished && undecided.isEmpty();
  }

  /** Tells whether there is anything to compare. */
  boolean isMissing() {
    return finished && drift.isEmpty();
  }

  boolean hasChanged() {
    return !steps.isEmpty() || drift.filter(line.rule::isDrift).isPresent();
  }

  /** Returns the drift less the steps, if there are any. */
  Optional<Change> creep() {
    return drift
        .filter(whole -> !steps.isEmpty())
        .map(whole -> steps.stream().map(this::change).reduce(whole, Change::without));
  }

  Change change(Timeline.Span span) {
    return line.link(span).change();
  }

  String verdict() {
    return !isAnswered()
        ? "inconclusive"
        : isMissing() ? "missing" : hasChanged() ? "changed" : "unchanged";
  }

  /** Returns the answer, in a few sentences that follow the table of steps. */
  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    if (isMissing()) {
      return List.of("Fewer than two commits run it.");
    }
    if (steps.isEmpty() && isAnswered()) {
      sentences.add("No step was found.");
    }
    steps.forEach(step -> sentences.addAll(remarks(step)));
    drift.ifPresent(change -> sentences.add(drift("Drift " + extent(), change)));
    creep().ifPresent(change -> sentences.add(drift("Drift apart from the steps", change)));
    for (Timeline.Span span : undecided) {
      sentences.add(
          "Undecided from %s to %s, where the forks vary too much: %s (%s). Raise --threshold or --window."
              .formatted(
                  name(span.from()), name(span.to()), change(span).size(), change(span).limits()));
    }
    if (!finished) {
      sentences.add(
          "The time ran out, so steps may be missing. Run the same command again to go on.");
    }
    return sentences;
  }

  Table table() {
    Table table = new Table("Commit", "Time", "Interval", "Subject");
    for (Timeline.Span step : steps) {
      table.add(
          name(step.to()),
          change(step).size(),
          change(step).limits(),
          line.commits.get(step.to()).subject());
    }
    return table;
  }

  private String extent() {
    Timeline.Span whole = line.whole().orElseThrow();
    return whole.to() - whole.from() == line.commits.size() - 1
        ? "over the whole range"
        : "from " + name(whole.from()) + " to " + name(whole.to()) + ", between which it runs";
  }

  private String drift(String title, Change change) {
    return "%s: %s (%s)."
        .formatted(
            title, line.rule.isDrift(change) ? change.size() : "none found", change.limits());
  }

  private List<String> remarks(Timeline.Span step) {
    List<String> remarks = new ArrayList<>();
    String at = "The step at " + name(step.to());
    int skipped = step.to() - step.from() - 1;
    if (skipped > 0) {
      remarks.add(
          at + " includes " + Words.count(skipped, "skipped commit") + ", which may be the cause.");
    }
    List<Link.Take> takes = line.link(step).takes();
    moved(takes, Link.Half::bytes, LEAST_BYTES)
        .ifPresent(
            text -> remarks.add(at + " also changes a call's allocation " + text + " bytes."));
    moved(takes, Link.Half::objective, 0)
        .ifPresent(text -> remarks.add(at + " also changes the objective " + text + "."));
    return remarks;
  }

  private static Optional<String> moved(
      List<Link.Take> takes, ToDoubleFunction<Link.Half> value, double least) {
    DoubleSummaryStatistics before =
        takes.stream().map(Link.Take::from).mapToDouble(value).summaryStatistics();
    DoubleSummaryStatistics after =
        takes.stream().map(Link.Take::to).mapToDouble(value).summaryStatistics();
    double gap = Math.max(after.getMin() - before.getMax(), before.getMin() - after.getMax());
    return gap > least + OTHER_CHANGE * Math.abs(before.getAverage())
        ? Optional.of(
            "from "
                + Numbers.digits(before.getAverage(), 4)
                + " to "
                + Numbers.digits(after.getAverage(), 4))
        : Optional.empty();
  }

  private Stream<Timeline.Span> spans(StepRule.State state) {
    return line.chain().stream().filter(span -> line.state(span) == state);
  }

  private String name(int place) {
    return line.commits.get(place).name();
  }
}
