package org.trihybrid.benchmarks.study;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.openjdk.jmh.util.Version;
import org.trihybrid.benchmarks.forks.Run;
import org.trihybrid.benchmarks.forks.Totals;
import org.trihybrid.benchmarks.report.HeatRecord;
import org.trihybrid.benchmarks.results.JmhJson;
import org.trihybrid.benchmarks.results.Row;
import org.trihybrid.benchmarks.results.RowKey;

/** Writes a fork's turns as a row of JMH's JSON, so that JMH's tools read a stored study. */
final class RunRow {
  private RunRow() {}

  /** Returns a row of one fork. All its turns together are one iteration. */
  static Row of(RowKey key, Run run) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("jmhVersion", Version.getPlainVersion()).put("benchmark", key.benchmark());
    json.put("mode", key.mode()).put("threads", key.threads()).put("forks", 1);
    json.put("jdkVersion", System.getProperty("java.version"));
    json.put("vmName", System.getProperty("java.vm.name"));
    json.put("vmVersion", System.getProperty("java.vm.version"));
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
