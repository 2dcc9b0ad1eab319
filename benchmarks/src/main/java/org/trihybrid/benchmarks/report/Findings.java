package org.trihybrid.benchmarks.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.trihybrid.benchmarks.results.Interval;
import org.trihybrid.benchmarks.results.Row;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.text.Numbers;
import org.trihybrid.benchmarks.text.Table;

/** The sections that draw conclusions from the rows. */
final class Findings {
  private Findings() {}

  static Section recommendations(List<Row> rows) {
    Table table = new Table("Problem", "Use", "Why");
    for (Map.Entry<RowKey, List<Row>> problem : Rows.group(rows, Rows::problem).entrySet()) {
      if (problem.getValue().size() > 1) {
        Recommendation advice = Recommendation.among(problem.getValue());
        table.add(problem.getKey().label(), advice.use(), advice.reason());
      }
    }
    return new Section(
        "Recommendation",
        "The fastest choice whose objective is within 0.5 % of the best, with 95 % intervals.",
        table);
  }

  static Section sizes(List<Chart> charts) {
    Table table = new Table("Sweep", "Crossover", "Lead");
    for (Chart chart : charts) {
      for (Curve.Crossover at : chart.crossovers()) {
        String size = Numbers.digits(at.size(), 3) + " " + chart.axis();
        table.add(
            chart.fixed().label(), size, at.below() + " is faster below, " + at.above() + " above");
      }
    }
    String note =
        table.isEmpty()
            ? "No clear lead changes hands within the measured sizes."
            : "A crossover is interpolated between sizes at which the lead is clear.";
    return new Section("Time against size", note, table, charts);
  }

  static Section exponents(List<Chart> charts) {
    Table table = new Table("Size", "Backend", "Range", "Exponent", "95 % interval", "At");
    for (Chart chart : charts) {
      if (chart.fixed().shortName().startsWith("CodScaling")
          && chart.choice().equals(Rows.BACKEND)) {
        chart.curves().stream()
            .filter(curve -> curve.times().size() > 1)
            .forEach(curve -> table.add(exponent(chart, curve)));
      }
    }
    return new Section(
        "Scaling of the COD search",
        "The exponent p of time = c size^p, fitted to every fork. It holds only within its range.",
        table);
  }

  static Section energyMethods(List<Row> rows) {
    Table table =
        new Table(
            "Setting",
            "LDTFP",
            "DQTFP",
            "Time ratio",
            "95 % interval",
            "LDTFP EE",
            "DQTFP EE",
            "EE gain");
    List<String> ways = List.of("method", "strategy");
    for (Map.Entry<RowKey, List<Row>> group :
        Rows.group(rows, row -> row.key().without(ways)).entrySet()) {
      List<Row> linear = fastestFirst(group.getValue(), "ldtfp");
      List<Row> quadratic = fastestFirst(group.getValue(), "dqtfp");
      if (!linear.isEmpty() && !quadratic.isEmpty()) {
        Row l = linear.get(0);
        Row q = quadratic.get(0);
        Interval ratio = q.time().over(l.time(), 0.05);
        table.add(
            group.getKey().settings(),
            Numbers.time(l.time().mean()),
            Numbers.time(q.time().mean()),
            Numbers.digits(ratio.value(), 3),
            range(ratio),
            Numbers.digits(Rows.objective(l), 5),
            Numbers.digits(Rows.objective(q), 5),
            Numbers.percent(Rows.objective(q) / Rows.objective(l) - 1));
      }
    }
    return new Section(
        "DQTFP against LDTFP",
        "One solve, with LDTFP on its fastest measured strategy. EE is in bit/s/Hz/W.",
        table);
  }

  private static List<Row> fastestFirst(List<Row> rows, String method) {
    return rows.stream()
        .filter(row -> row.key().parameter("method").equals(method))
        .sorted(Comparator.comparingDouble(row -> row.time().mean()))
        .toList();
  }

  private static List<String> exponent(Chart chart, Curve curve) {
    Interval p = curve.exponent();
    return List.of(
        chart.axis(),
        curve.name(),
        curve.times().firstKey() + " to " + curve.times().lastKey(),
        Numbers.digits(p.value(), 3),
        range(p),
        chart.fixed().settings());
  }

  private static String range(Interval interval) {
    return Double.isNaN(interval.low())
        ? "-"
        : Numbers.digits(interval.low(), 3) + " to " + Numbers.digits(interval.high(), 3);
  }
}
