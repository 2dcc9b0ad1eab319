package org.trihybrid.jmhtools.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.results.JmhJson;
import org.trihybrid.jmhtools.results.Row;

/**
 * The heat of each of a row's forks, and whether the fork was steady. Forks of one heat took turns.
 * Each has one iteration, its total, or in older studies one for each turn, which pair up in order.
 * Both lists are empty for forks that did not take turns.
 */
public record HeatRecord(List<Integer> heats, List<Boolean> steady) {
  /** The record of a row before its first fork. */
  public static final HeatRecord NONE = new HeatRecord(List.of(), List.of());

  /** The secondary metric of a call's time in the median turn. */
  public static final String TYPICAL = "typical.time";

  /** The secondary metric of the time for which a fork was watched. */
  public static final String WINDOW = "window";

  private static final String FIELD = "turns";
  private static final int FORMAT = 1;

  /** Reads the record that a row carries. */
  public static HeatRecord of(Row row) {
    JsonNode json = row.json().path(FIELD);
    List<Integer> heats = new ArrayList<>();
    List<Boolean> steady = new ArrayList<>();
    if (!json.isMissingNode()) {
      JmhJson.requireFormat(json, FIELD, FORMAT);
      json.path("heats").forEach(heat -> heats.add(heat.asInt()));
      json.path("steady").forEach(flag -> steady.add(flag.asBoolean()));
      if (heats.size() != row.forks() || steady.size() != row.forks()) {
        throw new BadInputException(
            "the record of turns of " + row.key().label() + " does not match its forks");
      }
    }
    return new HeatRecord(heats, steady);
  }

  /** Returns the row with this record and one more fork's entry. */
  public Row extend(Row row, int heat, boolean wasSteady) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("format", FORMAT);
    heats.forEach(json.putArray("heats")::add);
    steady.forEach(json.putArray("steady")::add);
    json.withArrayProperty("heats").add(heat);
    json.withArrayProperty("steady").add(wasSteady);
    return row.with(FIELD, json);
  }

  int unsteady() {
    return Collections.frequency(steady, false);
  }
}
