package org.trihybrid.jmhtools.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.report.internal.Interval;
import org.trihybrid.report.internal.Table;

/** Every row of a study with unrounded numbers, and a column for each parameter. */
final class Spreadsheet {
  private static final List<String> FIGURES =
      List.of(
          "us_per_op",
          "us_low",
          "us_high",
          "bytes_per_op",
          "objective",
          "iterations",
          "ratio_to_leader",
          "ratio_low",
          "ratio_high");
  private static final Interval UNKNOWN = new Interval(Double.NaN, Double.NaN, Double.NaN);

  private Spreadsheet() {}

  static Table of(
      List<Row> rows,
      List<Question> questions,
      List<Vocabulary.Answer> further,
      Map<String, String> columns) {
    Map<RowKey, Double> seconds = new HashMap<>();
    Map<RowKey, Interval> ratios = new HashMap<>();
    for (Vocabulary.Answer answer : further) {
      answer
          .standings()
          .byTime()
          .forEach(row -> seconds.put(row.key(), answer.standings().seconds(row)));
    }
    for (Question question : questions) {
      for (Row row : question.standings().byTime()) {
        seconds.put(row.key(), question.standings().seconds(row));
        ratios.put(row.key(), question.advice().gap(row).ratio());
      }
    }
    List<String> names =
        rows.stream()
            .flatMap(r -> r.key().parameters().keySet().stream())
            .distinct()
            .sorted()
            .toList();
    List<String> header = new ArrayList<>(List.of("benchmark", "mode", "threads", "forks"));
    names.forEach(name -> header.add("param_" + name));
    header.addAll(FIGURES);
    header.addAll(columns.keySet());
    Table table = new Table(header);
    for (Row row : rows) {
      RowKey key = row.key();
      List<String> cells = new ArrayList<>(List.of(key.benchmark(), key.mode()));
      cells.addAll(List.of(Integer.toString(key.threads()), Integer.toString(row.forks())));
      names.forEach(name -> cells.add(key.parameter(name)));
      figures(
              row,
              seconds.computeIfAbsent(key, k -> Evidence.alone(row)),
              ratios.getOrDefault(key, UNKNOWN))
          .forEach(value -> cells.add(cell(value)));
      columns.values().forEach(metric -> cells.add(cell(row.secondaryMean(metric))));
      table.add(cells);
    }
    return table;
  }

  /** A time's limits come from the spread of its own forks, with the machine's changes in it. */
  private static DoubleStream figures(Row row, double seconds, Interval ratio) {
    Interval spread = useful(row.time().interval());
    return DoubleStream.of(
        1e6 * seconds,
        1e6 * seconds * spread.low() / spread.value(),
        1e6 * seconds * spread.high() / spread.value(),
        row.secondaryMean(Row.ALLOCATION),
        Rows.objective(row),
        row.secondaryMean("iterations"),
        ratio.value(),
        useful(ratio).low(),
        useful(ratio).high());
  }

  private static String cell(double value) {
    return Double.isFinite(value) ? Double.toString(value) : "";
  }

  private static Interval useful(Interval interval) {
    return TimeGap.isUseful(interval) ? interval : UNKNOWN;
  }
}
