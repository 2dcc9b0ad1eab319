package org.trihybrid.benchmarks.report;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.style.Styler;
import org.trihybrid.benchmarks.results.ResultFiles;
import org.trihybrid.benchmarks.results.Row;

/** Draws the README's plot of quality against time, from stored DesignBenchmark rows. */
public final class QualityPlot {
  private QualityPlot() {}

  /** Takes the PNG file to write, then JMH JSON files. */
  public static void main(String[] args) throws IOException {
    List<Row> rows = new ArrayList<>();
    for (int i = 1; i < args.length; i++) {
      rows.addAll(ResultFiles.read(Path.of(args[i])));
    }
    List<XYChart> panels =
        Rows.group(rows, row -> row.key().without(Rows.CHOICES)).values().stream()
            .map(QualityPlot::panel)
            .toList();
    BitmapEncoder.saveBitmap(
        List.copyOf(panels), (panels.size() + 1) / 2, 2, args[0], BitmapEncoder.BitmapFormat.PNG);
  }

  private static XYChart panel(List<Row> rows) {
    String objective = rows.get(0).key().parameter("objective").toUpperCase(Locale.ROOT);
    XYChart chart =
        new XYChartBuilder()
            .width(520)
            .height(360)
            .title(objective + ", " + rows.get(0).key().parameter("architecture"))
            .xAxisTitle("Time for one design (ms)")
            .yAxisTitle(
                "Mean " + objective + (objective.equals("SE") ? " (bit/s/Hz)" : " (bit/s/Hz/W)"))
            .build();
    chart
        .getStyler()
        .setXAxisLogarithmic(true)
        .setXAxisMin(0.01)
        .setXAxisMax(1000.0)
        .setXAxisDecimalPattern("0.##");
    chart
        .getStyler()
        .setLegendPosition(Styler.LegendPosition.OutsideS)
        .setLegendLayout(Styler.LegendLayout.Horizontal)
        .setChartBackgroundColor(Color.WHITE);
    Rows.group(rows, QualityPlot::family)
        .forEach(
            (name, members) -> {
              List<Row> sorted =
                  members.stream().sorted(Comparator.comparingDouble(QualityPlot::millis)).toList();
              chart.addSeries(
                  name,
                  sorted.stream().mapToDouble(QualityPlot::millis).toArray(),
                  sorted.stream().mapToDouble(Rows::objective).toArray());
            });
    return chart;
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
