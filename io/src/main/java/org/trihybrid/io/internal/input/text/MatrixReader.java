package org.trihybrid.io.internal.input.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trihybrid.io.internal.arrays.NumericArray;

/** Reads the numbers inside a {@link MatrixFrame}. */
final class MatrixReader {
  private static final Pattern SIGNED_IMAGINARY =
      Pattern.compile("[-+][\\d.]++(?:[eE].\\d*+)?[ij]");

  private final Rows rows;
  private final MatrixFrame frame;
  private final MatrixEdges edges;
  private final Numbers numbers;
  private final Cells cells = new Cells();
  private final List<String> notes;
  private final int labels;
  private int height;
  private boolean complex;

  MatrixReader(Rows rows) throws IOException {
    this.rows = rows;
    notes = rows.dropText(1);
    frame = MatrixFrame.of(rows.sample());
    edges = new MatrixEdges(rows, frame);
    numbers = new Numbers(rows.separator());
    labels = frame.labelled() ? 1 : 0;
  }

  TextMatrix read() throws IOException {
    Row header = frame.header();
    int firstLine = 0;
    Row comment = null;
    int seen = 0;
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (seen++ < frame.preamble().size()) {
        continue;
      }
      if (row.comment()) {
        comment = row;
      } else if (comment != null) {
        throw comment
            .line()
            .fault(
                comment.line().text(),
                "which may part two matrices; keep one, or remove that line");
      } else {
        firstLine = height == 0 ? row.line().number() : firstLine;
        add(row);
      }
    }
    if (height == 0) {
      throw new IOException("it has a header, but no row of numbers; save the channel again");
    }
    numbers.finish();
    // Spaces part a title's words too, so its width says nothing.
    if (rows.separator() != Separator.SPACE) {
      frame.checkNamesHaveValues();
    }
    int top = edges.headerRows();
    int left = edges.indexColumns();
    List<Columns.Pair> pairs = pairs(header == null ? null : header.from(labels + left));
    NumericArray array = array(top, left, pairs);
    String summary =
        array.shape().get(0)
            + " x "
            + array.shape().get(1)
            + (complex || !pairs.isEmpty() ? ", complex" : ", real")
            + (pairs.isEmpty() ? " numbers" : " numbers in pairs of columns")
            + (top == 0 ? " from line " : " below line ")
            + firstLine
            + (labels + left > 0 ? ", after a column of labels" : "");
    boolean real = !complex && pairs.isEmpty();
    List<String> doubts = new ArrayList<>();
    if (real) {
      PathGuess.columns(rows)
          .ifPresent(
              columns ->
                  doubts.add(
                      "the table was read as a matrix, but looks like a list of paths. If so, name"
                          + " its columns, as in --columns "
                          + columns));
    }
    if (doubts.isEmpty() && edges.countsInDecimals()) {
      doubts.add(
          "the first column counts the rows, but was read as a user. If it is an index, call it"
              + " index in a header, or remove it");
    }
    doubts.addAll(notes);
    return new TextMatrix(array, !real, summary, doubts);
  }

  private void add(Row whole) throws IOException {
    Row row = whole.from(frame.margin());
    checkFrame(whole, row);
    Row entries = row.from(labels);
    boolean afterReal = false;
    for (int column = 0; column < entries.width(); column++) {
      String cell = entries.cell(column);
      Numbers.Value value = numbers.parse(row.line(), cell);
      if (afterReal
          && rows.separator() == Separator.SPACE
          && SIGNED_IMAGINARY.matcher(cell).matches()) {
        throw row.line().fault(cell, "which may belong to the number before it; use commas");
      }
      afterReal = !value.complex();
      complex |= value.complex();
      edges.note(entries, height, column, value);
      cells.add(value);
    }
    height++;
  }

  private void checkFrame(Row whole, Row row) throws IOException {
    Line line = row.line();
    if (row.width() != frame.width()
        || !whole.cells().stream().limit(frame.margin()).allMatch(String::isEmpty)) {
      throw line.fault(
          line.text(),
          "with "
              + row.width()
              + " cells where other rows have "
              + frame.width()
              + "; make the rows equal, and remove notes and thousands separators");
    }
    String label = row.cell(0);
    if (frame.labelled() && (!Names.isText(label) || Names.isTotal(label))) {
      throw line.fault(label, "where other rows have a label; label every row, and remove totals");
    }
  }

  private List<Columns.Pair> pairs(@Nullable Row header) throws IOException {
    if (header != null && Columns.namesParts(header) && !complex) {
      return Columns.pairs(header);
    }
    for (Row row : frame.preamble()) {
      if (Columns.namesParts(row) && !complex) {
        throw row.line()
            .fault(
                row.line().text(),
                "but does not name each column; write re_1,im_1,re_2,im_2 and so on");
      }
    }
    if (header != null) {
      Columns.checkEntries(header);
    }
    return List.of();
  }

  private NumericArray array(int top, int left, List<Columns.Pair> pairs) {
    long stored = (long) frame.width() - labels;
    long corner = top * stored + left;
    int width = pairs.isEmpty() ? (int) stored - left : pairs.size();
    List<Integer> shape = List.of(height - top, width);
    if (pairs.isEmpty()) {
      return new NumericArray(
          shape,
          false,
          at -> cells.real(corner + at / width * stored + at % width),
          at -> cells.imag(corner + at / width * stored + at % width));
    }
    return new NumericArray(
        shape,
        false,
        at -> cells.real(corner + at / width * stored + pairs.get((int) (at % width)).real()),
        at -> cells.real(corner + at / width * stored + pairs.get((int) (at % width)).imag()));
  }
}
