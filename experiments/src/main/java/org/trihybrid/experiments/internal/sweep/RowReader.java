package org.trihybrid.experiments.internal.sweep;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/** Steps through a folder's saved rows, and checks that each is in its place. */
final class RowReader implements Closeable {
  private final Rows rows;
  private final WholeLines lines;
  private final Rounding rounding = new Rounding();
  private boolean marked;
  private long count;
  private String text = "";
  private double[] values = {};

  RowReader(Path folder, Rows rows) throws IOException {
    this.rows = rows;
    lines = new WholeLines(folder.resolve(Folder.ROWS));
  }

  /** Moves to the next row, if there is one. */
  boolean next() throws IOException {
    if (lines.bytes() == 0) {
      String header = lines.next();
      if (header != null
          && !WholeLines.unmarked(header).equals(WholeLines.unmarked(rows.header()))) {
        throw lines.damaged("it should be " + rows.header());
      }
      marked = header != null && !header.equals(rows.header());
    }
    String line = lines.next();
    if (line == null) {
      return false;
    }
    try {
      values = rows.parse(count, line);
    } catch (IllegalArgumentException fault) {
      throw lines.damaged(fault.getMessage());
    }
    if (rounding.add(values)) {
      throw lines.damaged("the values up to it are rounded, as a spreadsheet saves them");
    }
    text = line;
    count++;
    return true;
  }

  /** Moves to a row that is known to be there. */
  void advance() throws IOException {
    if (!next()) {
      throw lines.damaged("the file ends too soon after it");
    }
  }

  /** Reads to the end, and returns the number of rows. */
  long count() throws IOException {
    boolean more = true;
    while (more) {
      more = next();
    }
    return count;
  }

  String text() {
    return text;
  }

  double[] rates() {
    return rows.rates(text);
  }

  double value(Metric metric) {
    @SuppressWarnings("EnumOrdinal")
    int column = metric.ordinal();
    // Without minimum rates there is no outage, and no column for it.
    return column < values.length ? values[column] : metric == Metric.OUTAGE ? 0 : Double.NaN;
  }

  /** Tells whether the rows are right, but another program has saved them in its own way. */
  boolean resaved() {
    return marked || lines.resaved();
  }

  long bytes() {
    return lines.bytes();
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
