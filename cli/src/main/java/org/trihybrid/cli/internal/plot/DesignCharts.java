package org.trihybrid.cli.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.trihybrid.Channel;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.Design;
import org.trihybrid.cli.internal.plot.Chart.Axis;
import org.trihybrid.cli.internal.plot.Chart.Series;
import org.trihybrid.cli.internal.plot.Chart.Style;
import org.trihybrid.cli.internal.settings.Job;

/** The four charts of a design: where its points lie, its beams, and its two histories. */
public final class DesignCharts {
  private static final int MAX_USERS = 12;
  private static final int ANGLES = 721;
  private static final int BLACK = 7;

  /** The decibels shown below a chart's peak. Nulls would otherwise take most of its height. */
  private static final double RANGE = 30;

  private final Job job;

  /** Takes the layout, the objective and the convention from a job. */
  public DesignCharts(Job job) {
    this.job = job;
  }

  /** Returns the charts of one trial. */
  public List<Chart> of(int trial, Channel channel, Design design) {
    return List.of(
        gains(trial, channel.matrix(), design.selection()),
        beams(design, channel.users()),
        history("Search over the points", "Step", "best so far", design.searchHistory(), design),
        history("Solve on the chosen points", "Iteration", "objective", design.history(), design));
  }

  private Chart gains(int trial, ComplexMatrix channel, int[] selection) {
    double[] x = IntStream.range(0, channel.rows()).mapToDouble(job.layout()::x).toArray();
    double[] mean = new double[x.length];
    List<Series> series = new ArrayList<>();
    for (int user = 0; user < channel.columns(); user++) {
      double[] gain = new double[x.length];
      for (int point = 0; point < x.length; point++) {
        double modulus = Math.hypot(channel.real(point, user), channel.imag(point, user));
        gain[point] = modulus * modulus;
        mean[point] += gain[point] / channel.columns();
      }
      if (user < MAX_USERS) {
        series.add(new Series("user " + user, Style.LINE, shade(user), x, gain));
      }
    }
    series.add(new Series("mean", Style.DASHED, BLACK, x, mean));
    series.add(new Series("chosen", Style.MARKERS, BLACK, at(x, selection), at(mean, selection)));
    return new Chart(
        "Channel gain and chosen points, trial " + trial + shown(channel.columns()),
        Axis.of("Position (wavelengths)"),
        Axis.of("Gain (dB)"),
        decibels(series));
  }

  private Chart beams(Design design, int users) {
    boolean transpose = "transpose".equals(job.settings().get("convention"));
    // Lobes are evenly wide in the sine of the angle, so the samples are too.
    double[] degrees =
        IntStream.range(0, ANGLES)
            .mapToDouble(step -> Math.toDegrees(Math.asin(2.0 * step / (ANGLES - 1) - 1)))
            .toArray();
    List<Series> series = new ArrayList<>();
    for (int user = 0; user < Math.min(users, MAX_USERS); user++) {
      BeamPattern beam = new BeamPattern(job.layout(), design, user, transpose);
      double[] watts = Arrays.stream(degrees).map(Math::toRadians).map(beam::power).toArray();
      series.add(new Series("user " + user, Style.LINE, shade(user), degrees, watts));
    }
    return new Chart(
        "Beam patterns" + shown(users),
        Axis.of("Azimuth (degrees)"),
        Axis.of("Equivalent isotropic power (dBW)"),
        decibels(series));
  }

  private Chart history(String title, String unit, String name, double[] values, Design design) {
    String objective = String.valueOf(job.settings().get("objective")).toUpperCase(Locale.ROOT);
    double[] steps = IntStream.rangeClosed(1, values.length).asDoubleStream().toArray();
    double[] ends = {0, values.length};
    double[] bound = {design.upperBound(), design.upperBound()};
    Style style = values.length <= 40 ? Style.MARKED_LINE : Style.LINE;
    return new Chart(
        title,
        Axis.of(unit),
        Axis.of(objective + (objective.equals("EE") ? " (bit/s/Hz/W)" : " (bit/s/Hz)")),
        List.of(
            new Series(name, style, 0, steps, values),
            new Series("upper bound", Style.DASHED, BLACK, ends, bound)));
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

  private static int shade(int user) {
    return user % BLACK;
  }

  private static String shown(int users) {
    return users > MAX_USERS ? " (" + MAX_USERS + " of " + users + " users)" : "";
  }

  private static double[] at(double[] values, int[] points) {
    return Arrays.stream(points).mapToDouble(point -> values[point]).toArray();
  }
}
