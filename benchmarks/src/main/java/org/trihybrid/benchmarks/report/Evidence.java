package org.trihybrid.benchmarks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.trihybrid.benchmarks.results.Interval;
import org.trihybrid.benchmarks.results.Row;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.text.Numbers;
import org.trihybrid.benchmarks.text.Table;

/** The sections that state what was measured, and where. */
final class Evidence {
  private Evidence() {}

  /** Returns a section for each benchmark, with time, allocation and objective. */
  static List<Section> measurements(List<Row> rows) {
    List<Section> sections = new ArrayList<>();
    for (List<Row> suite : Rows.group(rows, row -> row.key().benchmark()).values()) {
      Table table =
          new Table(
              "Problem",
              "Choice",
              "Time",
              "95 % interval",
              "Relative",
              "Forks",
              "Bytes/op",
              "Objective");
      Rows.group(suite, Rows::problem).values().forEach(problem -> addProblem(table, problem));
      sections.add(new Section(suite.get(0).key().shortName(), "", table));
    }
    return sections;
  }

  static Section accuracy(Study study) {
    Table table = new Table("Backend", "Residual", "Checked solves", "Timed solves", "Library");
    Map<String, List<Row>> byBackend =
        Rows.group(study.rows(), row -> row.key().parameter(Rows.BACKEND));
    Map<RowKey, Row> index = Rows.index(study.rows());
    byBackend.remove("");
    for (Map.Entry<String, List<Row>> backend : byBackend.entrySet()) {
      Check check =
          study.checks().stream()
              .filter(c -> c.backend().equals(backend.getKey()))
              .findFirst()
              .orElse(Check.failed(backend.getKey(), "not checked"));
      table.add(
          backend.getKey(),
          Numbers.scientific(check.residual()),
          Numbers.scientific(check.deviation()),
          Numbers.scientific(deviation(backend.getValue(), index)),
          backend.getValue().get(0).machine().fact(Rows.BACKEND));
    }
    return new Section(
        "Accuracy",
        "The largest relative residual of the linear algebra, then the largest relative distance from builtin's objective.",
        table);
  }

  static Section omissions(Study study) {
    Table table = new Table("What", "Why");
    study.checks().stream()
        .filter(check -> !check.passed())
        .forEach(check -> table.add(check.backend(), check.fault()));
    study.omissions().forEach(table::add);
    return new Section("Left out", "", table);
  }

  static Section machine(Study study) {
    Table table = new Table("Fact", "Value");
    study.rows().stream()
        .flatMap(row -> row.machine().facts().entrySet().stream())
        .filter(fact -> !fact.getKey().equals(Rows.BACKEND))
        .distinct()
        .forEach(f -> table.add(f.getKey(), f.getValue().isEmpty() ? "none" : f.getValue()));
    if (!study.command().isEmpty()) {
      table.add("command", study.command());
    }
    return new Section("Machine", "", table);
  }

  /** Returns every row with unrounded numbers, and a column for each parameter. */
  static Table spreadsheet(List<Row> rows) {
    List<String> names =
        rows.stream()
            .flatMap(r -> r.key().parameters().keySet().stream())
            .distinct()
            .sorted()
            .toList();
    List<String> header = new ArrayList<>(List.of("benchmark", "mode", "threads", "forks"));
    names.forEach(name -> header.add("param_" + name));
    header.addAll(
        List.of("us_per_op", "us_low", "us_high", "bytes_per_op", "objective", "iterations"));
    Table table = new Table(header);
    for (Row row : rows) {
      RowKey key = row.key();
      List<String> cells = new ArrayList<>(List.of(key.benchmark(), key.mode()));
      cells.addAll(List.of(Integer.toString(key.threads()), Integer.toString(row.forks())));
      names.forEach(name -> cells.add(key.parameter(name)));
      Interval time = row.time().interval();
      DoubleStream.of(
              1e6 * time.value(),
              1e6 * time.low(),
              1e6 * time.high(),
              row.secondaryMean(Row.ALLOCATION),
              Rows.objective(row),
              row.secondaryMean("iterations"))
          .forEach(value -> cells.add(Double.isFinite(value) ? Double.toString(value) : ""));
      table.add(cells);
    }
    return table;
  }

  private static void addProblem(Table table, List<Row> rows) {
    double fastest = rows.stream().mapToDouble(row -> row.time().mean()).min().orElseThrow();
    for (Row row : rows) {
      Interval time = row.time().interval();
      double bytes = row.secondaryMean(Row.ALLOCATION);
      table.add(
          Rows.problem(row).settings(),
          Rows.choice(row),
          Numbers.time(time.value()),
          Numbers.timeRange(time.low(), time.high(), time.value()),
          Numbers.digits(time.value() / fastest, 3),
          Integer.toString(row.forks()),
          Double.isFinite(bytes) ? Long.toString(Math.round(bytes)) : "-",
          Numbers.digits(Rows.objective(row), 5));
    }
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
