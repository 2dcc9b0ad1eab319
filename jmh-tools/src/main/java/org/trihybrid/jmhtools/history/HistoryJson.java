package org.trihybrid.jmhtools.history;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trihybrid.jmhtools.projects.Repository;
import org.trihybrid.jmhtools.verdict.JsonReport;

/** A history's answer for programs. */
final class HistoryJson {
  private HistoryJson() {}

  static String render(HistoryReport report) {
    boolean changed = report.rows().stream().anyMatch(RowHistory::hasChanged);
    String verdict = !report.isAnswered() ? "inconclusive" : changed ? "changed" : "unchanged";
    ObjectNode json = JsonReport.start("history", verdict, report.exitCode());
    ArrayNode rows = json.put("headline", report.headline()).putArray("rows");
    report.rows().forEach(row -> row(rows.addObject(), row));
    report.limits().forEach(json.putArray("notes")::add);
    report.machines().forEach(json.putArray("machines")::add);
    return json.toPrettyString() + "\n";
  }

  private static void row(ObjectNode json, RowHistory row) {
    Timeline line = row.line;
    JsonReport.putKey(json.put("row", line.row.label()).put("verdict", row.verdict()), line.row);
    line.measured.stream()
        .flatMap(span -> line.link(span).takes().stream())
        .flatMap(take -> Stream.of(take.from(), take.to()))
        .map(fork -> fork.view().jvm())
        .distinct()
        .forEach(json.putArray("jvms")::add);
    spans(json.putArray("steps"), row.steps, row);
    spans(json.putArray("undecided"), row.undecided, row);
    drift(json, "drift", row.drift, row);
    drift(json, "driftWithoutSteps", row.creep().or(() -> row.drift), row);
    ArrayNode levels = json.putArray("levels");
    row.levels.forEach(
        (place, level) -> JsonReport.putRatio(commit(levels, line, place), level.ratio()));
    ArrayNode skipped = json.putArray("skipped");
    line.skipped.forEach((place, why) -> commit(skipped, line, place).put("reason", why));
  }

  private static void spans(ArrayNode list, List<Timeline.Span> spans, RowHistory row) {
    for (Timeline.Span span : spans) {
      ObjectNode json = commit(list, row.line, span.to());
      json.put("against", row.line.commits.get(span.from()).hash());
      JsonReport.putRatio(
          json.put("pairs", row.line.link(span).takes().size()), row.change(span).ratio());
    }
  }

  private static void drift(ObjectNode json, String name, Optional<Change> drift, RowHistory row) {
    json.putNull(name);
    drift.ifPresent(
        change ->
            JsonReport.putRatio(
                json.putObject(name).put("found", row.line.rule.isDrift(change)), change.ratio()));
  }

  private static ObjectNode commit(ArrayNode list, Timeline line, int place) {
    Repository.Commit commit = line.commits.get(place);
    return list.addObject().put("commit", commit.hash()).put("subject", commit.subject());
  }
}
