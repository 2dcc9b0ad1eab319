package org.trihybrid.jmhtools.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.util.MultisetStatistics;

/** Joins separate runs of a row into what JMH writes for one run with all their forks. */
final class Merging {
  private static final double CONFIDENCE = 0.999;
  private static final List<Double> PERCENTILES =
      List.of(0.0, 50.0, 90.0, 95.0, 99.0, 99.9, 99.99, 99.999, 99.9999, 100.0);

  private Merging() {}

  static ObjectNode rows(ObjectNode first, ObjectNode later) {
    ObjectNode row = first.deepCopy();
    row.put("forks", first.path("forks").asInt() + later.path("forks").asInt());
    append(row.withObjectProperty("primaryMetric"), later.path("primaryMetric"), false);
    ObjectNode secondary = row.withObjectProperty("secondaryMetrics");
    for (Map.Entry<String, JsonNode> entry : later.path("secondaryMetrics").properties()) {
      if (secondary.get(entry.getKey()) instanceof ObjectNode metric) {
        append(metric, entry.getValue(), isSummed(entry.getKey(), metric));
      } else {
        secondary.set(entry.getKey(), entry.getValue().deepCopy());
      }
    }
    return row;
  }

  private static boolean isSummed(String name, JsonNode metric) {
    return name.equals("gc.time") || metric.path("scoreUnit").asText().matches("#|counts");
  }

  private static void append(ObjectNode metric, JsonNode later, boolean summed) {
    String field = metric.has("rawDataHistogram") ? "rawDataHistogram" : "rawData";
    ArrayNode forks = metric.withArrayProperty(field);
    later.path(field).forEach(fork -> forks.add(fork.<JsonNode>deepCopy()));
    score(metric, forks, summed);
  }

  /** Writes the figures that JMH derives from a metric's forks. */
  static void score(ObjectNode metric, ArrayNode forks, boolean summed) {
    MultisetStatistics all = pool(forks);
    double score = summed ? all.getSum() : all.getMean();
    double error = summed ? Double.NaN : all.getMeanErrorAt(CONFIDENCE);
    double reach = summed ? 0 : error;
    metric.set("score", number(score));
    metric.set("scoreError", number(error));
    metric.putArray("scoreConfidence").add(number(score - reach)).add(number(score + reach));
    ObjectNode percentiles = metric.putObject("scorePercentiles");
    PERCENTILES.forEach(p -> percentiles.set(p.toString(), number(all.getPercentile(p))));
  }

  private static MultisetStatistics pool(ArrayNode forks) {
    MultisetStatistics all = new MultisetStatistics();
    for (JsonNode fork : forks) {
      for (JsonNode iteration : fork) {
        if (iteration.isArray()) {
          iteration.forEach(bin -> all.addValue(JmhJson.number(bin.path(0)), bin.path(1).asLong()));
        } else {
          all.addValue(JmhJson.number(iteration), 1);
        }
      }
    }
    return all;
  }

  private static JsonNode number(double value) {
    if (Double.isInfinite(value)) {
      return TextNode.valueOf(value > 0 ? "+INF" : "-INF");
    }
    return Double.isNaN(value) ? TextNode.valueOf("NaN") : DoubleNode.valueOf(value);
  }
}
