package org.trihybrid.experiments.internal.sweep;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.trihybrid.report.internal.Csv;
import org.trihybrid.report.internal.Interval;
import org.trihybrid.report.internal.chart.Chart;
import org.trihybrid.report.internal.chart.Figure;
import org.trihybrid.report.internal.files.AtomicFile;

/** Writes a finished sweep's summary and plots. */
final class Report {
  private Report() {}

  static Results write(Folder folder, Manifest manifest, PrintWriter err) throws IOException {
    Results results = new Results(folder.path(), manifest);
    AtomicFile.write(folder.path().resolve(Folder.SUMMARY), summary(results));
    Curves curves = new Curves(results);
    if (canDraw(err)) {
      curves.warnOfOmissions(err);
      draw(folder, "se", curves.charts(Metric.SE, "Spectral efficiency (bit/s/Hz)"));
      draw(folder, "ee", curves.charts(Metric.EE, "Energy efficiency (bit/s/Hz/W)"));
    } else {
      // Plots of fewer trials would pass for those of the new summary.
      for (String name : Folder.PLOTS) {
        Files.deleteIfExists(folder.path().resolve(name));
      }
    }
    err.flush();
    return results;
  }

  private static String summary(Results results) {
    Grid grid = results.grid();
    StringBuilder text =
        new StringBuilder(Csv.mark(grid.toString()) + Rows.caseHeader(grid) + ",trials");
    for (Metric metric : Metric.values()) {
      for (String part : List.of("", ".low", ".high")) {
        text.append(',').append(metric.column()).append(part);
      }
    }
    text.append(",format\n");
    for (int index = 0; index < grid.size(); index++) {
      text.append(Rows.caseCells(grid, index)).append(',').append(results.trials());
      for (Metric metric : Metric.values()) {
        Interval estimate = results.estimate(index, metric);
        text.append(cell(estimate.value()))
            .append(cell(estimate.low()))
            .append(cell(estimate.high()));
      }
      text.append(',').append(Manifest.FORMAT).append('\n');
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

  private static void draw(Folder folder, String stem, List<Chart> charts) throws IOException {
    for (String name : List.of(stem + ".svg", stem + ".png")) {
      Figure figure = Figure.forFile(Path.of(name));
      AtomicFile.write(folder.path().resolve(name), stream -> figure.write(charts, 2, stream));
    }
  }
}
