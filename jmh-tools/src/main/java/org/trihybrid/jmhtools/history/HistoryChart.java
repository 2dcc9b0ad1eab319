package org.trihybrid.jmhtools.history;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.trihybrid.jmhtools.projects.Repository;
import org.trihybrid.jmhtools.text.Words;
import org.trihybrid.report.internal.Escape;

/** A row's time over the commits, as SVG inside a page. The time's axis is logarithmic. */
final class HistoryChart {
  private static final int WIDTH = 900;
  private static final int HEIGHT = 300;
  private static final int LEFT = 76;
  private static final int RIGHT = WIDTH - 20;
  private static final int TOP = 30;
  private static final int BOTTOM = HEIGHT - 44;
  private static final int MOST_TICKS = 7;
  private static final List<Double> TICK_STEPS = List.of(0.01, 0.02, 0.05, 0.1, 0.2);

  /** With more steps than this, their labels would overlap, and the table alone names them. */
  private static final int MOST_LABELS = 6;

  private final RowHistory row;
  private final double low;
  private final double high;
  private final StringBuilder svg = new StringBuilder();

  /** The axis spans the threshold at least, so that noise looks as small as it is. */
  private HistoryChart(RowHistory row) {
    this.row = row;
    double least = Math.log1p(row.line.rule.threshold());
    double min = row.levels.values().stream().mapToDouble(Change::log).reduce(-least, Math::min);
    double max = row.levels.values().stream().mapToDouble(Change::log).reduce(least, Math::max);
    low = min - (max - min) / 10;
    high = max + (max - min) / 10;
  }

  static String svg(RowHistory row) {
    return row.levels.isEmpty() ? "" : new HistoryChart(row).draw();
  }

  private String draw() {
    add(
        "<svg class=\"timeline\" viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"%s\">",
        WIDTH, HEIGHT, Escape.html("The time of " + row.line.row.label() + " over the commits"));
    axes();
    List<Timeline.Span> spans = Timeline.between(row.levels.keySet());
    spans.forEach(this::link);
    row.levels.forEach(this::dot);
    row.line.skipped.forEach(
        (place, why) ->
            add(
                "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">&#215;<title>%s</title></text>",
                x(place), BOTTOM + 14, title(place, why)));
    if (row.steps.size() <= MOST_LABELS) {
      spans.stream().filter(row.steps::contains).forEach(this::label);
    }
    return svg + "</svg>\n";
  }

  private void axes() {
    for (double ratio : ticks()) {
      double y = y(Math.log(ratio));
      line(ratio == 1 ? "zero" : "grid", LEFT, y, RIGHT, y);
      String percent = Change.percent(ratio).replaceFirst("\\.0$", "");
      text(
          "",
          LEFT - 6,
          y + 4,
          "end",
          ratio == 1 ? "0 %" : ratio > 2 || ratio < 0.5 ? times(ratio) : percent + " %");
    }
    int last = row.line.commits.size() - 1;
    text("", LEFT, HEIGHT - 10, "start", row.line.commits.get(0).name());
    text(
        "",
        (LEFT + RIGHT) / 2.0,
        HEIGHT - 10,
        "middle",
        Words.count(last + 1L, "commit") + ", the oldest first");
    text("", RIGHT, HEIGHT - 10, "end", row.line.commits.get(last).name());
    text(
        "",
        0,
        18,
        "start",
        "Time of a call, against " + row.line.commits.get(row.levels.firstKey()).name());
  }

  /** Returns even percentages for a narrow range, and powers of two for a wide one. */
  private double[] ticks() {
    double octaves = Math.ceil((high - low) / Math.log(2) / MOST_TICKS);
    DoubleUnaryOperator tick =
        TICK_STEPS.stream()
            .filter(step -> Math.exp(high) - Math.exp(low) <= MOST_TICKS * step)
            .findFirst()
            .<DoubleUnaryOperator>map(step -> i -> 1 + i * step)
            .orElse(i -> Math.pow(2, i * octaves));
    return IntStream.rangeClosed(-MOST_TICKS, MOST_TICKS)
        .asDoubleStream()
        .map(tick)
        .filter(ratio -> Math.log(ratio) >= low && Math.log(ratio) <= high)
        .toArray();
  }

  private void link(Timeline.Span span) {
    boolean step = row.steps.contains(span);
    String kind =
        step
            ? row.change(span).log() > 0 ? "slower" : "faster"
            : row.line.state(span) == StepRule.State.FLAT ? "link" : "open";
    line(kind, x(span.from()), level(span.from()), x(span.to()), level(span.to()));
  }

  private void dot(int place, Change level) {
    double margin = level.margin(Change.RISK);
    if (margin > 0) {
      line(
          "error",
          x(place),
          y(Math.max(low, level.log() - margin)),
          x(place),
          y(Math.min(high, level.log() + margin)));
    }
    add(
        "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"4\"><title>%s</title></circle>",
        x(place), y(level.log()), title(place, level.size()));
  }

  private void label(Timeline.Span step) {
    boolean before = x(step.to()) > 0.85 * WIDTH;
    text(
        "step",
        before ? x(step.from()) - 6 : x(step.to()) + 6,
        (level(step.from()) + level(step.to())) / 2 + 4,
        before ? "end" : "start",
        row.change(step).size());
  }

  private String title(int place, String remark) {
    Repository.Commit commit = row.line.commits.get(place);
    return Escape.html(commit.name() + " " + commit.subject() + ": " + remark);
  }

  private void line(String kind, double x1, double y1, double x2, double y2) {
    add(
        "<line class=\"%s\" x1=\"%.1f\" y1=\"%.1f\" x2=\"%.1f\" y2=\"%.1f\"/>",
        kind, x1, y1, x2, y2);
  }

  private void text(String kind, double x, double y, String anchor, String text) {
    add(
        "<text class=\"%s\" x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>",
        kind, x, y, anchor, Escape.html(text));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private double level(int place) {
    return y(row.levels.getOrDefault(place, Change.NONE).log());
  }

  private double x(int place) {
    return LEFT + (RIGHT - LEFT) * (double) place / (row.line.commits.size() - 1);
  }

  private double y(double log) {
    return BOTTOM - (BOTTOM - TOP) * (log - low) / (high - low);
  }

  private static String times(double ratio) {
    return ratio > 1 ? "x " + Math.round(ratio) : "1/" + Math.round(1 / ratio);
  }
}
