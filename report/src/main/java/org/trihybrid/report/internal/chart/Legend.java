package org.trihybrid.report.internal.chart;

import java.awt.geom.Line2D;
import java.io.IOException;
import java.util.List;
import org.trihybrid.report.internal.chart.Chart.Series;

/** The names of a chart's curves, in as many columns as fit. */
final class Legend {
  private static final float SIZE = 12;
  private static final int LINE = 18;
  private static final int SAMPLE = 30;
  private static final int SPACE = 7;
  private static final int MARGIN = 8;
  private static final int MOST_LINES = 4;

  private final List<Series> entries;
  private final int room;
  private final double pitch;
  private final int lines;
  private final int columns;

  /** The height of an entry. */
  private final int step;

  Legend(Chart chart, int room) {
    entries = chart.shown();
    this.room = room;
    double longest = entries.stream().mapToDouble(each -> name(each).width()).max().orElse(0);
    pitch = Math.min(room - 2.0 * MARGIN, SAMPLE + 3.0 * SPACE + longest);
    int most = (int) ((room - 2 * MARGIN) / pitch);
    lines = Math.max(1, (entries.size() + most - 1) / most);
    columns = (entries.size() + lines - 1) / lines;
    step = LINE * entries.stream().mapToInt(each -> wrapped(each).size()).max().orElse(0);
  }

  int height() {
    return step * lines + MARGIN;
  }

  /** Tells whether the other has the same entries. */
  boolean isLike(Legend other) {
    return keys().equals(other.keys());
  }

  private List<String> keys() {
    return entries.stream()
        .map(each -> each.style() + " " + each.shade() + " " + each.name())
        .toList();
  }

  void paint(Pen pen, double left, double top) throws IOException {
    for (int at = 0; at < entries.size(); at++) {
      int column = at / lines;
      double x = left + (room - columns * pitch) / 2 + column * pitch + SPACE;
      double y = top + step * (at % lines) + LINE / 2.0;
      Look look = new Look(entries.get(at));
      look.line(pen, new Line2D.Double(x, y, x + SAMPLE, y));
      look.mark(pen, x + SAMPLE / 2.0, y);
      for (Text line : wrapped(entries.get(at))) {
        pen.write(line, x + SAMPLE + SPACE, y + line.drop(), false);
        y += line.size() + 2;
      }
    }
  }

  private List<Text> wrapped(Series series) {
    return name(series).lines(pitch - SAMPLE - 2 * SPACE, MOST_LINES);
  }

  private static Text name(Series series) {
    return new Text(series.name(), SIZE);
  }
}
