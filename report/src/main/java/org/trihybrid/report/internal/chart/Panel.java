package org.trihybrid.report.internal.chart;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.report.internal.chart.Chart.ColourMap;
import org.trihybrid.report.internal.chart.Chart.Series;

/** One chart in its place on a canvas: its frame, axes and curves. */
final class Panel {
  static final int WIDTH = 500;
  static final int HEIGHT = 360;

  private static final float TITLE = 14;
  private static final int MARGIN = 14;

  /** More error bars would clutter a panel, so its intervals become bands. */
  private static final int MOST_BARS = 24;

  private static final int BAR = 14;
  private static final int CAP = 3;

  /** The width of a map's vertical axis, whose ticks follow from the frame. */
  private static final int MAP_AXIS = 62;

  private final Chart chart;
  private final List<Series> series;
  private final @Nullable Tiles tiles;
  private final Rectangle2D frame;
  private final Ruler across;
  private final Ruler up;
  private final double left;

  Panel(Chart chart, double left, double top) {
    this.chart = chart;
    this.left = left;
    series = chart.shown();
    ColourMap map = chart.map();
    Scale x = Scale.of(chart.x(), abscissae());
    Scale y = Scale.of(chart.y(), series.stream().flatMapToDouble(Panel::reach));
    double start = Ruler.upright(y).width();
    double end = MARGIN;
    tiles = map == null ? null : new Tiles(map);
    if (map != null && tiles != null) {
      x = Scale.of(chart.x(), edges(map.x(), tiles.side()));
      y = Scale.of(chart.y(), edges(map.y(), tiles.side()));
      start = MAP_AXIS;
      end += BAR + Ruler.upright(tiles.scale()).width();
    }
    double width = WIDTH - start - end;
    double head = MARGIN + (chart.title().isEmpty() ? 0 : TITLE + 2);
    double[] sampled = map == null ? abscissae().sorted().distinct().toArray() : new double[0];
    double height = HEIGHT - head - Ruler.level(x, width, sampled).height(width);
    if (map != null) {
      double unit = Math.max(x.span() / width, y.span() / height);
      x = x.spanning(unit * width);
      y = y.spanning(unit * height);
    }
    frame = new Rectangle2D.Double(left + start, top + head, width, height);
    across = Ruler.level(x, width, sampled);
    up = Ruler.upright(y);
  }

  private DoubleStream abscissae() {
    return series.stream().flatMapToDouble(each -> Arrays.stream(each.x()));
  }

  private static DoubleStream reach(Series curve) {
    return IntStream.range(0, curve.y().length)
        .mapToObj(
            at ->
                DoubleStream.of(
                    curve.y()[at] - curve.margin(at),
                    curve.y()[at],
                    curve.y()[at] + curve.margin(at)))
        .flatMapToDouble(ends -> ends);
  }

  private static DoubleStream edges(double[] centres, double side) {
    return Arrays.stream(centres).flatMap(at -> DoubleStream.of(at - side / 2, at + side / 2));
  }

  void paint(Pen pen) throws IOException {
    double room = 2 * Math.min(frame.getCenterX() - left, left + WIDTH - frame.getCenterX());
    pen.centre(
        new Text(chart.title(), TITLE).within(room - MARGIN), frame.getCenterX(), frame.getY() - 9);
    boolean banded =
        chart.x().names().isEmpty()
            && series.stream().allMatch(curve -> curve.x().length > 1)
            && series.stream().mapToLong(Series::bars).sum() > MOST_BARS;
    if (banded) {
      paintBands(pen);
    }
    across.paintBelow(pen, frame, tiles == null);
    up.paintBeside(pen, frame, true, tiles == null);
    if (tiles != null) {
      tiles.paint(pen, this::x, this::y);
      Rectangle2D bar =
          new Rectangle2D.Double(frame.getMaxX() + MARGIN, frame.getY(), BAR, frame.getHeight());
      Tiles.bar(pen, bar);
      pen.stroke(bar, Ruler.FRAME, Ruler.THIN);
      Ruler.upright(tiles.scale()).paintBeside(pen, bar, false, false);
    }
    pen.stroke(frame, Ruler.FRAME, Ruler.THIN);
    for (Series curve : series) {
      paintLine(pen, curve, !banded);
    }
    // The markers come last, so that no line covers one.
    for (Series curve : series) {
      for (int at = 0; at < curve.x().length; at++) {
        new Look(curve).mark(pen, x(curve.x()[at]), y(curve.y()[at]));
      }
    }
  }

  /** The bands are opaque, as journals want them, so their edges show where they overlap. */
  private void paintBands(Pen pen) throws IOException {
    List<Series> curves = series.stream().filter(curve -> curve.bars() > 0).toList();
    for (Series curve : curves) {
      pen.fill(band(curve), new Look(curve).tint(7));
    }
    for (Series curve : curves) {
      pen.stroke(band(curve), new Look(curve).tint(3), Ruler.THIN);
    }
  }

  private Path2D band(Series curve) {
    Path2D band = new Path2D.Double();
    int count = curve.x().length;
    for (int step = 0; step < 2 * count; step++) {
      int at = step < count ? step : 2 * count - 1 - step;
      Look.extend(
          band, x(curve.x()[at]), y(curve.y()[at] + (step < count ? 1 : -1) * curve.margin(at)));
    }
    band.closePath();
    return band;
  }

  private void paintLine(Pen pen, Series curve, boolean withBars) throws IOException {
    Path2D line = new Path2D.Double();
    Path2D bars = new Path2D.Double();
    for (int at = 0; at < curve.x().length; at++) {
      double x = x(curve.x()[at]);
      Look.extend(line, x, y(curve.y()[at]));
      if (withBars && curve.margin(at) > 0) {
        double low = y(curve.y()[at] - curve.margin(at));
        double high = y(curve.y()[at] + curve.margin(at));
        bars.moveTo(x, low);
        bars.lineTo(x, high);
        for (double end : new double[] {low, high}) {
          bars.moveTo(x - CAP, end);
          bars.lineTo(x + CAP, end);
        }
      }
    }
    Look look = new Look(curve);
    look.line(pen, line);
    if (bars.getCurrentPoint() != null) {
      pen.stroke(bars, look.colour(), 1);
    }
  }

  private double x(double value) {
    return frame.getX() + frame.getWidth() * across.scale().share(value);
  }

  /** An error bar that a logarithmic axis cannot hold ends at the frame. */
  private double y(double value) {
    double share = chart.y().shows(value) ? up.scale().share(value) : 0;
    return frame.getMaxY() - frame.getHeight() * share;
  }
}
