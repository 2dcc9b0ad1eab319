package org.trihybrid.experiments.internal.reproduce;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.trihybrid.experiments.internal.reproduce.Panel.Curve;
import org.trihybrid.experiments.internal.sweep.Metric;
import org.trihybrid.io.internal.settings.Aim;
import org.trihybrid.report.internal.Interval;
import org.trihybrid.report.internal.Table;
import org.trihybrid.report.internal.chart.Chart;

/**
 * A figure's charts, and the same numbers as CSV. The panels of a row share their vertical axis and
 * their channels, so a point that has more trials elsewhere puts no kink in its curve.
 */
final class Drawing {
  /** The space above and below the curves, as a share of the highest mean. */
  private static final double ROOM = 0.04;

  private final Samples samples;
  private final Metric metric;
  private final Aim aim;
  private final List<Chart> charts = new ArrayList<>();
  private final Table data =
      new Table(
          "panel", "curve", "xLabel", "x", "yLabel", "mean", "low95", "high95", "trials", "format");

  Drawing(PaperFigure figure, Samples samples) {
    this.samples = samples;
    metric = figure.metric();
    aim = metric == Metric.SE ? Aim.SE : Aim.EE;
    List<List<Panel>> columns = figure.methods().stream().map(figure::column).toList();
    for (int row = 0; row < columns.get(0).size(); row++) {
      int at = row;
      addRow(columns.stream().map(column -> column.get(at)).toList());
    }
  }

  /** Returns the charts, row by row. */
  List<Chart> charts() {
    return charts;
  }

  String csv() {
    return data.csv("\n");
  }

  private void addRow(List<Panel> row) {
    int trials = scores(row).mapToInt(sample -> sample.length).min().orElseThrow();
    DoubleSummaryStatistics means =
        scores(row).mapToDouble(each -> Jackknife.mean(each, trials).value()).summaryStatistics();
    double room = ROOM * means.getMax();
    Chart.Axis y =
        Chart.Axis.of(aim.caption(false)).between(means.getMin() - room, means.getMax() + room);
    for (Panel panel : row) {
      charts.add(
          new Chart(
              panel.title().words() + " (" + trials + " channels)",
              Chart.Axis.of(panel.axis().label()),
              y,
              panel.curves().stream().map(curve -> series(panel, curve, trials)).toList()));
    }
  }

  private Stream<double[]> scores(List<Panel> row) {
    Axis axis = row.get(0).axis();
    return row.stream()
        .flatMap(panel -> panel.curves().stream())
        .flatMap(curve -> samples.along(curve.base(), axis).stream())
        .map(point -> samples.of(point, metric));
  }

  private Chart.Series series(Panel panel, Curve curve, int trials) {
    List<Case> points = samples.along(curve.base(), panel.axis());
    double[] x = new double[points.size()];
    double[] y = new double[points.size()];
    for (int at = 0; at < x.length; at++) {
      int place = panel.axis().of(points.get(at));
      Interval mean = Jackknife.mean(samples.of(points.get(at), metric), trials);
      x[at] = place;
      y[at] = mean.value();
      data.add(
          Cells.of(
              List.of(
                  panel.title().key(),
                  curve.name().key(),
                  panel.axis().label(),
                  place,
                  aim.label(false),
                  mean.value(),
                  mean.low(),
                  mean.high(),
                  trials)));
    }
    return new Chart.Series(curve.name().words(), curve.style(), curve.shade(), x, y);
  }
}
