package org.trihybrid.jmhtools.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Where a row was measured. A plain JMH file gives only {@code jvm} and {@code flags}; {@link
 * ThisMachine} gives the rest.
 */
public record Machine(Map<String, String> facts) {
  static final String FIELD = "machine";
  private static final int FORMAT = 1;

  public Machine {
    facts = Collections.unmodifiableMap(new LinkedHashMap<>(facts));
  }

  /** Returns a fact, or "unknown". */
  public String fact(String name) {
    return facts.getOrDefault(name, "unknown");
  }

  /** Returns this record with one fact set. */
  public Machine with(String name, String value) {
    Map<String, String> changed = new LinkedHashMap<>(facts);
    changed.put(name, value);
    return new Machine(changed);
  }

  /** Returns the named facts on one line. */
  public String summary(List<String> names) {
    return names.stream()
        .map(name -> name + ": " + (fact(name).isEmpty() ? "none" : fact(name)))
        .collect(Collectors.joining("; "));
  }

  static Machine of(JsonNode row) {
    Map<String, String> facts = new LinkedHashMap<>();
    JsonNode stored = row.path(FIELD);
    if (stored.has("format")) {
      JmhJson.requireFormat(stored, FIELD, FORMAT);
      stored.properties().forEach(fact -> facts.put(fact.getKey(), fact.getValue().asText()));
      facts.remove("format");
    } else if (row.has("jdkVersion")) {
      List<String> flags = new ArrayList<>();
      row.path("jvmArgs").forEach(flag -> flags.add(flag.asText()));
      String version = row.path("vmVersion").asText(row.path("jdkVersion").asText());
      facts.put("jvm", (row.path("vmName").asText() + " " + version).strip());
      facts.put("flags", String.join(" ", flags));
    }
    return new Machine(facts);
  }

  ObjectNode toJson() {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("format", FORMAT);
    facts.forEach(json::put);
    return json;
  }
}
