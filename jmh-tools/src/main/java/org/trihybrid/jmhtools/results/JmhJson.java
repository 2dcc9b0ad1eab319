package org.trihybrid.jmhtools.results;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trihybrid.report.internal.files.AtomicFile;

/** Reads and writes the files of JMH's {@code -rf json}. */
public final class JmhJson {
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private JmhJson() {}

  /** Replaces the file in one step. {@link Row#merge} first joins the forks of a row. */
  public static void write(Path file, Collection<Row> rows) throws IOException {
    List<ObjectNode> json = rows.stream().map(Row::json).toList();
    AtomicFile.write(file, MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(json) + "\n");
  }

  /** Returns the row of JSON whose metrics have only their units and raw data. */
  public static Row scored(ObjectNode json) {
    for (JsonNode raw : json.findParents("rawData")) {
      ObjectNode metric = (ObjectNode) raw;
      Merging.score(metric, metric.withArrayProperty("rawData"), false);
    }
    return row(json);
  }

  /** Refuses an extra field that was stored in a format that this version does not know. */
  public static void requireFormat(JsonNode field, String name, int format) {
    if (field.path("format").asInt() != format) {
      throw new BadInputException(
          "the "
              + name
              + " record has format "
              + field.path("format")
              + ", but this version reads "
              + format
              + "; use the version that wrote it");
    }
  }

  static List<Row> parse(String text) {
    try {
      return rows(MAPPER.readTree(text));
    } catch (JsonProcessingException e) {
      if (e instanceof JsonEOFException || endsEarly(e, text)) {
        throw new BadInputException("the JSON is cut off; copy or measure it again", e);
      }
      JsonLocation at = e.getLocation();
      throw new BadInputException(
          "not JSON"
              + (at == null ? "" : " at line " + at.getLineNr())
              + " ("
              + e.getOriginalMessage()
              + "); run JMH with -rf json",
          e);
    }
  }

  /** A cut inside a number or after a comma is not reported as the end of the input. */
  private static boolean endsEarly(JsonProcessingException e, String text) {
    return e.getOriginalMessage().contains("end-of-input")
        || (text.startsWith("[")
            && !text.endsWith("]")
            && !(e instanceof MismatchedInputException));
  }

  private static List<Row> rows(JsonNode root) {
    if (!root.isArray()) {
      throw new BadInputException("not a list of JMH results; run JMH with -rf json");
    }
    if (root.isEmpty()) {
      throw new BadInputException("no results; run JMH with -foe true to see what failed");
    }
    List<Row> rows = new ArrayList<>();
    root.forEach(node -> rows.add(row(node)));
    return rows;
  }

  static Row row(JsonNode node) {
    if (!(node instanceof ObjectNode json)
        || !json.path("benchmark").isTextual()
        || !json.path("mode").isTextual()
        || !json.path("primaryMetric").has("score")) {
      throw new BadInputException("a row lacks JMH's benchmark, mode or primaryMetric.score");
    }
    Map<String, String> parameters = new HashMap<>();
    json.path("params")
        .properties()
        .forEach(p -> parameters.put(p.getKey(), p.getValue().asText()));
    Map<String, Metric> secondary = new HashMap<>();
    for (Map.Entry<String, JsonNode> entry : json.path("secondaryMetrics").properties()) {
      secondary.put(plainName(entry.getKey()), metric(entry.getValue()));
    }
    RowKey key =
        new RowKey(
            json.path("benchmark").asText(),
            json.path("mode").asText(),
            json.path("threads").asInt(1),
            parameters);
    return new Row(key, metric(json.path("primaryMetric")), secondary, Machine.of(json), json);
  }

  /**
   * Older JMH puts a dot before a profiler's metric, and the method's name and a dot before a
   * percentile. A wrong code page turns the dot into other characters.
   */
  private static String plainName(String name) {
    return name.replaceFirst("^[^\\p{ASCII}]+", "")
        .replaceFirst("[^:]*[^\\p{ASCII}](?=p[01]\\.\\d+$)", "");
  }

  private static Metric metric(JsonNode json) {
    List<List<Double>> forks = new ArrayList<>();
    for (JsonNode fork :
        json.has("rawData") ? json.path("rawData") : json.path("rawDataHistogram")) {
      List<Double> iterations = new ArrayList<>();
      for (JsonNode iteration : fork) {
        if (!iteration.isArray()) {
          iterations.add(number(iteration));
        } else if (!iteration.isEmpty()) {
          iterations.add(histogramMean(iteration));
        }
      }
      forks.add(iterations);
    }
    return new Metric(json.path("scoreUnit").asText(), number(json.path("score")), forks);
  }

  private static double histogramMean(JsonNode bins) {
    double sum = 0;
    double count = 0;
    for (JsonNode bin : bins) {
      sum += number(bin.path(0)) * number(bin.path(1));
      count += number(bin.path(1));
    }
    return sum / count;
  }

  static double number(JsonNode json) {
    if (json.isNumber()) {
      return json.doubleValue();
    }
    return switch (json.asText()) {
      case "NaN" -> Double.NaN;
      case "+INF" -> Double.POSITIVE_INFINITY;
      case "-INF" -> Double.NEGATIVE_INFINITY;
      default -> throw new BadInputException("'" + json + "' stands where JMH writes a number");
    };
  }
}
