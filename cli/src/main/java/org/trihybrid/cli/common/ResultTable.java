package org.trihybrid.cli.common;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.trihybrid.experiments.internal.sweep.Metric;
import org.trihybrid.experiments.internal.sweep.Results;
import org.trihybrid.report.internal.Interval;
import org.trihybrid.report.internal.Table;

/** Prints a sweep's means. */
public final class ResultTable {
  private static final int MAX_ROWS = 100;

  private ResultTable() {}

  /** Prints the first cases, and where the files are. */
  public static void print(Results results, PrintWriter out) {
    List<Map<String, String>> cases = results.cases();
    Table table = new Table(line(cases.get(0).keySet(), "SE (bit/s/Hz)", "EE (bit/s/Hz/W)"));
    for (int index = 0; index < Math.min(MAX_ROWS, cases.size()); index++) {
      table.add(
          line(
              cases.get(index).values(),
              cell(results.estimate(index, Metric.SE)),
              cell(results.estimate(index, Metric.EE))));
    }
    table.terminal().lines().forEach(out::println);
    if (cases.size() > MAX_ROWS) {
      out.println("... and " + (cases.size() - MAX_ROWS) + " more cases");
    }
    out.println(
        (results.trials() == 1
                ? "One trial, so no intervals."
                : "Means of " + results.trials() + " trials, with 95 % intervals.")
            + " The files are in "
            + results.folder());
    out.flush();
  }

  private static List<String> line(Collection<String> settings, String se, String ee) {
    List<String> cells = new ArrayList<>(settings);
    cells.addAll(List.of(se, ee));
    return cells;
  }

  private static String cell(Interval estimate) {
    return String.format(Locale.ROOT, "%.3f", estimate.value())
        + (Double.isNaN(estimate.margin())
            ? ""
            : String.format(Locale.ROOT, " +- %.3f", estimate.margin()));
  }
}
