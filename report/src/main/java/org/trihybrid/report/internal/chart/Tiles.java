package org.trihybrid.report.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.util.List;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.trihybrid.report.internal.chart.Chart.Series;
import org.trihybrid.report.internal.chart.Chart.Style;

/** The look of a map: a coloured square at each point, and rings around some. */
public final class Tiles {
  public static final int LEVELS = 10;

  /** About the plot area's width over its height. */
  public static final double ASPECT = 1.3;

  /** About the plot area's height. */
  private static final double HEIGHT = 335;

  /** The viridis scale, from high to low. */
  private static final int[] COLOURS = {
    0xFDE725, 0xB5DE2B, 0x6ECE58, 0x35B779, 0x1F9E89, 0x26828E, 0x31688E, 0x3E4989, 0x482878,
    0x440154
  };

  private Tiles() {}

  /** Returns a side that fills the gap from one tile to its nearest, within legible bounds. */
  static int side(Chart chart) {
    List<Series> tiles =
        chart.series().stream()
            .filter(each -> each.style() == Style.TILES && each.x().length > 0)
            .toList();
    double gap = Double.POSITIVE_INFINITY;
    for (Series each : tiles) {
      for (int at = 0; at < each.x().length; at++) {
        double distance =
            Math.hypot(each.x()[at] - tiles.get(0).x()[0], each.y()[at] - tiles.get(0).y()[0]);
        gap = distance > 0 ? Math.min(gap, distance) : gap;
      }
    }
    return (int)
        Math.max(4, Math.min(20, Math.ceil(HEIGHT * gap / (chart.y().max() - chart.y().min()))));
  }

  static void style(XYSeries drawn, Series series) {
    boolean ring = series.style() == Style.RINGS;
    drawn.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
    drawn.setMarker(ring ? new Ring() : SeriesMarkers.SQUARE);
    drawn.setMarkerColor(ring ? Color.BLACK : new Color(COLOURS[series.shade()]));
  }

  /** Black on white, so that it shows on any tile. */
  private static final class Ring extends Marker {
    private static final double RADIUS = 6;

    @Override
    public void paint(Graphics2D graphics, double x, double y, int size) {
      Ellipse2D ring = new Ellipse2D.Double(x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS);
      graphics.setColor(Color.WHITE);
      graphics.setStroke(new BasicStroke(4.5f));
      graphics.draw(ring);
      graphics.setColor(Color.BLACK);
      graphics.setStroke(new BasicStroke(2));
      graphics.draw(ring);
    }
  }
}
