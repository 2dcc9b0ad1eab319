package org.trihybrid.report.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.trihybrid.report.internal.chart.Chart.Series;
import org.trihybrid.report.internal.chart.Chart.Style;

/** The look that all charts share, in XChart's terms. */
final class ChartStyle {
  /** Okabe and Ito's colours, which colour-blind readers can tell apart, with grey for yellow. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x888888, 0x000000
  };

  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.SQUARE,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.TRIANGLE_DOWN);

  /** A longer legend would not fit beside the chart. */
  private static final int MAX_LEGEND = 14;

  private ChartStyle() {}

  static Font font(int size) {
    return new Font(Font.SANS_SERIF, Font.PLAIN, size);
  }

  static XYChart apply(Chart chart, int width, int height) {
    XYChart drawn = new XYChart(width, height);
    drawn.setTitle(chart.title());
    drawn.setXAxisTitle(chart.x().label());
    drawn.setYAxisTitle(chart.y().label());
    frame(drawn.getStyler(), chart);
    axes(drawn.getStyler(), chart.x(), chart.y());
    chart.series().forEach(series -> add(drawn, chart, series));
    return drawn;
  }

  private static void frame(XYStyler styler, Chart chart) {
    styler.setChartBackgroundColor(Color.WHITE);
    styler.setChartTitleVisible(!chart.title().isEmpty());
    styler.setChartTitleFont(font(15));
    styler.setLegendVisible(chart.series().size() <= MAX_LEGEND);
    styler.setLegendPosition(Styler.LegendPosition.OutsideE);
    styler.setLegendBorderColor(Color.WHITE);
    styler.setLegendFont(font(12));
    styler.setLegendPadding(6);
    styler.setPlotGridLinesColor(new Color(0xE3E3E3));
    styler.setPlotGridLinesStroke(new BasicStroke(0.7f));
    styler.setPlotContentSize(chart.x().names().isEmpty() ? 0.96 : 0.8);
    styler.setErrorBarsColorSeriesColor(true);
    boolean map = chart.series().stream().anyMatch(series -> series.style() == Style.TILES);
    styler.setMarkerSize(map ? Tiles.side(chart) : 8);
  }

  private static void axes(XYStyler styler, Chart.Axis x, Chart.Axis y) {
    styler.setLocale(Locale.ROOT);
    styler.setAxisTitleFont(font(13));
    styler.setAxisTickLabelsFont(font(12));
    styler.setXAxisLogarithmic(x.logarithmic());
    styler.setYAxisLogarithmic(y.logarithmic());
    styler.setXAxisMin(Double.isNaN(x.min()) ? null : x.min());
    styler.setXAxisMax(Double.isNaN(x.max()) ? null : x.max());
    styler.setYAxisMin(Double.isNaN(y.min()) ? null : y.min());
    styler.setYAxisMax(Double.isNaN(y.max()) ? null : y.max());
    if (!x.names().isEmpty()) {
      styler.setxAxisTickLabelsFormattingFunction(at -> tickName(x.names(), at));
    }
  }

  private static String tickName(List<String> names, double at) {
    int index = (int) Math.rint(at);
    return index == at && index >= 0 && index < names.size() ? names.get(index) : " ";
  }

  private static double @Nullable [] bars(Series series, int[] shown) {
    return Arrays.stream(series.margins()).anyMatch(Double::isFinite)
        ? Arrays.stream(pick(series.margins(), shown))
            .map(margin -> Double.isFinite(margin) ? margin : 0)
            .toArray()
        : null;
  }

  private static void add(XYChart drawn, Chart chart, Series series) {
    int[] shown =
        IntStream.range(0, series.x().length)
            .filter(at -> chart.x().shows(series.x()[at]) && chart.y().shows(series.y()[at]))
            .toArray();
    if (shown.length == 0) {
      return;
    }
    Style style = series.style();
    Color colour = new Color(COLOURS[series.shade() % COLOURS.length]);
    boolean marked = shown.length == 1 || (style != Style.LINE && style != Style.DASHED);
    XYSeries curve =
        drawn.addSeries(
            series.name(), pick(series.x(), shown), pick(series.y(), shown), bars(series, shown));
    if (style == Style.TILES || style == Style.RINGS) {
      Tiles.style(curve, series);
      return;
    }
    curve.setLineColor(colour);
    curve.setLineStyle(stroke(style == Style.DASHED || style == Style.MARKED_DASHED));
    curve.setMarkerColor(colour);
    curve.setMarker(marked ? MARKERS.get(series.shade() % MARKERS.size()) : SeriesMarkers.NONE);
    if (style == Style.MARKERS) {
      curve.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
    }
  }

  private static BasicStroke stroke(boolean dashed) {
    return dashed
        ? new BasicStroke(
            1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0)
        : new BasicStroke(1.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  private static double[] pick(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(index -> values[index]).toArray();
  }
}
