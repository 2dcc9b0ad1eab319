package org.trihybrid.jmhtools.results;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.GZIPInputStream;

/** Rows for tests. */
public final class Samples {
  /** Has a folder for each release. */
  public static final Path RELEASED = Path.of("../config/released");

  private static final ObjectMapper MAPPER = new ObjectMapper();

  private Samples() {}

  /** Returns an average-time key from settings such as "backend=ejml ports=8". */
  public static RowKey key(String benchmark, String settings) {
    Map<String, String> parameters = new HashMap<>();
    for (String setting : settings.split(" ")) {
      String[] pair = setting.split("=", 2);
      parameters.put(pair[0], pair[1]);
    }
    return new RowKey("suites." + benchmark, "avgt", 1, parameters);
  }

  /** Returns a row with the given microseconds in each fork, over two iterations. */
  public static Row row(RowKey key, double objective, double... forks) {
    ObjectNode json = MAPPER.createObjectNode();
    json.put("benchmark", key.benchmark()).put("mode", key.mode()).put("forks", forks.length);
    json.set("params", MAPPER.valueToTree(key.parameters()));
    json.set("primaryMetric", metric("us/op", forks));
    double[] objectives = Arrays.stream(forks).map(fork -> objective).toArray();
    json.putObject("secondaryMetrics").set(Row.OBJECTIVE, metric("#", objectives));
    return JmhJson.row(json);
  }

  /** Copies a resource of the tests into a directory. */
  public static Path resource(String name, Path directory) throws IOException {
    Path file = directory.resolve(Path.of(name).getFileName());
    try (InputStream in = Samples.class.getResourceAsStream("/org/trihybrid/jmhtools/" + name)) {
      Files.copy(in, file);
    }
    return file;
  }

  /** Unpacks a file that a release stored, such as "0dfbb99/study.json", into a directory. */
  public static Path released(String name, Path directory) throws IOException {
    Path file = directory.resolve(Path.of(name).getFileName());
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(RELEASED.resolve(name + ".gz")))) {
      Files.copy(in, file);
    }
    return file;
  }

  private static ObjectNode metric(String unit, double[] forks) {
    ObjectNode json = MAPPER.createObjectNode().put("scoreUnit", unit);
    double sum = Arrays.stream(forks).sum();
    json.put("score", unit.equals("#") ? 2 * sum : sum / forks.length);
    ArrayNode raw = json.putArray("rawData");
    Arrays.stream(forks).forEach(value -> raw.addArray().add(value).add(value));
    return json;
  }
}
