package org.trihybrid.io.internal.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.Layout;
import org.trihybrid.io.internal.input.ChannelSource;

/**
 * Notices where a file looks like another reading than the default, and names the flag for it.
 * Giving that flag, with any value, ends the warning.
 */
final class Misreadings {
  /** Neighbours in the other order must differ by less than this share of what these do. */
  private static final double CLEARLY = 0.4;

  private Misreadings() {}

  /** Returns the doubts about a file's positions, or refuses those that no two ports fit on. */
  static List<String> ofUnit(Settings settings, Layout layout) {
    if (settings.has(SettingTable.POSITION_UNIT)) {
      return settings.has(SettingTable.CARRIER) || !settings.hasLengths()
          ? List.of()
          : List.of(
              "the positions were converted at the default carrier of %s; give --carrier if yours differs"
                  .formatted(settings.get(SettingTable.CARRIER)));
    }
    double across =
        Math.hypot(
            span(layout, layout::x), Math.hypot(span(layout, layout::y), span(layout, layout::z)));
    if (across < settings.get(SettingTable.MIN_DISTANCE)
        && settings.get(SettingTable.PORTS) > 1
        && !settings.isSurface()) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%d ports do not fit: the array is only %.2g wavelength across. If its positions are in"
                  + " metres, add --position-unit m and the --carrier",
              settings.get(SettingTable.PORTS),
              across));
    }
    double step =
        IntStream.range(1, layout.points())
            .mapToDouble(
                n ->
                    Math.hypot(
                        layout.x(n) - layout.x(n - 1),
                        Math.hypot(layout.y(n) - layout.y(n - 1), layout.z(n) - layout.z(n - 1))))
            .min()
            .orElse(0);
    return step <= 1
        ? List.of()
        : List.of(
            String.format(
                Locale.ROOT,
                "the positions were read as wavelengths, and lie %.3g or more apart. If they are"
                    + " millimetres, add --position-unit mm and the --carrier",
                step));
  }

  private static double span(Layout layout, IntToDoubleFunction axis) {
    var values = IntStream.range(0, layout.points()).mapToDouble(axis).summaryStatistics();
    return values.getMax() - values.getMin();
  }

  /** Returns the doubts about a path list on a layout. */
  static List<String> ofPaths(Settings settings, Layout layout) {
    List<String> doubts = new ArrayList<>();
    if (settings.has(SettingTable.POSITIONS)
        && !settings.has(SettingTable.FRAME)
        && layout.points() > 1
        && span(layout, layout::x) == 0) {
      doubts.add(
          "all positions have one x, as in a ray tracer's frame, but were read with y up and z along"
              + " the broadside. If z is up, add --frame z-up");
    }
    if (!settings.has(SettingTable.CONVENTION)) {
      doubts.add(
          "the paths were read for users who receive h^H x. A ray tracer's users receive h^T x, and"
              + " would get mirrored beams; for them, add --convention transpose");
    }
    return doubts;
  }

  /** Returns the doubts about an array's values, as its first trial shows them. */
  static List<String> ofValues(Settings settings, ChannelSource channels) {
    ComplexMatrix first = channels.channel(0).matrices().get(0);
    List<String> doubts = new ArrayList<>();
    Grid grid = settings.find(SettingTable.GRID);
    if (grid != null
        && !settings.has(SettingTable.GRID_ORDER)
        && Math.min(grid.rows(), grid.columns()) > 1
        && 1 - likeness(first, grid.rows()) < CLEARLY * (1 - likeness(first, grid.columns()))) {
      doubts.add(
          "the grid was read row by row, but its entries change more smoothly column by column. If"
              + " that is their order, add --grid-order column");
    }
    double[] sizes =
        Arrays.stream(first.real()).flatMapToDouble(Arrays::stream).map(Math::abs).toArray();
    if (Arrays.stream(first.imag()).flatMapToDouble(Arrays::stream).allMatch(im -> im == 0)
        && Arrays.stream(sizes).allMatch(size -> size <= 360)
        && Arrays.stream(sizes).average().orElse(0) > 10
        && !settings.has(SettingTable.NOISE)
        && !settings.has(SettingTable.SNR)) {
      doubts.add(
          "the values are real and look like degrees or decibels, so they may be no channel. If they"
              + " are one, give the --noise that suits them");
    }
    return doubts;
  }

  /** Returns the correlation of entries that lie so many points apart. */
  private static double likeness(ComplexMatrix h, int lag) {
    double alike = 0;
    double all = Double.MIN_NORMAL;
    for (int user = 0; user < h.columns(); user++) {
      double re = 0;
      double im = 0;
      for (int n = lag; n < h.rows(); n++) {
        double x =
            h.real(n, user) * h.real(n - lag, user) + h.imag(n, user) * h.imag(n - lag, user);
        double y =
            h.imag(n, user) * h.real(n - lag, user) - h.real(n, user) * h.imag(n - lag, user);
        re += x;
        im += y;
        all += Math.hypot(x, y);
      }
      alike += Math.hypot(re, im);
    }
    return alike / all;
  }
}
