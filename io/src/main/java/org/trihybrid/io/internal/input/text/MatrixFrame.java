package org.trihybrid.io.internal.input.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a matrix lies among titles, a header and row labels, as the file's first rows show.
 *
 * @param preamble the rows above the numbers
 * @param header the one of them that names each column, from the first that is not margin
 * @param margin the empty columns on the left
 * @param labelled whether each row starts with a label
 * @param width a row's cells after the margin, with its label
 */
record MatrixFrame(
    List<Row> preamble, @Nullable Row header, int margin, boolean labelled, int width) {
  private static final Pattern NOT_DENSE =
      Pattern.compile("%%MatrixMarket|# type: .*(sparse|diagonal|permutation|range)");

  static MatrixFrame of(List<Row> sample) throws IOException {
    List<Row> numeric = sample.stream().filter(row -> !row.comment() && row.hasNumber()).toList();
    if (numeric.isEmpty()) {
      throw sample.isEmpty()
          ? new IOException("it is empty; save the channel again")
          : sample
              .get(0)
              .line()
              .fault(
                  sample.get(0).line().text(),
                  "and no row of numbers follows; save a matrix as CSV, .npy, .npz or MAT");
    }
    int margin = numeric.stream().mapToInt(MatrixFrame::indent).min().orElse(0);
    Row typical = numeric.get(numeric.size() / 2).from(margin);
    boolean labelled = typical.width() > 1 && Names.isText(typical.cell(0));
    MatrixFrame bare = new MatrixFrame(List.of(), null, margin, labelled, typical.width());
    List<Row> preamble = sample.stream().takeWhile(bare::precedesData).toList();
    for (Row row : preamble) {
      if (NOT_DENSE.matcher(row.line().text()).lookingAt()) {
        throw row.line()
            .fault(row.line().text(), "so its rows are not the matrix's; save full(H) as CSV");
      }
    }
    return new MatrixFrame(preamble, bare.findHeader(preamble), margin, labelled, typical.width());
  }

  /** Says whether cells are 0, 1, 2 and so on, or 1, 2 and so on. */
  static boolean counts(List<String> cells) {
    int first = !cells.isEmpty() && cells.get(0).equals("1") ? 1 : 0;
    for (int at = 0; at < cells.size(); at++) {
      if (!cells.get(at).equals(Integer.toString(first + at))) {
        return false;
      }
    }
    return cells.size() > first;
  }

  private static int indent(Row row) {
    return (int) row.cells().stream().takeWhile(String::isEmpty).count();
  }

  /** A row of numbers with a fault in it must not pass for a title, or it would be lost. */
  private boolean precedesData(Row whole) {
    if (whole.comment()) {
      return true;
    }
    if (!whole.hasNumber()) {
      return whole.cells().stream().anyMatch(Names::isText)
          && (whole.width() == 1 || whole.cells().stream().noneMatch(Numbers::isMissing));
    }
    Row row = whole.from(margin);
    String first = row.cell(0);
    List<String> rest = row.from(1).cells();
    if (row.width() == width && !Numbers.isNumber(first) && Names.isIndex(first) && counts(rest)) {
      return true;
    }
    // A lone column's name may end in a number, as "user 1" does.
    boolean prose =
        rest.stream().anyMatch(Names::isText)
            || (width == 1 && String.join(" ", rest).matches("\\d+"));
    return Names.isText(first)
        && row.width() != width
        && (prose || (!labelled && row.width() < width));
  }

  /** Refuses a last row of names that is wider than the data, as a column may have been lost. */
  void checkNamesHaveValues() throws IOException {
    if (header == null && !preamble.isEmpty()) {
      Row last = preamble.get(preamble.size() - 1).from(margin);
      if (!last.comment() && last.width() > width) {
        throw last.line()
            .fault(last.cell(width), "a column with no values; fill it in, or remove its name");
      }
    }
  }

  private @Nullable Row findHeader(List<Row> preamble) {
    Row found = null;
    for (Row whole : preamble) {
      Row row = whole.comment() ? whole : whole.from(margin);
      if (labelled && row.width() == width - 1) {
        // R leaves out the name of the labels' column.
        List<String> cells = new ArrayList<>(row.cells());
        cells.add(0, "");
        row = new Row(row.line(), cells, row.comment());
      }
      boolean names = !row.comment() || Columns.namesParts(row) || Names.isIndex(row.cell(0));
      // A row of units may follow the names.
      boolean units = found != null && Columns.namesParts(found) && !Columns.namesParts(row);
      found = row.width() == width && names && !units ? row : found;
    }
    return found;
  }
}
