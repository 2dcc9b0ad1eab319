package org.trihybrid.jmhtools.study;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.openjdk.jmh.util.Version;
import org.trihybrid.jmhtools.forks.Run;
import org.trihybrid.jmhtools.forks.Totals;
import org.trihybrid.jmhtools.report.HeatRecord;
import org.trihybrid.jmhtools.results.JmhJson;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.results.RowKey;

/** Writes a fork's turns as a row of JMH's JSON, so that JMH's tools read a stored study. */
final class RunRow {
  private RunRow() {}

  /** Returns a row of one fork. All its turns together are one iteration. */
  static Row of(RowKey key, Run run) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("jmhVersion", Version.getPlainVersion()).put("benchmark", key.benchmark());
    json.put("mode", key.mode()).put("threads", key.threads()).put("forks", 1);
    int space = run.jvm().lastIndexOf(' ');
    String version = run.jvm().substring(space + 1);
    json.put("jdkVersion", version.replaceFirst("\\+.*", ""));
    json.put("vmName", run.jvm().substring(0, Math.max(0, space))).put("vmVersion", version);
    json.put("measurementIterations", 1);
    key.parameters().forEach(json.putObject("params")::put);
    Totals totals = run.totals();
    fill(json.putObject("primaryMetric"), Totals.MICROS, 1e6 * totals.seconds());
    ObjectNode secondary = json.putObject("secondaryMetrics");
    if (Double.isFinite(totals.bytes())) {
      fill(secondary.putObject(Row.ALLOCATION), "B/op", totals.bytes());
    }
    fill(secondary.putObject(HeatRecord.TYPICAL), Totals.MICROS, 1e6 * totals.typical());
    fill(secondary.putObject(HeatRecord.WINDOW), "s", totals.watched());
    totals
        .metrics()
        .forEach(
            (name, reading) -> fill(secondary.putObject(name), reading.unit(), reading.value()));
    return JmhJson.scored(json);
  }

  private static void fill(ObjectNode metric, String unit, double value) {
    metric.put("scoreUnit", unit).putArray("rawData").addArray().add(value);
  }
}
