package org.trihybrid.cli.internal.sweep;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Prints a sweep's means. */
public final class ResultTable {
  private static final int MAX_ROWS = 100;

  private ResultTable() {}

  /** Prints the first cases, and where the files are. */
  public static void print(Results results, PrintWriter out) {
    Grid grid = results.grid();
    List<List<String>> table = new ArrayList<>();
    table.add(line(grid.names(), "SE (bit/s/Hz)", "EE (bit/s/Hz/W)"));
    for (int index = 0; index < Math.min(MAX_ROWS, grid.size()); index++) {
      table.add(
          line(
              List.copyOf(grid.at(index).values()),
              cell(results.estimate(index, Metric.SE)),
              cell(results.estimate(index, Metric.EE))));
    }
    align(table).forEach(out::println);
    if (grid.size() > MAX_ROWS) {
      out.println("... and " + (grid.size() - MAX_ROWS) + " more cases");
    }
    out.println(
        (results.trials() == 1
                ? "One trial, so no intervals."
                : "Means of " + results.trials() + " trials, with 95 % intervals.")
            + " The files are in "
            + results.folder());
    out.flush();
  }

  private static List<String> line(List<String> settings, String se, String ee) {
    List<String> cells = new ArrayList<>(settings);
    cells.addAll(List.of(se, ee));
    return cells;
  }

  private static String cell(Estimate estimate) {
    return String.format(Locale.ROOT, "%.3f", estimate.mean())
        + (Double.isNaN(estimate.margin())
            ? ""
            : String.format(Locale.ROOT, " +- %.3f", estimate.margin()));
  }

  private static List<String> align(List<List<String>> table) {
    int[] widths = new int[table.get(0).size()];
    for (List<String> row : table) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : table) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        int padding = widths[column] - row.get(column).length() + (column == 0 ? 0 : 2);
        line.append(" ".repeat(padding)).append(row.get(column));
      }
      lines.add(line.toString());
    }
    return lines;
  }
}
