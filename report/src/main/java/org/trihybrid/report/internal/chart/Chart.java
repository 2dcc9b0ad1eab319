package org.trihybrid.report.internal.chart;

import java.util.List;

/**
 * One panel of a figure.
 *
 * @param title the text above it, which may be empty
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param series what it shows, each under a name of its own
 */
public record Chart(String title, Axis x, Axis y, List<Series> series) {
  /**
   * An axis.
   *
   * @param label its quantity and unit
   * @param min its start, or NaN to fit the data
   * @param max its end, or NaN to fit the data
   * @param logarithmic whether decades are equally spaced
   * @param names the ticks' names at 0, 1, 2 and so on, or none for numbers
   */
  public record Axis(
      String label, double min, double max, boolean logarithmic, List<String> names) {
    /** Makes an axis of numbers. */
    public Axis(String label, double min, double max, boolean logarithmic) {
      this(label, min, max, logarithmic, List.of());
    }

    /** Returns a horizontal axis with a name at each whole number from 0. */
    public static Axis categories(String label, List<String> names) {
      return new Axis(label, Double.NaN, Double.NaN, false, names);
    }

    /** Returns a linear axis that fits the data. */
    public static Axis of(String label) {
      return new Axis(label, Double.NaN, Double.NaN, false);
    }

    /** Returns a copy with these ends. */
    public Axis between(double from, double to) {
      return new Axis(label, from, to, logarithmic, names);
    }

    boolean shows(double value) {
      return Double.isFinite(value) && (value > 0 || !logarithmic);
    }
  }

  /**
   * A curve. Points that the axes cannot show, such as NaN, are left out.
   *
   * @param name its entry in the legend
   * @param style how it is drawn
   * @param shade picks its colour and marker; curves that belong together share one
   * @param x its points' abscissae
   * @param y their ordinates
   * @param margins how far each point's error bar reaches up and down, or none for no bars
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Series(
      String name, Style style, int shade, double[] x, double[] y, double[] margins) {
    /** Makes a curve without error bars. */
    public Series(String name, Style style, int shade, double[] x, double[] y) {
      this(name, style, shade, x, y, new double[0]);
    }
  }

  /** How a curve is drawn. A marked line has a marker at each point. */
  public enum Style {
    LINE,
    DASHED,
    MARKED_LINE,
    MARKED_DASHED,
    MARKERS,
    /** Squares of a map, whose shade is a level from 0, the highest. Both axes need their ends. */
    TILES,
    /** Rings that pick out points of a map. */
    RINGS
  }
}
