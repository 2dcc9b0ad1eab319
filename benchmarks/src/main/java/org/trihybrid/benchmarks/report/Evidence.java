package org.trihybrid.benchmarks.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.trihybrid.benchmarks.forks.Totals;
import org.trihybrid.benchmarks.results.Row;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.text.Numbers;
import org.trihybrid.report.internal.Table;

/** The parts of a report that state what was measured, and where. */
final class Evidence {
  /** Another measure of a time is worth a remark once it differs by this share. */
  private static final double NOTABLE = 0.2;

  private Evidence() {}

  /** Returns the rows' time, forks, allocation and objective. */
  static Table details(
      List<Row> rows, ToDoubleFunction<Row> seconds, String heading, Function<Row, String> name) {
    Table table = new Table(heading, "Time", "Forks", "Bytes", "Objective");
    for (Row row : rows) {
      double bytes = row.secondaryMean(Row.ALLOCATION);
      table.add(
          name.apply(row),
          Numbers.time(seconds.applyAsDouble(row)),
          Integer.toString(row.forks()),
          Double.isFinite(bytes) ? Long.toString(Math.round(bytes)) : "-",
          Numbers.digits(Rows.objective(row), 5));
    }
    return table;
  }

  /** Returns what the rows' times leave unsaid: forks that never settled, and where time went. */
  static List<String> remarks(List<Row> rows, Function<Row, String> name) {
    List<String> warnings = new ArrayList<>();
    for (Row row : rows) {
      int forks = HeatRecord.of(row).unsteady();
      if (forks > 0 && 2 * forks >= row.forks()) {
        warnings.add(
            "The time of %s never settled in %d of %d forks, so it may be too long."
                .formatted(name.apply(row), forks, row.forks()));
      }
      warnings.addAll(otherTimes(row, name.apply(row)));
    }
    return warnings;
  }

  private static List<String> otherTimes(Row row, String name) {
    ToDoubleFunction<String> share = metric -> row.secondaryMean(metric) / 1e6 / row.time().mean();
    double collector = share.applyAsDouble(Totals.COLLECTOR);
    double processor = share.applyAsDouble(Totals.PROCESSOR);
    double typical = share.applyAsDouble(HeatRecord.TYPICAL);
    List<String> lines = new ArrayList<>();
    if (collector > NOTABLE / 4) {
      lines.add(
          "The collector's pauses take %d %% of the time of %s."
              .formatted(Math.round(100 * collector), name));
    }
    if (typical < 1 - NOTABLE) {
      lines.add(
          "The typical call of %s takes only %d %% of its mean time."
              .formatted(name, Math.round(100 * typical)));
    }
    if (processor > 1 + NOTABLE) {
      lines.add("On average %s keeps %s cores busy.".formatted(name, Numbers.digits(processor, 2)));
    }
    return lines;
  }

  /** Returns a sentence on how long the forks were watched, if the file says. */
  static Optional<String> window(Study study) {
    return study.rows().stream()
        .flatMap(row -> row.metric(HeatRecord.WINDOW).stream())
        .filter(window -> window.unit().equals("s"))
        .flatMap(window -> DoubleStream.of(window.values()).boxed())
        .min(Comparator.naturalOrder())
        .map(
            least ->
                "Each fork was watched for at least %s. A cost that comes less often may be missed; --fork-time watches longer."
                    .formatted(Numbers.time(least)));
  }

  /** Returns the rows that are compared with no other. */
  static Section others(List<Row> rows) {
    Function<Row, String> name = row -> Wording.problem(row.key());
    return new Section(
        "Other measurements",
        remarks(rows, name),
        details(rows, Evidence::alone, "Measured", name));
  }

  static double alone(Row row) {
    return new Standings(List.of(row)).seconds(row);
  }

  static Section backends(Study study) {
    Table table = new Table("Backend", "What it is", "Its answers");
    Map<RowKey, Row> index = study.rows().stream().collect(Collectors.toMap(Row::key, row -> row));
    Map<String, List<Row>> byBackend =
        Rows.group(study.rows(), row -> row.key().parameter(Rows.BACKEND));
    byBackend.remove("");
    byBackend.forEach(
        (name, rows) -> {
          String library = rows.get(0).machine().facts().get(Rows.BACKEND);
          String what = Wording.backend(name) + (library == null ? "" : " Here: " + library + ".");
          table.add(name, what.strip(), accuracy(study, name, deviation(rows, index)));
        });
    return new Section("The backends", List.of(), table);
  }

  static Section omissions(Study study) {
    Table table = new Table("What", "Why");
    study.checks().stream()
        .filter(check -> !check.passed())
        .forEach(check -> table.add(check.backend(), check.fault()));
    study.omissions().forEach(table::add);
    return new Section("Left out", List.of(), table);
  }

  /** Returns when and where the study was measured, as far as its file says. */
  static String origin(Study study) {
    Map<String, String> facts = study.rows().get(0).machine().facts();
    List<String> dates = study.sittings().stream().map(Study.Sitting::date).distinct().toList();
    String when =
        dates.isEmpty() || dates.contains("")
            ? "Measured on a date that the file does not give"
            : "Measured on " + Wording.list(dates, "and");
    String cores = "1".equals(facts.get("cores")) ? "one core" : facts.get("cores") + " cores";
    return when
        + (facts.containsKey("cpu") ? ", on " + cores + " of " + facts.get("cpu") : "")
        + (facts.containsKey("jvm") ? ", with " + facts.get("jvm") : "")
        + ".";
  }

  static Section machine(Study study) {
    Table table = new Table("Fact", "Value");
    study.sittings().stream()
        .map(Study.Sitting::command)
        .distinct()
        .forEach(command -> table.add("command", command));
    study.rows().stream()
        .flatMap(row -> row.machine().facts().entrySet().stream())
        .filter(fact -> !fact.getKey().equals(Rows.BACKEND))
        .distinct()
        .forEach(f -> table.add(f.getKey(), f.getValue().isEmpty() ? "none" : f.getValue()));
    return new Section("To measure this again", List.of(), table);
  }

  private static String accuracy(Study study, String backend, double timed) {
    List<String> parts = new ArrayList<>();
    double deviation = timed;
    for (Check check : study.checks()) {
      if (check.backend().equals(backend) && check.passed()) {
        parts.add("Residuals are at most " + Numbers.scientific(check.residual()) + ".");
        deviation = Double.isNaN(timed) ? check.deviation() : Math.max(timed, check.deviation());
      }
    }
    if (Double.isFinite(deviation) && !backend.equals(Rows.BUILTIN)) {
      parts.add("Objectives are within " + Numbers.scientific(deviation) + " of builtin's.");
    }
    return parts.isEmpty() ? "Not checked." : String.join(" ", parts);
  }

  private static double deviation(List<Row> rows, Map<RowKey, Row> index) {
    DoubleStream.Builder distances = DoubleStream.builder();
    for (Row row : rows) {
      Row builtin = index.get(row.key().with(Rows.BACKEND, Rows.BUILTIN));
      if (builtin != null && builtin.secondary().containsKey(Row.OBJECTIVE)) {
        distances.add(Math.abs(Rows.objective(row) / Rows.objective(builtin) - 1));
      }
    }
    return distances.build().max().orElse(Double.NaN);
  }
}
