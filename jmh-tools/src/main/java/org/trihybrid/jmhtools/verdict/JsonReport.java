package org.trihybrid.jmhtools.verdict;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.report.internal.Interval;

/** An outcome for programs. A number that is unknown or infinite is null. */
public final class JsonReport {
  private static final int FORMAT = 1;

  private JsonReport() {}

  /** Returns the start of any command's report. */
  public static ObjectNode start(String command, String verdict, int exitCode) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("format", FORMAT)
        .put("command", command)
        .put("verdict", verdict)
        .put("exitCode", exitCode);
  }

  /** Adds what identifies a row. */
  public static void putKey(ObjectNode json, RowKey key) {
    json.put("benchmark", key.benchmark()).put("mode", key.mode()).put("threads", key.threads());
    key.parameters().forEach(json.putObject("params")::put);
  }

  /** Adds a ratio and its limits. */
  public static void putRatio(ObjectNode json, Interval ratio) {
    put(json, "ratio", ratio.value());
    put(json, "low", ratio.low());
    put(json, "high", ratio.high());
  }

  static String render(String command, Outcome outcome) {
    ObjectNode json = start(command, word(outcome.verdict()), outcome.verdict().exitCode());
    Summary summary = new Summary(outcome);
    json.put("headline", summary.headline());
    ArrayNode rows = json.putArray("rows");
    outcome.findings().stream()
        .map(Finding::row)
        .distinct()
        .forEach(label -> row(rows.addObject(), label, outcome));
    ArrayNode notes = json.putArray("notes");
    outcome.advice().forEach(notes::add);
    outcome.notes().forEach(notes::add);
    return json.toPrettyString() + "\n";
  }

  private static void row(ObjectNode json, String label, Outcome outcome) {
    List<Finding> findings =
        outcome.findings().stream().filter(f -> f.row().equals(label)).toList();
    json.put("row", label).put("verdict", word(new Outcome(findings, List.of()).verdict()));
    RowOrigin origin = outcome.origins().get(label);
    if (origin != null) {
      putKey(json, origin.key());
      ObjectNode jvms = json.putObject("jvms");
      jvm(jvms.putObject("baseline"), origin.baseline());
      jvm(jvms.putObject("current"), origin.current());
    }
    ArrayNode judged = json.putArray("findings");
    findings.forEach(f -> finding(judged.addObject(), f).put("verdict", word(f.verdict())));
    ArrayNode unjudged = json.putArray("unjudged");
    outcome.unjudged().stream()
        .filter(f -> f.row().equals(label))
        .forEach(f -> finding(unjudged.addObject(), f));
    ArrayNode causes = json.putArray("explanations");
    outcome.explanations().stream()
        .filter(cause -> cause.row().equals(label))
        .forEach(cause -> explanation(causes.addObject(), cause));
  }

  private static void jvm(ObjectNode json, RowOrigin.Jvm jvm) {
    json.put("name", jvm.name()).put("flags", jvm.flags());
  }

  private static ObjectNode finding(ObjectNode json, Finding finding) {
    json.put("of", finding.name()).put("unit", unit(finding.quantity(), finding.unit()));
    put(json, "baseline", finding.base());
    put(json, "current", finding.current());
    putRatio(json, finding.ratio());
    return json.put("forks", finding.forks()).put("reason", finding.reason());
  }

  private static void explanation(ObjectNode json, Explanation cause) {
    json.put("of", cause.quantity().word()).put("unit", unit(cause.quantity(), ""));
    ArrayNode methods = json.put("summary", cause.summary()).putArray("methods");
    for (Explanation.Method method : cause.methods()) {
      ObjectNode entry = methods.addObject().put("name", method.name());
      entry.put("caller", method.caller()).put("detail", method.detail());
      put(entry, "baseline", method.base());
      put(entry, "current", method.current());
      put(entry, "error", method.error());
    }
  }

  private static String unit(Quantity quantity, String otherwise) {
    return quantity == Quantity.TIME
        ? "s/op"
        : quantity == Quantity.ALLOCATION ? "B/op" : otherwise;
  }

  private static String word(Verdict verdict) {
    return verdict.name().toLowerCase(Locale.ROOT);
  }

  private static void put(ObjectNode json, String name, double value) {
    json.put(name, Double.isFinite(value) ? Double.valueOf(value) : null);
  }
}
