package org.trihybrid.cli.internal.evaluate;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.trihybrid.Performance;
import org.trihybrid.cli.internal.output.Table;

/** The report for standard output: the first trials' scores, the means, and what is broken. */
final class Scorecard {
  private static final int MAX_ROWS = 50;
  private static final int MAX_RATES = 8;

  private final List<String> rows = new ArrayList<>();
  private final List<String> violations = new ArrayList<>();
  private final double[] sums = new double[4];
  private final boolean oneDesign;
  private int trials;
  private int broken;

  /** With one design for all trials, its broken constraints are listed once. */
  Scorecard(boolean oneDesign) {
    this.oneDesign = oneDesign;
  }

  void add(Performance performance) {
    double[] figures = {
      performance.spectralEfficiency(),
      performance.energyEfficiency(),
      performance.objective(),
      performance.transmitPower()
    };
    boolean holds = performance.violations().isEmpty();
    if (trials < MAX_ROWS) {
      rows.add(
          row(Integer.toString(trials), figures, holds ? "hold" : "broken", rates(performance)));
    }
    if (!holds && broken < (oneDesign ? 1 : MAX_ROWS)) {
      String prefix = oneDesign ? "  " : "  trial " + trials + ": ";
      performance.violations().forEach(violation -> violations.add(prefix + violation));
    }
    Arrays.setAll(sums, column -> sums[column] + figures[column]);
    broken += holds ? 0 : 1;
    trials++;
  }

  boolean allHold() {
    return broken == 0;
  }

  void print(PrintWriter out) {
    out.println(
        line(
            "trial",
            "SE (bit/s/Hz)",
            "EE (bit/s/Hz/W)",
            "objective",
            "power (W)",
            "constraints",
            "rates (bit/s/Hz)"));
    rows.forEach(out::println);
    if (trials > MAX_ROWS) {
      out.println("  ... " + (trials - MAX_ROWS) + " more, in the means and in any --out file");
    }
    double[] means = Arrays.stream(sums).map(sum -> sum / trials).toArray();
    out.println(row("mean", means, (trials - broken) + "/" + trials, ""));
    out.println();
    out.println(allHold() ? "All constraints hold." : "Broken constraints:");
    violations.forEach(out::println);
    if (!oneDesign && broken > MAX_ROWS) {
      out.println("  ... and in " + (broken - MAX_ROWS) + " more trials; an --out file lists all");
    }
    out.flush();
  }

  private static String row(String label, double[] figures, String state, String rates) {
    String power = String.format(Locale.ROOT, "%.4g", figures[3]);
    return line(
        label,
        Table.efficiency(figures[0]),
        Table.efficiency(figures[1]),
        Table.efficiency(figures[2]),
        power,
        state,
        rates);
  }

  private static String line(Object... cells) {
    return String.format(Locale.ROOT, "%5s %14s %16s %11s %11s %12s  %s", cells).stripTrailing();
  }

  private static String rates(Performance performance) {
    double[] rates = performance.rates();
    return Arrays.stream(rates)
        .limit(MAX_RATES)
        .mapToObj(Table::efficiency)
        .collect(Collectors.joining(" ", "", rates.length > MAX_RATES ? " ..." : ""));
  }
}
