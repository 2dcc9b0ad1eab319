package org.trihybrid.report.internal.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.function.IntUnaryOperator;
import org.trihybrid.report.internal.chart.Chart.Series;
import org.trihybrid.report.internal.chart.Chart.Style;

/**
 * A curve's colour, line and marker. The markers of lines are hollow and differ in size, so curves
 * that coincide still show, also in grey.
 */
record Look(Series series) {
  /** Okabe and Ito's colours, which colour-blind readers can tell apart, with grey for yellow. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x888888, 0x000000
  };

  private static final double LINE = 1.5;
  private static final double OUTLINE = 1.3;

  Color colour() {
    return new Color(COLOURS[series.shade() % COLOURS.length]);
  }

  /** Returns that colour, thinned with white to one part in so many. */
  Color tint(int parts) {
    Color own = colour();
    IntUnaryOperator pale = part -> 255 - (255 - part) / parts;
    return new Color(
        pale.applyAsInt(own.getRed()),
        pale.applyAsInt(own.getGreen()),
        pale.applyAsInt(own.getBlue()));
  }

  void line(Pen pen, Shape path) throws IOException {
    Style style = series.style();
    if (style != Style.MARKERS && style != Style.RINGS) {
      pen.stroke(path, colour(), LINE, style == Style.DASHED || style == Style.MARKED_DASHED);
    }
  }

  void mark(Pen pen, double x, double y) throws IOException {
    Style style = series.style();
    if (style == Style.RINGS) {
      // Black on white shows on any colour of a map.
      pen.stroke(circle(x, y, 5), Color.WHITE, 4);
      pen.stroke(circle(x, y, 5), Color.BLACK, 1.8);
    } else if (style == Style.MARKERS) {
      pen.fill(circle(x, y, 4), colour());
    } else if (series.x().length == 1 || (style != Style.LINE && style != Style.DASHED)) {
      pen.stroke(marker(x, y), colour(), OUTLINE);
    }
  }

  private Shape marker(double x, double y) {
    return switch (series.shade() % COLOURS.length) {
      case 0 -> circle(x, y, 5.4);
      case 1 -> polygon(x, y, 4, 4.2, 45);
      case 2 -> polygon(x, y, 4, 5.4, 0);
      case 3 -> polygon(x, y, 3, 5.6, 0);
      case 4 -> polygon(x, y, 3, 5.6, 180);
      case 5 -> polygon(x, y, 3, 5.6, 90);
      case 6 -> polygon(x, y, 3, 5.6, 270);
      default -> circle(x, y, 3);
    };
  }

  private static Shape circle(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  /** Returns a regular polygon, whose first corner is turned clockwise from the top. */
  private static Shape polygon(double x, double y, int corners, double radius, double degrees) {
    Path2D path = new Path2D.Double();
    for (int corner = 0; corner < corners; corner++) {
      double angle = Math.toRadians(degrees + 360.0 * corner / corners);
      extend(path, x + radius * StrictMath.sin(angle), y - radius * StrictMath.cos(angle));
    }
    path.closePath();
    return path;
  }

  /** Starts a path at a point, or draws on to it. */
  static void extend(Path2D path, double x, double y) {
    if (path.getCurrentPoint() == null) {
      path.moveTo(x, y);
    } else {
      path.lineTo(x, y);
    }
  }
}
