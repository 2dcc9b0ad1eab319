package org.trihybrid.io.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.trihybrid.Band;
import org.trihybrid.Channel;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.Design;
import org.trihybrid.Layout;
import org.trihybrid.io.internal.input.Convention;
import org.trihybrid.io.internal.settings.Aim;
import org.trihybrid.io.internal.settings.Captions;
import org.trihybrid.io.internal.settings.SettingTable;
import org.trihybrid.io.internal.settings.Setup;
import org.trihybrid.report.internal.chart.Chart;
import org.trihybrid.report.internal.chart.Chart.Axis;
import org.trihybrid.report.internal.chart.Chart.Series;
import org.trihybrid.report.internal.chart.Chart.Style;

/** The charts of a design: where its points lie, its beams, and its two histories. */
public final class DesignCharts {
  static final int MAX_USERS = 12;
  private static final int ANGLES = 721;

  /** The decibels shown below a chart's peak. Nulls would otherwise take most of its height. */
  private static final double RANGE = 30;

  private final Setup setup;

  /** Takes the layout, the objective and the convention from a job. */
  public DesignCharts(Setup setup) {
    this.setup = setup;
  }

  /** Returns the charts of one trial. */
  public List<Chart> of(int trial, Channel channel, Design design) {
    List<BeamPattern> beams = patterns(design, channel.users());
    List<Chart> charts = new ArrayList<>();
    double[][] gains = gainsOf(channel);
    String name = "trial " + trial + (design.performance().outage() ? " (outage)" : "");
    ComplexMatrix weights = design.elementWeights().orElse(null);
    String title =
        "Channel gain and " + (weights == null ? "chosen points, " : "elements, ") + name;
    String marks = weights == null ? "Chosen points" : "Elements above half power";
    int[] marked = weights == null ? design.selection() : HardwareCharts.strong(weights);
    if (isAlongX(setup.layout())) {
      charts.add(gains(title, gains, marks, marked));
      charts.add(beams(beams, channel.users()));
    } else {
      charts.add(new GainMap(setup.layout()).of(title, gains, marks, marked));
      charts.addAll(cuts(beams, channel.users()));
    }
    charts.addAll(HardwareCharts.of(design));
    String search = weights == null ? "Search over the points" : "Search over the elements";
    String solve = weights == null ? "Solve on the chosen points" : "Last solve";
    charts.add(history(search, "Step", "Best so far", design.searchHistory(), design));
    charts.add(history(solve, "Iteration", "Objective", design.history(), design));
    return charts;
  }

  private static boolean isAlongX(Layout layout) {
    return IntStream.range(0, layout.points())
        .allMatch(point -> layout.y(point) == layout.y(0) && layout.z(point) == layout.z(0));
  }

  /** Returns each user's gain at each point: the mean over its antennas and the subcarriers. */
  private static double[][] gainsOf(Channel channel) {
    double[][] gains = new double[channel.users()][channel.points()];
    for (ComplexMatrix matrix : channel.matrices()) {
      for (int point = 0; point < matrix.rows(); point++) {
        for (int column = 0; column < matrix.columns(); column++) {
          double modulus = Math.hypot(matrix.real(point, column), matrix.imag(point, column));
          gains[column / channel.antennas()][point] +=
              modulus * modulus / channel.antennas() / channel.subcarriers();
        }
      }
    }
    return gains;
  }

  private Chart gains(String title, double[][] gains, String marks, int[] selection) {
    double[] x = IntStream.range(0, gains[0].length).mapToDouble(setup.layout()::x).toArray();
    double[] mean = new double[x.length];
    List<Series> series = new ArrayList<>();
    for (int user = 0; user < gains.length; user++) {
      double[] gain = gains[user];
      Arrays.setAll(mean, point -> mean[point] + gain[point] / gains.length);
      if (user < MAX_USERS) {
        series.add(new Series("User " + user, line(user), shade(user), x, gain));
      }
    }
    series.add(new Series("Mean", Style.DASHED, Chart.BLACK, x, mean));
    series.add(
        new Series(marks, Style.MARKERS, Chart.BLACK, at(x, selection), at(mean, selection)));
    return new Chart(
        title + shown(gains.length),
        Axis.of("Position (wavelengths)"),
        Axis.of("Gain (dB)"),
        decibels(series));
  }

  private List<BeamPattern> patterns(Design design, int users) {
    boolean transpose = setup.settings().get(SettingTable.CONVENTION) == Convention.TRANSPOSE;
    Band band =
        design.delays().length == 0 ? null : setup.settings().band(design.digitals().size());
    return IntStream.range(0, Math.min(users, MAX_USERS))
        .mapToObj(
            user -> new BeamPattern(setup.layout(), setup.guide(), band, design, user, transpose))
        .toList();
  }

