package org.trihybrid.cli.internal;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trihybrid.Architecture;
import org.trihybrid.Channel;
import org.trihybrid.Design;
import org.trihybrid.Method;
import org.trihybrid.Performance;
import org.trihybrid.cli.internal.TrialTable.Column;
import org.trihybrid.io.internal.output.DesignSink;
import org.trihybrid.io.internal.settings.Aim;
import org.trihybrid.io.internal.settings.ChannelReport;
import org.trihybrid.io.internal.settings.Setting;
import org.trihybrid.io.internal.settings.SettingTable;
import org.trihybrid.io.internal.settings.Settings;
import org.trihybrid.report.internal.Table;

/** What {@code design} prints: the trials' scores and, where they matter, the users' mean rates. */
final class DesignTable implements DesignSink {
  private static final int MAX_POINTS = 16;
  private static final int OBJECTIVE = 2;
  private static final int GAP = 4;

  private final PrintWriter out;
  private final ChannelReport report;
  private final List<Double> weights;
  private final Aim aim;
  private final TrialTable table;
  private final double[] rates;
  private final boolean proves;
  private int outages;
  private int proved;

  DesignTable(PrintWriter out, ChannelReport report) {
    this.out = out;
    this.report = report;
    weights = report.setup().settings().weights();
    aim = report.setup().settings().get(SettingTable.OBJECTIVE);
    proves = report.setup().settings().proves();
    rates = new double[report.setup().channels().users()];
    List<Column> columns =
        shown(
            List.of(
                Column.efficiency("SE (bit/s/Hz)"),
                Column.efficiency("EE (bit/s/Hz/W)"),
                Column.efficiency(
                    aim == Aim.MAXMIN && weights.isEmpty() ? "least rate" : "weighted objective"),
                Column.efficiency(proves ? "global bound" : aim.boundName()),
                Column.of("gap (%)", "%.4f"),
                Column.of("power (W)", "%.4g"),
                Column.of("iterations", "%.0f"),
                Column.of("seconds", "%.4f")));
    table = new TrialTable(columns, "converged", "points", report.setup().channels());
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
    double bound = design.globalBound().orElse(design.upperBound());
    List<Double> values =
        shown(
            List.of(
                score.spectralEfficiency(),
                score.energyEfficiency(),
                score.objective(),
                aim.shown(bound),
                bound == 0 ? 0 : 100 * (bound / score.objective() - 1),
                score.transmitPower(),
                (double) design.iterations(),
                design.seconds()));
    table.add(
        values,
        design.converged(),
        score.outage() ? "outage" : design.converged() ? "yes" : "no",
        () ->
            TrialTable.some(
                IntStream.of(design.selection()).mapToObj(Integer::toString).toList(), MAX_POINTS));
    proved += design.proved() ? 1 : 0;
    outages += score.outage() ? 1 : 0;
    double[] own = score.rates();
    Arrays.setAll(rates, user -> rates[user] + own[user]);
  }

  @Override
  public void finish() {
    table.finish(out);
    boolean floors = report.setup().settings().has(SettingTable.MIN_RATE);
    if (!weights.isEmpty() || floors || table.trials() == 1) {
      users().terminal().lines().forEach(out::println);
      out.println();
    }
    out.println(
        proves
            ? proofs()
            : aim == Aim.POWER
                ? "The lower bound is on the power, in watts: the broadcast channel's capacity needs as"
                    + " much."
                : "The upper bound is on the objective: the broadcast channel's capacity on these"
                    + " points.");
    if (report.setup().settings().has(SettingTable.CSI_ERROR)) {
      out.println("The rates and the bound are means over seeded draws of the true channel.");
    }
    if (floors) {
      out.println(outages());
    }
    out.flush();
  }

  /** Returns a warning, if any trial is an outage. */
  List<String> warnings() {
    return outages == 0
        ? List.of()
        : List.of(
            "no design was found that meets --min-rate in "
                + outages
                + " of "
                + table.trials()
                + " trials");
  }

  private String proofs() {
    Settings settings = report.setup().settings();
    String gap =
        BigDecimal.valueOf(settings.get(SettingTable.PROVE_GAP))
            .movePointRight(2)
            .stripTrailingZeros()
            .toPlainString();
    boolean closes =
        settings.get(SettingTable.ARCHITECTURE) == Architecture.FD
            && aim != Aim.MAXMIN
            && !settings.isSurface()
            && !settings.has(SettingTable.MIN_RATE)
            && !settings.has(SettingTable.PORT_POWER);
    boolean adopts =
        settings.get(SettingTable.METHOD).isAnyOf(List.of(Method.FAST))
            && !settings.has(SettingTable.POINTS_BY);
    String advice =
        !closes
            ? " The bound is that of a fully digital array with only a total limit, so a gap may remain at any --prove-effort."
            : adopts
                ? " A higher --prove-effort narrows the other gaps."
                : " Unless --prove-effort ran out, a gap is what the method loses.";
    return "No design of this hardware, on any points, exceeds the global bound.%nProved within %s %%: %d of %d trials.%s"
        .formatted(gap, proved, table.trials(), proved == table.trials() ? "" : advice);
  }

  private String outages() {
    return "Outages: "
        + outages
        + " of "
        + table.trials()
        + " trials."
        + (outages == 0
            ? ""
            : " Each holds the nearest design, which misses a minimum rate and is part of the"
                + " means.");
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

  /**
   * The objective is often the SE, the EE or the power, and then needs no column. Only a proof has
   * a gap.
   */
  private <T> List<T> shown(List<T> all) {
    return IntStream.range(0, all.size())
        .filter(
            at -> at != OBJECTIVE || aim == Aim.MAXMIN || (!weights.isEmpty() && aim != Aim.POWER))
        .filter(at -> at != GAP || proves)
        .mapToObj(all::get)
        .toList();
  }
}
