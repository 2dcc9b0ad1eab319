package org.trihybrid.cli.common;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.trihybrid.experiments.internal.sweep.Metric;
import org.trihybrid.experiments.internal.sweep.Results;
import org.trihybrid.io.internal.settings.Aim;
import org.trihybrid.report.internal.Interval;
import org.trihybrid.report.internal.Table;

/** Prints a sweep's means. */
public final class ResultTable {
  private static final int MAX_ROWS = 100;

  private ResultTable() {}

  /** Prints the first cases, and where the files are. */
  public static void print(Results results, PrintWriter out) {
    List<Map<String, String>> cases = results.cases();
    Map<Metric, String> shown = columns(results);
    List<String> headings = new ArrayList<>(cases.get(0).keySet());
    headings.addAll(shown.values());
    Table table = new Table(headings);
    for (int index = 0; index < Math.min(MAX_ROWS, cases.size()); index++) {
      List<String> cells = new ArrayList<>(cases.get(index).values());
      for (Metric metric : shown.keySet()) {
        Interval estimate = results.estimate(index, metric);
        cells.add(
            results.isSkipped(index)
                ? "skipped"
                : Double.isNaN(estimate.value())
                    ? ""
                    : metric == Metric.OUTAGE || metric == Metric.PROVED
                        ? Math.round(estimate.value() * results.trials()) + "/" + results.trials()
                        : cell(estimate, metric == Metric.TRANSMIT_POWER ? "%.3g" : "%.3f"));
      }
      table.add(cells);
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

  private static Map<Metric, String> columns(Results results) {
    Map<Metric, String> columns =
        new EnumMap<>(Map.of(Metric.SE, "SE (bit/s/Hz)", Metric.EE, "EE (bit/s/Hz/W)"));
    if (results.has(Aim.POWER)) {
      columns.put(Metric.TRANSMIT_POWER, "power (W)");
    }
    if (results.has(Aim.MAXMIN)) {
      columns.put(Metric.OBJECTIVE, "objective");
    }
    if (results.hasFloors()) {
      columns.put(Metric.OUTAGE, "outages");
    }
    if (results.proves()) {
      columns.put(Metric.GLOBAL_BOUND, "global bound");
      columns.put(Metric.PROVED, "proved");
    }
    return columns;
  }

  private static String cell(Interval estimate, String pattern) {
    return String.format(Locale.ROOT, pattern, estimate.value())
        + (Double.isNaN(estimate.margin())
            ? ""
            : " +- " + String.format(Locale.ROOT, pattern, estimate.margin()));
  }
}
