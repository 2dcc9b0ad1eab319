package org.trihybrid.benchmarks.study;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.util.Version;
import org.trihybrid.benchmarks.forks.Cycles;
import org.trihybrid.benchmarks.forks.Engine;
import org.trihybrid.benchmarks.forks.Run;
import org.trihybrid.benchmarks.forks.child.Turn;
import org.trihybrid.benchmarks.results.JmhJson;
import org.trihybrid.benchmarks.results.Row;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.text.Numbers;

/** Writes a fork's turns as a row of JMH's JSON, so that JMH's tools read a stored study. */
final class RunRow {
  private RunRow() {}

  /** Returns a row of one fork. Each turn is an iteration; a secondary metric has one value. */
  static Row of(RowKey key, Run run) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("jmhVersion", Version.getPlainVersion()).put("benchmark", key.benchmark());
    json.put("mode", key.mode()).put("threads", key.threads()).put("forks", 1);
    json.put("jdkVersion", System.getProperty("java.version"));
    json.put("vmName", System.getProperty("java.vm.name"));
    json.put("vmVersion", System.getProperty("java.vm.version"));
    json.put("measurementIterations", run.turns().size());
    json.put("measurementTime", Engine.turn(key.threads()).toMillis() + " ms");
    key.parameters().forEach(json.putObject("params")::put);
    double[] micros = run.each(t -> Double.parseDouble(Numbers.digits(1e6 * t.seconds(), 5)));
    fill(json.putObject("primaryMetric"), "us/op", micros);
    ObjectNode secondary = json.putObject("secondaryMetrics");
    double bytes = Cycles.median(run.each(Turn::bytes));
    if (Double.isFinite(bytes)) {
      fill(secondary.putObject(Row.ALLOCATION), "B/op", bytes);
    }
    readings(run)
        .forEach(
            (name, all) ->
                fill(
                    secondary.putObject(name),
                    all.get(0).unit(),
                    all.stream().mapToDouble(Turn.Reading::value).average().orElseThrow()));
    return JmhJson.scored(json);
  }

  private static Map<String, List<Turn.Reading>> readings(Run run) {
    Map<String, List<Turn.Reading>> byName = new TreeMap<>();
    for (Turn turn : run.turns()) {
      turn.metrics()
          .forEach(
              (name, value) -> byName.computeIfAbsent(name, n -> new ArrayList<>()).add(value));
    }
    return byName;
  }

  private static void fill(ObjectNode metric, String unit, double... iterations) {
    ArrayNode fork = metric.put("scoreUnit", unit).putArray("rawData").addArray();
    DoubleStream.of(iterations).forEach(fork::add);
  }
}
