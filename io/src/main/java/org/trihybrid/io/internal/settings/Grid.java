package org.trihybrid.io.internal.settings;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Layout;

/** The size of a planar array. */
record Grid(int rows, int columns) {
  private static final Pattern FORM = Pattern.compile("(\\d{1,9}) *[xX\u00d7] *(\\d{1,9})");

  /** How its points are numbered. */
  enum Order {
    ROW,
    COLUMN
  }

  Layout layout(double spacing, @Nullable Order order) {
    Layout byRows = Layout.grid(rows, columns, spacing);
    if (order != Order.COLUMN) {
      return byRows;
    }
    return Layout.of(
        IntStream.range(0, byRows.points())
            .map(point -> point % rows * columns + point / rows)
            .mapToObj(point -> new double[] {byRows.x(point), byRows.y(point)})
            .toArray(double[][]::new));
  }

  static Grid parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches()) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a grid; write ROWSxCOLUMNS, such as 20x20");
    }
    return new Grid(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
  }

  @Override
  public String toString() {
    return rows + "x" + columns;
  }
}
