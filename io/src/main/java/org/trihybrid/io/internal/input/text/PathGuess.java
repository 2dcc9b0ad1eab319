package org.trihybrid.io.internal.input.text;

import java.io.IOException;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises a list of paths that does not say so, by the first rows' values. */
final class PathGuess {
  private static final Pattern INSITE =
      Pattern.compile("(?i)receiver set|transmitter set|wireless insite");

  /** A line that only another format has, and what to say of that format. */
  private static final List<Map.Entry<Pattern, String>> FOREIGN =
      List.of(
          Map.entry(
              Pattern.compile("\\s*+(?:\\[\\s*+)?\\{\\s*+(?:\"|$).*"),
              "JSON or JSON lines; save a matrix, or " + PathColumns.FORM),
          Map.entry(
              Pattern.compile("(?i)\\s*+#\\s*+[kmg]?hz\\s++[syzgh]\\s++(?:ri|ma|db)\\b.*"),
              "a Touchstone file; save its entries from the array's ports to the users' as a matrix"),
          Map.entry(
              Pattern.compile("(?i)\\s*+(?:horizontal|vertical)\\s++\\d++\\s*+"),
              "an antenna pattern, which holds no channel; give a matrix or a list of paths"));

  private static final int MOST_COLUMNS = 16;

  private PathGuess() {}

  /** Refuses a file of another format, or one that names the tool whose own layout it has. */
  static void refuseToolsLayout(Rows rows) throws IOException {
    boolean ragged =
        rows.sample().stream().filter(row -> !row.comment()).map(Row::width).distinct().count() > 1;
    for (Row row : rows.sample()) {
      for (Map.Entry<Pattern, String> format : FOREIGN) {
        if (format.getKey().matcher(row.line().text()).matches()) {
          throw new IOException("it is " + format.getValue());
        }
      }
      if (ragged && row.comment() && INSITE.matcher(row.line().text()).find()) {
        throw new IOException(
            "it looks like Wireless InSite's own layout, with a block for each receiver; join its"
                + " files into "
                + PathColumns.FORM);
      }
    }
  }

  /**
   * Returns a better refusal of a table that looks like paths, in blocks or without their names.
   */
  static IOException explain(Rows rows, IOException fault, boolean named) {
    Optional<String> columns = columns(rows);
    if (columns.isEmpty()) {
      return fault;
    }
    List<Row> paths = paths(rows);
    List<Row> between =
        rows.sample()
            .subList(
                rows.sample().indexOf(paths.get(0)),
                rows.sample().lastIndexOf(paths.get(paths.size() - 1)));
    if (between.stream().anyMatch(row -> !row.comment() && row.width() <= 2)) {
      return new IOException(
          "it looks like blocks of paths, as a ray tracer writes them; give each path its user's"
              + " number, and save "
              + PathColumns.FORM,
          fault);
    }
    return named
        ? fault
        : new IOException(
            fault.getMessage()
                + ". If it is a list of paths, name its columns, as in --columns "
                + columns.get(),
            fault);
  }

  /** Returns likely names for the columns, if their values are like those of paths. */
  static Optional<String> columns(Rows rows) {
    List<double[]> table = paths(rows).stream().map(PathGuess::values).toList();
    int width = table.size() < 2 ? 0 : table.get(0).length;
    String[] names = new String[width];
    List<DoubleSummaryStatistics> ranges =
        IntStream.range(0, width)
            .mapToObj(at -> table.stream().mapToDouble(row -> row[at]).summaryStatistics())
            .toList();
    IntPredicate whole =
        at -> table.stream().allMatch(row -> row[at] >= 0 && row[at] == Math.rint(row[at]));
    name(
        names,
        "delay_s",
        at ->
            ranges.get(at).getMin() >= 0
                && ranges.get(at).getMax() > 0
                && ranges.get(at).getMax() < 1e-3);
    boolean gain =
        name(names, "gain_db", at -> ranges.get(at).getMax() <= 0 && ranges.get(at).getMin() < -1);
    name(
        names,
        "user",
        at ->
            at == 0
                && whole.test(at)
                && table.stream().map(row -> row[0]).distinct().count() < table.size());
    IntToDoubleFunction reach = at -> Math.max(-ranges.get(at).getMin(), ranges.get(at).getMax());
    List<Integer> angles =
        IntStream.range(0, width)
            .filter(
                at ->
                    names[at] == null
                        && reach.applyAsDouble(at) > 1
                        && reach.applyAsDouble(at) <= 360)
            .boxed()
            .sorted(Comparator.comparingDouble(at -> -reach.applyAsDouble(at)))
            .toList();
    if (!gain || angles.size() < 2 || reach.applyAsDouble(angles.get(1)) < 10) {
      return Optional.empty();
    }
    names[angles.get(0)] = "phase_deg";
    names[angles.get(1)] = "azimuth_deg";
    name(names, "elevation_deg", at -> angles.contains(at) && reach.applyAsDouble(at) <= 90);
    return Optional.of(
        Stream.of(names)
            .map(name -> Objects.requireNonNullElse(name, "_"))
            .collect(Collectors.joining(",")));
  }

  /** Names the first column without a name that passes a test, and says whether there was one. */
  private static boolean name(@Nullable String[] names, String name, IntPredicate test) {
    OptionalInt found =
        IntStream.range(0, names.length)
            .filter(at -> names[at] == null && test.test(at))
            .findFirst();
    found.ifPresent(at -> names[at] = name);
    return found.isPresent();
  }

  /** Returns the first rows that are all real numbers, as many as the widest of them has. */
  private static List<Row> paths(Rows rows) {
    List<Row> numeric =
        rows.sample().stream()
            .filter(
                row ->
                    !row.comment()
                        && row.width() >= 3
                        && row.width() <= MOST_COLUMNS
                        && values(row).length > 0)
            .toList();
    int width = numeric.stream().mapToInt(Row::width).max().orElse(0);
    return numeric.stream().filter(row -> row.width() == width).toList();
  }

  private static double[] values(Row row) {
    try {
      return row.cells().stream()
          .mapToDouble(cell -> Double.parseDouble(cell.replace(',', '.')))
          .toArray();
    } catch (NumberFormatException other) {
      return new double[0];
    }
  }
}
