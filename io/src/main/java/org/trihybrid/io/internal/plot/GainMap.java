package org.trihybrid.io.internal.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trihybrid.Layout;
import org.trihybrid.report.internal.chart.Chart;
import org.trihybrid.report.internal.chart.Chart.Axis;
import org.trihybrid.report.internal.chart.Chart.Series;
import org.trihybrid.report.internal.chart.Chart.Style;

/** The users' mean gain over a layout, seen along the axis in which it is thinnest. */
final class GainMap {
  /** The most decibels that the colours span. */
  private static final double RANGE = 30;

  private final Coordinate across;
  private final Coordinate up;

  GainMap(Layout layout) {
    Coordinate x = new Coordinate("x", layout.points(), layout::x);
    Coordinate y = new Coordinate("y", layout.points(), layout::y);
    Coordinate z = new Coordinate("z", layout.points(), layout::z);
    boolean front = z.extent <= Math.min(x.extent, y.extent);
    boolean side = !front && x.extent < y.extent;
    across = side ? z : x;
    up = front || side ? y : z;
  }

  Chart of(String title, double[][] channel, String marks, int[] selection) {
    double[] gains =
        IntStream.range(0, channel[0].length).mapToDouble(point -> gain(channel, point)).toArray();
    double peak = Arrays.stream(gains).filter(Double::isFinite).max().orElse(0);
    double least = Arrays.stream(gains).min().orElse(0);
    Axis scale =
        Axis.of("Mean gain (dB)").between(peak - Math.max(1, Math.min(RANGE, peak - least)), peak);
    return new Chart(
        title,
        across.axis(),
        up.axis(),
        List.of(new Series(marks, Style.RINGS, 0, across.at(selection), up.at(selection))),
        new Chart.ColourMap(scale, across.values, up.values, gains));
  }

  private static double gain(double[][] gains, int point) {
    return 10
        * Math.log10(Arrays.stream(gains).mapToDouble(user -> user[point]).sum() / gains.length);
  }

  /** One coordinate of every point. */
  private static final class Coordinate {
    private final String name;
    private final double[] values;
    private final double extent;

    Coordinate(String name, int points, IntToDoubleFunction value) {
      this.name = name;
      values = IntStream.range(0, points).mapToDouble(value).toArray();
      double least = Arrays.stream(values).min().orElse(0);
      extent = Arrays.stream(values).max().orElse(0) - least;
    }

    double[] at(int[] points) {
      return Arrays.stream(points).mapToDouble(point -> values[point]).toArray();
    }

    Axis axis() {
      return Axis.of("Position in " + name + " (wavelengths)");
    }
  }
}
