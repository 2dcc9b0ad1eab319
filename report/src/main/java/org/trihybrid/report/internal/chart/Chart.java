package org.trihybrid.report.internal.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One panel of a figure.
 *
 * @param title the text above it, which may be empty
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param series what it shows, each under a name of its own
 * @param map coloured points under the series, for which both axes get the same scale
 */
public record Chart(String title, Axis x, Axis y, List<Series> series, @Nullable ColourMap map) {
  /** The shade of a curve that belongs to all the others, such as their mean or their bound. */
  public static final int BLACK = 7;

  /** Makes a chart of curves alone. */
  public Chart(String title, Axis x, Axis y, List<Series> series) {
    this(title, x, y, series, null);
  }

  /** Returns the series without the points that the axes cannot show, and without empty ones. */
  List<Series> shown() {
    return series.stream()
        .map(each -> each.within(x, y))
        .filter(each -> each.x().length > 0)
        .toList();
  }

  /**
   * A value at each point of a plane.
   *
   * @param scale the colour bar, with both its ends. A value beyond one takes that end's colour
   * @param x the points' abscissae
   * @param y their ordinates
   * @param values what their colours show
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record ColourMap(Axis scale, double[] x, double[] y, double[] values) {}

  /**
   * An axis.
   *
   * @param label its quantity and unit
   * @param min a value that it reaches down to, or NaN to fit the data
   * @param max one that it reaches up to, or NaN to fit the data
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

    /** Returns how far a point's error bar reaches, which is 0 if it has none. */
    double margin(int point) {
      return point < margins.length && Double.isFinite(margins[point]) ? margins[point] : 0;
    }

    /** Returns the number of points that have one. */
    long bars() {
      return IntStream.range(0, x.length).filter(point -> margin(point) > 0).count();
    }

    private Series within(Axis across, Axis up) {
      int[] kept =
          IntStream.range(0, x.length)
              .filter(at -> across.shows(x[at]) && up.shows(y[at]))
              .toArray();
      return new Series(
          name,
          style,
          shade,
          Arrays.stream(kept).mapToDouble(at -> x[at]).toArray(),
          Arrays.stream(kept).mapToDouble(at -> y[at]).toArray(),
          Arrays.stream(kept).mapToDouble(this::margin).toArray());
    }
  }

  /** How a curve is drawn. A marked line has a marker at each point. */
  public enum Style {
    LINE,
    DASHED,
    MARKED_LINE,
    MARKED_DASHED,
    MARKERS,
    /** Rings that pick out points of a map. */
    RINGS
  }
}
