package org.trihybrid.report.internal.chart;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.trihybrid.report.internal.chart.Scale.Tick;

/** Draws one axis beside a frame: its ticks, their labels and its name. */
record Ruler(Scale scale, List<Tick> ticks) {
  static final Color FRAME = new Color(0x444444);
  static final double THIN = 0.8;

  private static final Color GRID = new Color(0xE0E0E0);
  private static final float NAME = 14;
  private static final float LABEL = 13;
  private static final int LINE = 15;
  private static final int TICK = 4;
  private static final int SPACE = 7;
  private static final int MOST_UPRIGHT = 8;
  private static final int MOST_LEVEL = 10;
  private static final int MOST_LINES = 3;

  static Ruler upright(Scale scale) {
    return new Ruler(scale, scale.ticks(MOST_UPRIGHT));
  }

  /** Puts the ticks at a few sampled values if their labels fit there, and else at round ones. */
  static Ruler level(Scale scale, double length, double[] sampled) {
    if (!scale.axis().names().isEmpty()) {
      return new Ruler(scale, scale.ticks(MOST_LEVEL));
    }
    if (sampled.length > 0 && sampled.length <= MOST_LEVEL) {
      Ruler ruler =
          new Ruler(
              scale,
              Arrays.stream(sampled).mapToObj(BigDecimal::valueOf).map(Scale::tick).toList());
      if (ruler.fits(length)) {
        return ruler;
      }
    }
    for (int most = MOST_LEVEL; ; most--) {
      Ruler ruler = new Ruler(scale, scale.ticks(most));
      if (ruler.fits(length)) {
        return ruler;
      }
    }
  }

  private boolean fits(double length) {
    for (int at = 1; at < ticks.size(); at++) {
      double gap = scale.share(ticks.get(at).value()) - scale.share(ticks.get(at - 1).value());
      if (length * gap < widest() + SPACE || ticks.get(at).label().length() > 9) {
        return false;
      }
    }
    return true;
  }

  private double widest() {
    return ticks.stream()
        .mapToDouble(tick -> new Text(tick.label(), LABEL).width())
        .max()
        .orElse(0);
  }

  /** Returns the width that it takes beside a frame. */
  double width() {
    return widest() + NAME + 3 * SPACE;
  }

  /** Returns the height that it takes below a frame of this length. */
  double height(double length) {
    int lines = ticks.stream().mapToInt(tick -> lines(tick, length).size()).max().orElse(1);
    return LINE * lines + NAME + 3 * SPACE;
  }

  private List<Text> lines(Tick tick, double length) {
    Text label = new Text(tick.label(), LABEL);
    return scale.axis().names().isEmpty()
        ? List.of(label)
        : label.lines(length / ticks.size() - 2, MOST_LINES);
  }

  void paintBelow(Pen pen, Rectangle2D frame, boolean grid) throws IOException {
    double foot = frame.getMaxY();
    for (Tick tick : ticks) {
      double x = frame.getX() + frame.getWidth() * scale.share(tick.value());
      if (grid) {
        pen.stroke(new Line2D.Double(x, frame.getY(), x, foot), GRID, THIN);
      }
      pen.stroke(new Line2D.Double(x, foot, x, foot + TICK), FRAME, THIN);
      List<Text> lines = lines(tick, frame.getWidth());
      for (int line = 0; line < lines.size(); line++) {
        pen.centre(lines.get(line), x, foot + 2 + LINE * (line + 1));
      }
    }
    pen.centre(
        name(frame.getWidth()), frame.getCenterX(), foot + height(frame.getWidth()) - 2 * SPACE);
  }

  /** Draws it on the left of a frame, or else on the right. */
  void paintBeside(Pen pen, Rectangle2D frame, boolean left, boolean grid) throws IOException {
    double edge = left ? frame.getX() : frame.getMaxX();
    for (Tick tick : ticks) {
      double y = frame.getMaxY() - frame.getHeight() * scale.share(tick.value());
      if (grid) {
        pen.stroke(new Line2D.Double(frame.getX(), y, frame.getMaxX(), y), GRID, THIN);
      }
      pen.stroke(new Line2D.Double(edge, y, edge + (left ? -TICK : TICK), y), FRAME, THIN);
      Text label = new Text(tick.label(), LABEL);
      pen.write(label, edge + (left ? -SPACE - label.width() : SPACE), y + label.drop(), false);
    }
    Text name = name(frame.getHeight());
    double x = left ? edge - width() + NAME + TICK : edge + width() - SPACE - TICK;
    pen.write(name, x, frame.getCenterY() + name.width() / 2, true);
  }

  private Text name(double room) {
    return new Text(scale.axis().label(), NAME).within(room);
  }
}
