package org.trihybrid.io.internal.output;

import java.io.BufferedWriter;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.trihybrid.Performance;
import org.trihybrid.io.internal.settings.SettingTable;
import org.trihybrid.io.internal.settings.Setup;
import org.trihybrid.report.internal.Csv;

/**
 * A CSV of scores: a header, and a row a trial. The version and the settings are columns, so the
 * file needs no comment lines, and the rows of several runs can be stacked.
 */
public final class Summary implements Flushable {
  private final Writer out;

  /** The columns that are the same in each row, and their text. */
  private final Map<String, Object> shared = new LinkedHashMap<>();

  private final String end;
  private final Setup setup;
  private int trial;

  /** Starts a summary of a job, which lists these settings. */
  public Summary(OutputStream stream, Setup setup, Map<String, Object> settings) {
    out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    this.setup = setup;
    shared.put("format", Outputs.format(setup));
    settings.forEach((name, value) -> shared.put("settings." + name, value));
    end = Csv.line(shared.values());
  }

  /** Adds the next trial, with any further columns, which must be the same for all trials. */
  public void add(int[] selection, Performance performance, Map<String, Object> further)
      throws IOException {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("trial", trial);
    row.put("spectralEfficiency", performance.spectralEfficiency());
    row.put("energyEfficiency", performance.energyEfficiency());
    row.put("transmitPower", performance.transmitPower());
    row.put("objective", performance.objective());
    if (setup.settings().has(SettingTable.MIN_RATE)) {
      row.put("outage", performance.outage());
    }
    row.putAll(further);
    spread(row, "sinr_", performance.sinr());
    spread(row, "rate_", performance.rates());
    if (setup.settings().has(SettingTable.PORT_POWER)) {
      spread(row, "portPower_", performance.portPowers());
    }
    for (int port = 0; port < selection.length; port++) {
      row.put("point_" + port, selection[port]);
    }
    int[] drawn = setup.channels().drawn(trial);
    for (int user = 0; user < drawn.length; user++) {
      row.put("user_" + user, drawn[user]);
    }
    if (trial++ == 0) {
      out.write(Csv.mark(shared.toString()));
      line(row.keySet(), Csv.line(shared.keySet()));
    }
    line(row.values(), end);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  private static void spread(Map<String, Object> row, String prefix, double[] values) {
    for (int user = 0; user < values.length; user++) {
      row.put(prefix + user, values[user]);
    }
  }

  private void line(Collection<?> cells, String rest) throws IOException {
    out.write(Csv.line(cells) + "," + rest + "\r\n");
  }
}