  private static Chart beams(List<BeamPattern> beams, int users) {
    List<Series> series = new ArrayList<>();
    for (int user = 0; user < beams.size(); user++) {
      series.add(cut(user, "", beams.get(user)::power));
    }
    return pattern("Beam patterns" + shown(users), "Azimuth", series);
  }

  /** Returns the patterns in azimuth and in elevation, each through its user's peak. */
  private static List<Chart> cuts(List<BeamPattern> beams, int users) {
    List<Series> azimuths = new ArrayList<>();
    List<Series> elevations = new ArrayList<>();
    for (int user = 0; user < beams.size(); user++) {
      BeamPattern beam = beams.get(user);
      BeamPattern.Direction peak = beam.peak();
      azimuths.add(
          cut(
              user,
              held("elevation", peak.elevation()),
              angle -> beam.power(angle, peak.elevation())));
      elevations.add(
          cut(user, held("azimuth", peak.azimuth()), angle -> beam.power(peak.azimuth(), angle)));
    }
    return List.of(
        pattern("Beams in azimuth, through each peak" + shown(users), "Azimuth", azimuths),
        pattern("Beams in elevation, through each peak" + shown(users), "Elevation", elevations));
  }

  private static String held(String angle, double radians) {
    return String.format(Locale.ROOT, " at %s %.1f\u00b0", angle, Math.toDegrees(radians));
  }

  private static Series cut(int user, String note, DoubleUnaryOperator power) {
    // Lobes are evenly wide in the sine of the angle, so the samples are too.
    double[] degrees =
        IntStream.range(0, ANGLES)
            .mapToDouble(step -> Math.toDegrees(Math.asin(2.0 * step / (ANGLES - 1) - 1)))
            .toArray();
    double[] watts = Arrays.stream(degrees).map(Math::toRadians).map(power).toArray();
    return new Series("User " + user + note, line(user), shade(user), degrees, watts);
  }

  private static Chart pattern(String title, String angle, List<Series> powers) {
    return new Chart(
        title,
        Axis.of(angle + " (degrees)"),
        Axis.of("Equivalent isotropic power (dBW)"),
        decibels(powers));
  }

  private Chart history(
      String title, String unit, String name, double[] objectives, Design design) {
    Aim aim = setup.settings().get(SettingTable.OBJECTIVE);
    double[] values = Arrays.stream(objectives).map(aim::shown).toArray();
    double limit = aim.shown(design.globalBound().orElse(design.upperBound()));
    String kind = design.globalBound().isPresent() ? "proved bound" : aim.boundName();
    double[] steps = IntStream.rangeClosed(1, values.length).asDoubleStream().toArray();
    double[] ends = {0, values.length};
    double[] bound = {limit, limit};
    Style style = values.length <= 40 ? Style.MARKED_LINE : Style.LINE;
    return new Chart(
        title,
        Axis.of(unit),
        Axis.of(aim.caption(!setup.settings().weights().isEmpty())),
        List.of(
            new Series(name, style, 0, steps, values),
            new Series(Captions.sentence(kind), Style.DASHED, Chart.BLACK, ends, bound)));
  }

  /** Converts powers to decibels, cut off {@link #RANGE} below the highest or at the markers. */
  private static List<Series> decibels(List<Series> powers) {
    double peak = powers.stream().flatMapToDouble(each -> Arrays.stream(each.y())).max().orElse(0);
    double floor =
        powers.stream()
            .filter(each -> each.style() == Style.MARKERS)
            .flatMapToDouble(each -> Arrays.stream(each.y()))
            .filter(power -> power > 0)
            .reduce(peak * Math.pow(10, -RANGE / 10), Math::min);
    List<Series> series = new ArrayList<>();
    for (Series each : powers) {
      double[] y = Arrays.stream(each.y()).map(p -> 10 * Math.log10(Math.max(p, floor))).toArray();
      series.add(new Series(each.name(), each.style(), each.shade(), each.x(), y));
    }
    return series;
  }

  /** Users beyond the colours take them again, with dashes. */
  static Style line(int user) {
    return user < Chart.BLACK ? Style.LINE : Style.DASHED;
  }

  static int shade(int user) {
    return user % Chart.BLACK;
  }

  private static String shown(int users) {
    return users > MAX_USERS ? " (" + MAX_USERS + " of " + users + " users)" : "";
  }

  private static double[] at(double[] values, int[] points) {
    return Arrays.stream(points).mapToDouble(point -> values[point]).toArray();
  }
}
