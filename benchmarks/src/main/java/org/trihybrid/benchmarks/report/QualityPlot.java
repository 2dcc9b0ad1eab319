package org.trihybrid.benchmarks.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.trihybrid.benchmarks.results.ResultFiles;
import org.trihybrid.benchmarks.results.Row;
import org.trihybrid.report.internal.chart.Chart;
import org.trihybrid.report.internal.chart.Figure;
import org.trihybrid.report.internal.files.AtomicFile;

/** Draws the README's plot of quality against time, from stored DesignBenchmark rows. */
public final class QualityPlot {
  private QualityPlot() {}

  /** Takes the PNG file to write, then JMH JSON files. */
  public static void main(String[] args) throws IOException {
    List<Row> rows = new ArrayList<>();
    for (int i = 1; i < args.length; i++) {
      rows.addAll(ResultFiles.read(Path.of(args[i])));
    }
    List<Chart> panels =
        Rows.group(rows, row -> row.key().without(Rows.CHOICES)).values().stream()
            .map(QualityPlot::panel)
            .toList();
    Path file = Path.of(args[0]);
    System.setProperty("java.awt.headless", "true");
    AtomicFile.write(file, stream -> Figure.forFile(file).write(panels, 2, stream));
  }

  private static Chart panel(List<Row> rows) {
    String objective = rows.get(0).key().parameter("objective").toUpperCase(Locale.ROOT);
    List<Chart.Series> curves = new ArrayList<>();
    Rows.group(rows, QualityPlot::family)
        .forEach((name, members) -> curves.add(curve(name, curves.size(), members)));
    return new Chart(
        objective + ", " + rows.get(0).key().parameter("architecture"),
        new Chart.Axis("Time for one design (ms)", 0.01, 1000, true),
        Chart.Axis.of(
            "Mean " + objective + (objective.equals("SE") ? " (bit/s/Hz)" : " (bit/s/Hz/W)")),
        curves);
  }

  private static Chart.Series curve(String name, int shade, List<Row> rows) {
    List<Row> sorted =
        rows.stream().sorted(Comparator.comparingDouble(QualityPlot::millis)).toList();
    return new Chart.Series(
        name,
        Chart.Style.MARKED_LINE,
        shade,
        sorted.stream().mapToDouble(QualityPlot::millis).toArray(),
        sorted.stream().mapToDouble(Rows::objective).toArray());
  }

  private static String family(Row row) {
    String method = row.key().parameter("method");
    if (method.startsWith("fast")) {
      return "fast, by effort";
    }
    String paper = row.key().parameter("objective").equals("se") ? "wmmse" : "ldtfp";
    return "COD with " + (method.equals("paper") ? paper : method);
  }

  private static double millis(Row row) {
    return 1e3 * row.time().mean();
  }
}
