package org.trihybrid.io.internal.input.text;

import java.util.List;

/** A line's cells, without the empty ones at its end. A comment's cells follow its mark. */
record Row(Line line, List<String> cells, boolean comment) {
  int width() {
    return cells.size();
  }

  /** Returns a cell, which is empty past the row's end. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  Row from(int column) {
    return new Row(line, cells.subList(Math.min(column, width()), width()), comment);
  }

  boolean hasNumber() {
    return cells.stream().anyMatch(Numbers::isNumber);
  }
}
