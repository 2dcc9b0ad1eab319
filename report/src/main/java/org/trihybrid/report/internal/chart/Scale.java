package org.trihybrid.report.internal.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trihybrid.report.internal.chart.Chart.Axis;

/**
 * The span of an axis, and its ticks.
 *
 * @param low its start, as a logarithm if the axis is logarithmic
 * @param high its end, likewise
 * @param whole whether all its data are whole numbers, so that no tick lies between two
 */
record Scale(Axis axis, double low, double high, boolean whole) {
  /** The space beyond the data at each end, as a share of their span. */
  private static final double ROOM = 0.04;

  /** Values closer than this share of their size are drawn as equal. */
  private static final double RESOLUTION = 1e-6;

  private static final int[] ROUND = {1, 2, 5};

  record Tick(double value, String label) {}

  /** Returns a scale that holds the values, and any ends that the axis has. */
  static Scale of(Axis axis, DoubleStream values) {
    if (!axis.names().isEmpty()) {
      return new Scale(axis, -0.5, axis.names().size() - 0.5, true);
    }
    double[] shown =
        DoubleStream.concat(values, DoubleStream.of(axis.min(), axis.max()))
            .filter(axis::shows)
            .toArray();
    DoubleSummaryStatistics span =
        Arrays.stream(shown.length == 0 ? new double[] {1} : shown)
            .map(value -> axis.logarithmic() ? StrictMath.log10(value) : value)
            .summaryStatistics();
    double size = Math.max(Math.abs(span.getMin()), Math.abs(span.getMax()));
    double width = span.getMax() - span.getMin();
    boolean flat = width <= Math.max(RESOLUTION * size, Double.MIN_NORMAL);
    double room =
        flat ? (size < Double.MIN_NORMAL || axis.logarithmic() ? 1 : ROOM * size) : ROOM * width;
    return new Scale(
        axis,
        span.getMin() - (!flat && span.getMin() == axis.min() ? 0 : room),
        span.getMax() + (!flat && span.getMax() == axis.max() ? 0 : room),
        !flat && Arrays.stream(shown).allMatch(value -> value == Math.rint(value)));
  }

  double span() {
    return high - low;
  }

  /** Returns a linear scale with the same middle, and this span. */
  Scale spanning(double span) {
    return new Scale(axis, (low + high - span) / 2, (low + high + span) / 2, false);
  }

  /** Returns where a value lies, from 0 at the start to 1 at the end. */
  double share(double value) {
    return ((axis.logarithmic() ? StrictMath.log10(value) : value) - low) / span();
  }

  /** Returns no more ticks than this: at names or round numbers. */
  List<Tick> ticks(int most) {
    List<Tick> ticks;
    if (!axis.names().isEmpty()) {
      ticks =
          IntStream.range(0, axis.names().size())
              .mapToObj(at -> new Tick(at, axis.names().get(at)))
              .toList();
    } else if (axis.logarithmic() && span() >= 1) {
      ticks = decades(span() * ROUND.length <= most);
    } else if (axis.logarithmic()) {
      ticks = steps(StrictMath.pow(10, low), StrictMath.pow(10, high), most);
    } else {
      ticks = steps(low, high, most);
    }
    int stride = (ticks.size() + most - 1) / most;
    return IntStream.range(0, ticks.size())
        .filter(at -> at % stride == 0)
        .mapToObj(ticks::get)
        .toList();
  }

  private List<Tick> decades(boolean between) {
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(low); power <= high; power++) {
      for (int factor : between ? ROUND : new int[] {1}) {
        Tick tick = tick(BigDecimal.valueOf(factor).scaleByPowerOfTen(power));
        if (share(tick.value) >= 0 && share(tick.value) <= 1) {
          ticks.add(tick);
        }
      }
    }
    return ticks;
  }

  /** Takes the least round step that gives few enough ticks. */
  private List<Tick> steps(double from, double to, int most) {
    int least = (int) Math.floor(StrictMath.log10((to - from) / most));
    for (int power = whole ? Math.max(0, least) : least; ; power++) {
      for (int factor : ROUND) {
        BigDecimal step = BigDecimal.valueOf(factor).scaleByPowerOfTen(power);
        BigDecimal first = BigDecimal.valueOf(from).divide(step, 0, RoundingMode.CEILING);
        BigDecimal last = BigDecimal.valueOf(to).divide(step, 0, RoundingMode.FLOOR);
        int count = last.subtract(first).intValue() + 1;
        if (count <= most) {
          return IntStream.range(0, count)
              .mapToObj(at -> tick(first.add(BigDecimal.valueOf(at)).multiply(step)))
              .toList();
        }
      }
    }
  }

  /** Labels a number in full, unless an exponent saves several characters. */
  static Tick tick(BigDecimal number) {
    BigDecimal bare = number.stripTrailingZeros();
    int exponent = bare.precision() - bare.scale() - 1;
    String plain = bare.toPlainString();
    String brief = bare.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    String label = plain.length() > brief.length() + 2 ? brief : plain;
    return new Tick(number.doubleValue(), label.replace('-', '\u2212'));
  }
}
