package org.trihybrid.cli.internal;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trihybrid.Channel;
import org.trihybrid.Design;
import org.trihybrid.Performance;
import org.trihybrid.cli.internal.TrialTable.Column;
import org.trihybrid.io.internal.output.DesignSink;
import org.trihybrid.io.internal.settings.ChannelReport;
import org.trihybrid.io.internal.settings.Setting;
import org.trihybrid.report.internal.Table;

/** What {@code design} prints: the trials' scores and, where they matter, the users' mean rates. */
final class DesignTable implements DesignSink {
  private static final int MAX_POINTS = 16;
  private static final int OBJECTIVE = 2;

  private final PrintWriter out;
  private final ChannelReport report;
  private final List<Double> weights;
  private final TrialTable table;
  private final double[] rates;

  DesignTable(PrintWriter out, ChannelReport report) {
    this.out = out;
    this.report = report;
    weights = report.setup().settings().weights();
    rates = new double[report.setup().channels().users()];
    List<Column> columns =
        shown(
            List.of(
                Column.efficiency("SE (bit/s/Hz)"),
                Column.efficiency("EE (bit/s/Hz/W)"),
                Column.efficiency("weighted objective"),
                Column.efficiency("upper bound"),
                Column.of("power (W)", "%.4g"),
                Column.of("iterations", "%.0f"),
                Column.of("seconds", "%.4f")));
    table = new TrialTable(columns, "converged", "points");
  }

  /** Says what is about to be solved. */
  void printHeader() {
    out.println(report.line());
    out.println(report.setup().describe(Setting::isInHeadline));
    out.println();
    out.flush();
  }

  @Override
  public void add(Channel channel, Design design) {
    Performance score = design.performance();
    List<Double> values =
        shown(
            List.of(
                score.spectralEfficiency(),
                score.energyEfficiency(),
                score.objective(),
                design.upperBound(),
                score.transmitPower(),
                (double) design.iterations(),
                design.seconds()));
    table.add(
        values,
        design.converged(),
        design.converged() ? "yes" : "no",
        () ->
            TrialTable.some(
                IntStream.of(design.selection()).mapToObj(Integer::toString).toList(), MAX_POINTS));
    double[] own = score.rates();
    Arrays.setAll(rates, user -> rates[user] + own[user]);
  }

  @Override
  public void finish() {
    table.finish(out);
    if (!weights.isEmpty() || table.trials() == 1) {
      users().terminal().lines().forEach(out::println);
      out.println();
    }
    out.println(
        "The upper bound is on the objective: the broadcast channel's capacity on these points.");
    out.flush();
  }

  private Table users() {
    Table users = new Table("user", (table.trials() == 1 ? "" : "mean ") + "rate (bit/s/Hz)");
    for (int user = 0; user < rates.length; user++) {
      users.add("" + user, TrialTable.efficiency(rates[user] / table.trials()));
    }
    return weights.isEmpty()
        ? users
        : users.withColumn("weight", weights.stream().map(String::valueOf).toList());
  }

  /** Without weights the objective is the SE or the EE, and needs no column. */
  private <T> List<T> shown(List<T> all) {
    return IntStream.range(0, all.size())
        .filter(at -> at != OBJECTIVE || !weights.isEmpty())
        .mapToObj(all::get)
        .toList();
  }
}
