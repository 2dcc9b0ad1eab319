package org.trihybrid.jmhtools.results;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads the files of JMH's {@code -rf csv} and {@code -rf scsv}, which hold no raw data. */
final class JmhCsv {
  /** A line with the columns Benchmark and Mode, in any place. The group is the delimiter. */
  private static final Pattern HEADER =
      Pattern.compile(
          "(?im)^(?=(?:.*[,;\t])?[ \"]*Benchmark[ \"]*(?:[,;\t]|$))"
              + "(?=(?:.*[,;\t])?[ \"]*Mode[ \"]*(?:[,;\t]|$))"
              + "(?: *\"[^\"]*\" *|[^,;\t\"]*)([,;\t])");

  private static final List<String> REQUIRED = List.of("threads", "score", "unit");
  private static final String PARAMETER = "param:";

  private final List<String> header;
  private final List<String> columns;
  private final LocalNumbers numbers = new LocalNumbers();
  private final List<ObjectNode> rows = new ArrayList<>();
  private final Map<RowKey, ObjectNode> latest = new HashMap<>();

  private JmhCsv(CSVRecord first) {
    header = first.toList();
    columns = header.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    for (String name : REQUIRED) {
      if (!columns.contains(name)) {
        throw new BadInputException(
            "the header has no column '" + name + "'; the file is cut off or is not JMH's");
      }
    }
  }

  static List<Row> parse(String text) {
    Matcher start = HEADER.matcher(text);
    if (!start.find()) {
      throw new BadInputException(
          "neither JSON nor CSV with JMH's header (Benchmark, Mode, ...); run JMH with -rf json");
    }
    List<CSVRecord> records = records(text.substring(start.start()), start.group(1));
    long skipped = text.substring(0, start.start()).lines().count();
    JmhCsv table = new JmhCsv(records.get(0));
    for (CSVRecord line : records.subList(1, records.size())) {
      try {
        table.add(line);
      } catch (BadInputException e) {
        throw new BadInputException(
            "line " + (skipped + line.getRecordNumber()) + ": " + e.getMessage(), e);
      }
    }
    if (table.rows.isEmpty()) {
      throw new BadInputException("no results; run JMH with -foe true to see what failed");
    }
    return table.rows.stream().map(JmhJson::row).toList();
  }

  private static List<CSVRecord> records(String text, String delimiter) {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      return parser.getRecords();
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          "the CSV is cut off or wrongly quoted (" + e.getMessage() + "); copy it again", e);
    }
  }

  /** A secondary metric has a line of its own, named {@code benchmark:metric}, after its row's. */
  private void add(CSVRecord line) {
    // Files that were joined end to end repeat the header.
    if (line.stream().allMatch(String::isBlank) || line.toList().equals(header)) {
      return;
    }
    if (line.size() != header.size()) {
      throw new BadInputException(
          line.size()
              + " fields for "
              + header.size()
              + " columns; the file is cut off or was edited, so copy it again");
    }
    List<String> name = List.of(cell(line, "benchmark").split(":", 2));
    ObjectNode row = row(name.get(0), line);
    RowKey key = JmhJson.row(row).key();
    ObjectNode owner = latest.get(key);
    if (name.size() == 1) {
      rows.add(row);
      latest.put(key, row);
    } else if (owner == null) {
      throw new BadInputException("the metric " + name.get(1) + " comes before its benchmark");
    } else {
      owner.withObjectProperty("secondaryMetrics").set(name.get(1), row.get("primaryMetric"));
    }
  }

  private ObjectNode row(String benchmark, CSVRecord line) {
    ObjectNode row = JsonNodeFactory.instance.objectNode();
    row.put("benchmark", benchmark).put("mode", cell(line, "mode"));
    row.put("threads", (int) numbers.parse(cell(line, "threads")));
    for (int c = 0; c < columns.size(); c++) {
      // An empty cell is a parameter of another benchmark.
      if (columns.get(c).startsWith(PARAMETER) && !line.get(c).isEmpty()) {
        String name = header.get(c).substring(PARAMETER.length()).strip();
        row.withObjectProperty("params").put(name, line.get(c));
      }
    }
    row.putObject("primaryMetric")
        .put("score", numbers.parse(cell(line, "score")))
        .put("scoreUnit", cell(line, "unit"));
    return row;
  }

  private String cell(CSVRecord line, String column) {
    return line.get(columns.indexOf(column)).strip();
  }
}
