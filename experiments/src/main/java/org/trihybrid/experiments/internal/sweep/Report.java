package org.trihybrid.experiments.internal.sweep;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trihybrid.report.internal.Csv;
import org.trihybrid.report.internal.Interval;
import org.trihybrid.report.internal.Terminal;
import org.trihybrid.report.internal.chart.Chart;
import org.trihybrid.report.internal.chart.Figure;
import org.trihybrid.report.internal.files.AtomicFile;

/** Writes a finished sweep's summary and plots. */
final class Report {
  private Report() {}

  static Results write(
      Folder folder, Manifest manifest, Map<Integer, List<String>> labels, PrintWriter err)
      throws IOException {
    Results results = new Results(folder.path(), manifest);
    AtomicFile.write(folder.path().resolve(Folder.SUMMARY), summary(results));
    Curves curves = new Curves(results, labels);
    boolean draws = canDraw(err);
    if (draws) {
      curves.warnOfOmissions(err);
    }
    for (Plot plot : Plot.of(manifest)) {
      Metric metric = plot.metric();
      List<Chart> charts =
          metric == null ? curves.distributions(plot.label()) : curves.charts(metric, plot.label());
      for (String name : plot.files()) {
        if (!Figure.mayReplace(folder.path().resolve(name), err)) {
          continue;
        }
        if (draws) {
          draw(folder.path().resolve(name), charts);
        } else {
          // Plots of fewer trials would pass for those of the new summary.
          Files.deleteIfExists(folder.path().resolve(name));
        }
      }
    }
    int[] solved =
        IntStream.range(0, results.grid().size())
            .filter(index -> !results.isSkipped(index))
            .toArray();
    long outages =
        Math.round(
            IntStream.of(solved)
                .mapToDouble(
                    index -> results.estimate(index, Metric.OUTAGE).value() * results.trials())
                .sum());
    if (outages > 0) {
      Terminal.warn(
          err,
          List.of(
              outages
                  + " of "
                  + (long) results.trials() * solved.length
                  + " designs are outages: they miss a minimum rate, and are part of the means"));
    }
    err.flush();
    return results;
  }

  private static String summary(Results results) {
    Grid grid = results.grid();
    StringBuilder text =
        new StringBuilder(Csv.mark(grid.toString()) + Rows.caseHeader(grid) + ",trials");
    for (Metric metric : results.metrics()) {
      for (String part : List.of("", ".low", ".high")) {
        text.append(',').append(metric.column()).append(part);
      }
    }
    text.append(",format\n");
    for (int index = 0; index < grid.size(); index++) {
      text.append(Rows.caseCells(grid, index))
          .append(',')
          .append(results.isSkipped(index) ? 0 : results.trials());
      for (Metric metric : results.metrics()) {
        Interval estimate = results.estimate(index, metric);
        text.append(cell(estimate.value()))
            .append(cell(estimate.low()))
            .append(cell(estimate.high()));
      }
      text.append(',').append(results.format()).append('\n');
    }
    return text.toString();
  }

  private static String cell(double value) {
    return Double.isNaN(value) ? "," : "," + Rows.number(value);
  }

  /** A cluster's node may have no fonts, which is no reason to lose the summary. */
  private static boolean canDraw(PrintWriter err) {
    try {
      Figure.forFile(Path.of("se.svg"));
      return true;
    } catch (IOException failure) {
      err.println(
          "trihybrid: warning: no plots: " + failure.getMessage() + ". Then run the command again");
      return false;
    }
  }

  private static void draw(Path file, List<Chart> charts) throws IOException {
    Figure figure = Figure.forFile(file);
    AtomicFile.write(file, stream -> figure.write(charts, 2, stream));
  }
}
