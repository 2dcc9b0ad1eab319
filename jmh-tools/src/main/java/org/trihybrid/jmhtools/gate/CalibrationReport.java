package org.trihybrid.jmhtools.gate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.trihybrid.jmhtools.gate.Calibration.Tally;
import org.trihybrid.jmhtools.gate.Replay.Slowdown;
import org.trihybrid.jmhtools.results.Machine;
import org.trihybrid.jmhtools.text.Numbers;
import org.trihybrid.report.internal.Escape;
import org.trihybrid.report.internal.Table;

/** The tables of {@code gate calibrate}. */
record CalibrationReport(Recording recording, Calibration calibration) {
  private static final int REFERENCE_PERCENT = 10;
  private static final int MAX_PERCENT = 50;
  private static final double RELIABLE = 0.95;

  String text() throws IOException, InterruptedException {
    Tally same = calibration.gate(Slowdown.NONE);
    return String.join("\n", heading(), unchanged(same), slowdowns(), rules(same));
  }

  private String heading() {
    StringBuilder text = new StringBuilder();
    text.append(recording.rounds().size()).append(" recorded pairs a row, resampled into ");
    text.append(calibration.runs()).append(" runs for each figure.\n");
    List<String> facts = List.of("cpu", "cores", "jvm", "flags", "build");
    text.append(Escape.terminal(new Machine(recording.machine()).summary(facts))).append('\n');
    for (int row = 0; row < rows(); row++) {
      text.append("Row ").append(row + 1).append(": ");
      text.append(Escape.terminal(recording.rows().get(row).label())).append('\n');
    }
    return text.toString();
  }

  private String unchanged(Tally same) {
    Table table =
        new Table("Passes", "Fails", "Inconclusive", "Pairs a row", "Median time", "Longest");
    table.add(
        share(same.passes()),
        share(same.failures()),
        share(calibration.runs() - same.passes() - same.failures()),
        Numbers.digits(same.pairs(), 3),
        Numbers.clock(same.median()),
        Numbers.clock(same.longest()));
    return "The same build on both sides\n" + table.terminal().indent(2);
  }

  private String slowdowns() throws IOException, InterruptedException {
    Table table = new Table(header("Slowdown"));
    Map<Integer, Integer> smallest = new HashMap<>();
    for (int percent = 1;
        percent <= MAX_PERCENT && (smallest.size() < rows() || percent <= REFERENCE_PERCENT);
        percent++) {
      List<String> cells = new ArrayList<>(List.of(percent + " %"));
      for (int row = 0; row < rows(); row++) {
        Tally tally = calibration.gate(new Slowdown(row, percent / 100.0));
        cells.add(share(tally.catches()) + " / " + share(tally.passes()));
        if (tally.catches() >= RELIABLE * calibration.runs()) {
          smallest.putIfAbsent(row, percent);
        }
      }
      table.add(cells);
    }
    StringJoiner each = new StringJoiner(", ", "Smallest slowdown caught in 95 % of runs: ", "\n");
    for (int row = 0; row < rows(); row++) {
      String percent = smallest.containsKey(row) ? "" + smallest.get(row) : "over " + MAX_PERCENT;
      each.add(percent + " % in row " + (row + 1));
    }
    return "One row slower: runs that catch it / runs that pass (the rest are mostly inconclusive)\n"
        + table.terminal().indent(2)
        + each;
  }

  /** The plain rules get one pair, JMH's usual five, and as many as the gate took. */
  private String rules(Tally same) {
    Table table = new Table(header("Rule", "Pairs a row", "Same build"));
    for (PlainRule rule : PlainRule.values()) {
      for (int pairs : new TreeSet<>(List.of(1, 5, Math.max(1, (int) Math.ceil(same.pairs()))))) {
        List<String> cells = new ArrayList<>(List.of(rule.title(), Integer.toString(pairs)));
        cells.add(share(calibration.plain(rule, pairs, Slowdown.NONE)));
        for (int row = 0; row < rows(); row++) {
          cells.add(
              share(calibration.plain(rule, pairs, new Slowdown(row, REFERENCE_PERCENT / 100.0))));
        }
        table.add(cells);
      }
    }
    return "Other rules on the same forks: runs that fail the same build, and that catch a row 10 % slower\n"
        + table.terminal().indent(2);
  }

  private List<String> header(String... first) {
    List<String> header = new ArrayList<>(List.of(first));
    for (int row = 0; row < rows(); row++) {
      header.add("Row " + (row + 1));
    }
    return header;
  }

  private int rows() {
    return recording.rows().size();
  }

  private String share(int count) {
    return String.format(Locale.ROOT, "%.1f %%", 100.0 * count / calibration.runs());
  }
}
