package org.trihybrid.report.internal.chart;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Lays charts out in a grid, with the legends below each row. */
final class Canvas {
  private final List<Row> rows = new ArrayList<>();
  private final int width;

  /** Panels side by side. They have one legend if theirs would be the same. */
  private record Row(List<Chart> charts, List<Legend> legends) {
    static Row of(List<Chart> charts) {
      List<Legend> own = charts.stream().map(chart -> new Legend(chart, Panel.WIDTH)).toList();
      return new Row(
          charts,
          own.stream().allMatch(own.get(0)::isLike)
              ? List.of(new Legend(charts.get(0), Panel.WIDTH * charts.size()))
              : own);
    }

    int height() {
      return Panel.HEIGHT + legends.stream().mapToInt(Legend::height).max().orElse(0);
    }
  }

  Canvas(List<Chart> charts, int mostColumns) {
    int columns = Math.min(mostColumns, charts.size());
    for (int first = 0; first < charts.size(); first += columns) {
      rows.add(Row.of(charts.subList(first, Math.min(charts.size(), first + columns))));
    }
    width = Panel.WIDTH * columns;
  }

  int width() {
    return width;
  }

  int height() {
    return rows.stream().mapToInt(Row::height).sum();
  }

  void paint(Pen pen) throws IOException {
    pen.fill(new Rectangle2D.Double(0, 0, width, height()), Color.WHITE);
    int top = 0;
    for (Row row : rows) {
      for (int column = 0; column < row.charts.size(); column++) {
        new Panel(row.charts.get(column), Panel.WIDTH * column, top).paint(pen);
      }
      for (int column = 0; column < row.legends.size(); column++) {
        row.legends.get(column).paint(pen, Panel.WIDTH * column, top + Panel.HEIGHT);
      }
      top += row.height();
    }
  }
}
