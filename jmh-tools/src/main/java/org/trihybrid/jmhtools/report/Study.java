package org.trihybrid.jmhtools.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.results.JmhJson;
import org.trihybrid.jmhtools.results.ResultFiles;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.results.RowKey;

/**
 * All that a report is made from. It is stored as JMH JSON, with what belongs to no row in an extra
 * field of the first.
 *
 * @param sittings the commands that measured it, in order; none for a plain JMH file
 * @param omissions why a row is missing or short of forks, by what is missing
 */
public record Study(
    List<Row> rows, List<Sitting> sittings, List<Check> checks, Map<String, String> omissions) {
  private static final String FIELD = "study";
  private static final int FORMAT = 2;
  private static final JsonMapper MAPPER =
      JsonMapper.builder().enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES).build();

  /** One run of the command, on a date such as 2026-12-31. The date is empty if it is not known. */
  public record Sitting(String date, String command) {}

  record Stored(
      int format, List<Sitting> sittings, List<Check> checks, Map<String, String> omissions) {}

  /** Reads a stored study, or any JMH result file. */
  public static Study read(Path file) {
    List<Row> rows = ResultFiles.read(file);
    requireReportable(file, rows);
    JsonNode json = rows.get(0).json().path(FIELD);
    if (json.isMissingNode()) {
      return new Study(rows, List.of(), List.of(), Map.of());
    }
    json = migrate(json);
    JmhJson.requireFormat(json, FIELD, FORMAT);
    try {
      Stored stored = MAPPER.treeToValue(json, Stored.class);
      return new Study(rows, stored.sittings(), stored.checks(), stored.omissions());
    } catch (JsonProcessingException e) {
      throw new BadInputException(file + ": damaged study record: " + e.getOriginalMessage(), e);
    }
  }

  /** Stores a study that has at least one row. */
  public void write(Path file) throws IOException {
    List<Row> stored = new ArrayList<>(rows);
    JsonNode json = MAPPER.valueToTree(new Stored(FORMAT, sittings, checks, omissions));
    stored.set(0, rows.get(0).with(FIELD, json));
    JmhJson.write(file, stored);
  }

  /** Format 1 holds only the last command, and no date. */
  private static JsonNode migrate(JsonNode stored) {
    if (stored.path("format").asInt() != 1) {
      return stored;
    }
    ObjectNode json = stored.deepCopy();
    json.putArray("sittings").addObject().put("date", "").set("command", json.remove("command"));
    return json.put("format", FORMAT);
  }

  private static void requireReportable(Path file, List<Row> rows) {
    Map<RowKey, Row> seen = new LinkedHashMap<>();
    for (Row row : rows) {
      if (seen.put(row.key(), row) != null) {
        throw new BadInputException(file + " holds " + row.key().label() + " twice; keep one");
      }
      HeatRecord.of(row);
      for (double seconds : row.time().values()) {
        if (!(seconds > 0 && Double.isFinite(seconds))) {
          throw new BadInputException(
              file + ": " + row.key().label() + " takes " + seconds + " s; measure it again");
        }
      }
    }
  }
}
