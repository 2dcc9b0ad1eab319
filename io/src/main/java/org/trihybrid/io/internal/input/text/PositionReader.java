package org.trihybrid.io.internal.input.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row for each point, an optional header and an optional index column. */
public final class PositionReader {
  private static final int MAX_POINTS = 1 << 17;
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d++");
  private static final String ADD_HEADER =
      "; name the columns in a header, such as x,y or index,x,y";

  /** The axis of a column that numbers the rows. */
  private static final int INDEX = -1;

  private final Rows rows;
  private final Unit unit;
  private final List<Row> data = new ArrayList<>();
  private @Nullable Row header;

  private PositionReader(Rows rows, Unit unit) {
    this.unit = unit;
    this.rows = rows;
  }

  /** Returns each point's x, y and z. An error gives the cause, but not the path. */
  public static double[][] read(Path path, Unit unit, Consumer<String> notes) throws IOException {
    try (Lines lines = Lines.open(path)) {
      PositionReader reader = new PositionReader(new Rows(lines), unit);
      reader.rows.dropText(0).forEach(notes);
      reader.collect();
      return reader.points();
    }
  }

  /** Refuses more points than a layout holds. */
  public static void checkCount(long points) throws IOException {
    if (points > MAX_POINTS) {
      throw new IOException("it passes the limit of " + MAX_POINTS + " points; list fewer");
    }
  }

  private void collect() throws IOException {
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (row.comment()) {
        // NumPy's savetxt writes its header as a comment.
        if (data.isEmpty() && header == null && isCommentedHeader(row)) {
          header = row;
        }
      } else if (data.isEmpty()
          && header != null
          && row.cells().stream().allMatch(cell -> Unit.named(Names.key(cell)).isPresent())) {
        for (int column = 0; column < row.width(); column++) {
          unit.requireIn(header.cell(column) + " " + row.cell(column));
        }
      } else if (data.isEmpty()
          && !row.hasNumber()
          && row.cells().stream().anyMatch(Names::isText)) {
        header = row;
      } else if (row.width() > AXES.size() + 1) {
        throw row.line()
            .fault(row.line().text(), "more than an index, x, y and z; write a row a point");
      } else {
        data.add(row);
        checkCount(data.size());
      }
    }
    if (data.isEmpty()) {
      throw new IOException("it has no row of numbers; write each point's x, y and z in a row");
    }
  }

  private static boolean isCommentedHeader(Row row) {
    Predicate<String> axis = name -> Names.words(name).stream().limit(1).anyMatch(AXES::contains);
    return row.cells().stream().anyMatch(axis)
        && row.cells().stream()
            .allMatch(
                name -> (axis.test(name) && Names.words(name).size() <= 2) || Names.isIndex(name));
  }

  /** Returns the axis that a name gives, with or without a unit, or else {@link #INDEX}. */
  private int axis(String name) throws IOException {
    List<String> words = Names.words(name);
    boolean stated = words.size() == 2 && Unit.named(words.get(1)).isPresent();
    int axis = AXES.indexOf(stated ? words.get(0) : Names.key(name));
    if (axis != INDEX) {
      unit.requireIn(name);
    }
    return axis;
  }

  private double[][] points() throws IOException {
    List<Integer> axes = header == null ? unnamed() : named(header);
    Numbers numbers = new Numbers(rows.separator());
    double[][] points = new double[data.size()][AXES.size()];
    for (int point = 0; point < points.length; point++) {
      Row row = data.get(point);
      if (row.width() != axes.size()) {
        throw row.line()
            .fault(
                row.line().text(),
                "but the table has " + axes.size() + " columns; make the rows equal");
      }
      for (int column = 0; column < axes.size(); column++) {
        if (axes.get(column) != INDEX) {
          points[point][axes.get(column)] = numbers.parseReal(row.line(), row.cell(column));
        }
      }
    }
    numbers.finish();
    return points;
  }

  private List<Integer> named(Row names) throws IOException {
    List<Integer> axes = new ArrayList<>();
    for (String name : names.cells()) {
      int axis = axis(name);
      if (axis == INDEX && !Names.isIndex(name)) {
        throw names
            .line()
            .fault(
                name,
                "which is not x, y, z or index; rename or remove it, and give wavelengths, mm or m");
      }
      if (axes.contains(axis)) {
        throw names.line().fault(name, "for the second time; keep one of the two columns");
      }
      if (axis == INDEX && !counts(axes.size(), Numbers::asWhole)) {
        throw names
            .line()
            .fault(
                name,
                "an index that does not count up from 0 or 1; put the rows in the channel's order,"
                    + " and renumber or remove it");
      }
      axes.add(axis);
    }
    if (axes.equals(List.of(INDEX))) {
      throw names.line().fault(names.line().text(), "but no column x, y or z; add one");
    }
    return axes;
  }

  private List<Integer> unnamed() throws IOException {
    Row first = data.get(0);
    if (first.width() > AXES.size() && counts(0, Numbers::asWhole)) {
      return List.of(INDEX, 0, 1, 2);
    }
    String doubt = doubt(first);
    if (doubt != null) {
      throw first.line().fault(first.line().text(), doubt + ADD_HEADER);
    }
    return IntStream.range(0, first.width()).boxed().toList();
  }

  /** Returns why a table without a header has no single reading, or null if it has one. */
  private @Nullable String doubt(Row first) {
    int width = first.width();
    if (width > AXES.size()) {
      return "four columns, of which the first does not count the rows";
    }
    if (width > 1 && data.size() > 1 && counts(0, cell -> cell)) {
      return "and its first column may be x or an index";
    }
    if (width == 2
        && rows.separator() == Separator.COMMA
        && !rows.declared()
        && data.stream().flatMap(row -> row.cells().stream()).allMatch(WHOLE.asMatchPredicate())) {
      return "whose comma may part two numbers or decimals";
    }
    // A lone column may well start 0, 0.1; under pandas' header it starts 0, 0.0.
    boolean pandas =
        data.size() > 1
            && first.cell(0).equals("0")
            && MatrixFrame.counts(first.cells())
            && (width > 1 || data.get(1).cell(0).matches("0[.,]0++"))
            && data.stream()
                .skip(1)
                .flatMap(row -> row.cells().stream())
                .noneMatch(WHOLE.asMatchPredicate());
    return pandas ? "which may be a point or pandas' header" : null;
  }

  private boolean counts(int column, UnaryOperator<String> spelling) {
    List<String> cells = data.stream().map(row -> spelling.apply(row.cell(column))).toList();
    return cells.equals(List.of("1")) || MatrixFrame.counts(cells);
  }
}
