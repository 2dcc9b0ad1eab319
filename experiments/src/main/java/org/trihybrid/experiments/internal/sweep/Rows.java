package org.trihybrid.experiments.internal.sweep;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trihybrid.Design;
import org.trihybrid.report.internal.Csv;

/** The text and the order of a folder's rows. Positions count from 0, trial by trial. */
final class Rows {
  private final List<Metric> metrics;
  private final boolean hasRates;
  private final String end;
  private final Grid grid;
  private final Shard shard;
  private final int[] live;
  private final List<String> cells;

  /** Takes the cases that are skipped, and so have no rows. */
  Rows(Grid grid, Shard shard, int format, Set<Integer> skipped) {
    live = IntStream.range(0, grid.size()).filter(index -> !skipped.contains(index)).toArray();
    metrics = Metric.inFormat(format);
    end = "," + format;
    hasRates = format >= 3;
    this.grid = grid;
    this.shard = shard;
    cells = IntStream.of(live).mapToObj(index -> caseCells(grid, index)).toList();
  }

  /** Returns the number of rows in a sweep of so many trials. */
  long count(int trials) {
    return (long) shard.share(trials) * cells.size();
  }

  int trial(long position) {
    return (int) shard.trial(position / cells.size());
  }

  int caseIndex(long position) {
    return live[(int) (position % live.length)];
  }

  /**
   * Returns the position that a row's trial and case claim, or -1 if they are not this folder's.
   */
  long position(String row) {
    if (!row.matches("(?s)\\d{1,9},\\d{1,9},.*")) {
      return -1;
    }
    String[] starts = row.split(",", 3);
    int trial = Integer.parseInt(starts[0]);
    int place = Arrays.binarySearch(live, Integer.parseInt(starts[1]));
    return place < 0 || trial % shard.count() != shard.index() - 1
        ? -1
        : (long) (trial / shard.count()) * live.length + place;
  }

  String header() {
    return Csv.mark(grid.toString())
        + "trial,"
        + caseHeader(grid)
        + metrics.stream().map(Metric::column).collect(Collectors.joining(",", ",", ""))
        + (hasRates ? ",rates,format" : ",format");
  }

  String format(long position, Design design) {
    StringBuilder row = new StringBuilder(160).append(start(position));
    for (Metric metric : metrics) {
      row.append(number(metric.of(design))).append(',');
    }
    if (hasRates) {
      row.append(
          Arrays.stream(design.performance().rates())
              .mapToObj(Rows::number)
              .collect(Collectors.joining(" ", "", ",")));
    }
    return row.append(end, 1, end.length()).toString();
  }

  /** Returns a row's values in the order of {@link Metric}, if it belongs at this position. */
  double[] parse(long position, String row) {
    String start = start(position);
    if (!row.startsWith(start) || !row.endsWith(end)) {
      throw new IllegalArgumentException("it should start with " + start + " and end with " + end);
    }
    String[] texts = row.substring(start.length()).split(",", -1);
    int count = metrics.size() + (hasRates ? 1 : 0);
    if (texts.length != count + 1) {
      throw new IllegalArgumentException("it should have " + count + " values");
    }
    rates(row);
    return numbers(Arrays.copyOf(texts, metrics.size()));
  }

  /** Returns each user's rate from a row that parses, or none if the format has none. */
  double[] rates(String row) {
    int last = row.length() - end.length();
    return hasRates
        ? numbers(row.substring(row.lastIndexOf(',', last - 1) + 1, last).split(" ", -1))
        : new double[0];
  }

  private static double[] numbers(String[] texts) {
    double[] values = new double[texts.length];
    for (int index = 0; index < values.length; index++) {
      try {
        values[index] = Double.parseDouble(texts[index]);
      } catch (NumberFormatException fault) {
        throw new IllegalArgumentException("'" + texts[index] + "' is not a number", fault);
      }
    }
    return values;
  }

  /** The shortest digits that parse to the same bits. Java's own differ between 17 and 19. */
  static String number(double value) {
    return Math.abs(value) < 1e15 && value == Math.rint(value)
        ? Long.toString((long) value)
        : NumberOutput.toString(value, true);
  }

  static String caseHeader(Grid grid) {
    return Csv.line(
        Stream.concat(Stream.of("case"), grid.names().stream().map("settings."::concat)).toList());
  }

  static String caseCells(Grid grid, int index) {
    return Csv.line(Stream.concat(Stream.of(index), grid.at(index).values().stream()).toList());
  }

  private String start(long position) {
    return trial(position) + "," + cells.get((int) (position % live.length)) + ",";
  }
}
