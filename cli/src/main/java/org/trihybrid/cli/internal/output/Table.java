package org.trihybrid.cli.internal.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.trihybrid.Channel;
import org.trihybrid.Design;
import org.trihybrid.Performance;

/** The summary for standard output: a row for each of the first trials, and the means of all. */
public final class Table implements DesignSink {
  private static final int MAX_ROWS = 50;
  private static final int MAX_POINTS = 16;
  private static final String ROW = "%5s %14s %16s%s %11s %11s %11s %9s %9s  %s";

  private final PrintWriter out;
  private final String heading;
  private final List<String> rows = new ArrayList<>();
  private final double[] sums = new double[7];
  private final boolean weighted;
  private final UserRates rates;
  private int trials;
  private int converged;

  /** Makes a table that is printed under the heading. The weights may be empty. */
  public Table(PrintWriter out, String heading, List<Double> weights) {
    weighted = !weights.isEmpty();
    rates = new UserRates(weights);
    this.out = out;
    this.heading = heading;
  }

  @Override
  public void add(Channel channel, Design design) {
    Performance performance = design.performance();
    double[] figures = {
      performance.spectralEfficiency(),
      performance.energyEfficiency(),
      performance.transmitPower(),
      (double) design.iterations(),
      design.seconds(),
      design.upperBound(),
      performance.objective()
    };
    rates.add(performance.rates());
    if (trials < MAX_ROWS) {
      String state = design.converged() ? "yes" : "no";
      rows.add(row(Integer.toString(trials), figures, state, points(design.selection())));
    }
    Arrays.setAll(sums, column -> sums[column] + figures[column]);
    converged += design.converged() ? 1 : 0;
    trials++;
  }

  @Override
  public void finish() {
    out.println(heading);
    out.println();
    out.println(
        format(
            ROW,
            "trial",
            "SE (bit/s/Hz)",
            "EE (bit/s/Hz/W)",
            objective("weighted objective"),
            "upper bound",
            "power (W)",
            "iterations",
            "seconds",
            "converged",
            "points"));
    rows.forEach(out::println);
    if (trials > MAX_ROWS) {
      out.println("  ... " + (trials - MAX_ROWS) + " more, in the means and in any --out file");
    }
    double[] means = Arrays.stream(sums).map(sum -> sum / trials).toArray();
    out.println(row("mean", means, converged + "/" + trials, ""));
    out.println();
    if (weighted || trials == 1) {
      rates.print(out);
      out.println();
    }
    out.println(
        "The upper bound is on the objective: the broadcast channel's capacity on these points.");
    out.flush();
  }

  /** Without weights the objective is the SE or the EE, and needs no column. */
  private String objective(String cell) {
    return weighted ? format(" %19s", cell) : "";
  }

  private String row(String label, double[] figures, String converged, String points) {
    return format(
            ROW,
            label,
            efficiency(figures[0]),
            efficiency(figures[1]),
            objective(efficiency(figures[6])),
            efficiency(figures[5]),
            format("%.4g", figures[2]),
            Math.round(figures[3]),
            format("%.4f", figures[4]),
            converged,
            points)
        .stripTrailing();
  }

  /** Four decimals, unless they would hide a small value. */
  public static String efficiency(double value) {
    return format(value > 0 && value < 0.01 ? "%.3e" : "%.4f", value);
  }

  private static String points(int[] selection) {
    return Arrays.stream(selection)
        .limit(MAX_POINTS)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(" ", "", selection.length > MAX_POINTS ? " ..." : ""));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
