package org.trihybrid.jmhtools.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.trihybrid.jmhtools.forks.Totals;
import org.trihybrid.jmhtools.pairs.BlindSpots;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.text.Numbers;
import org.trihybrid.jmhtools.text.Words;
import org.trihybrid.report.internal.Table;

/** The parts of a report that state what was measured, and where. */
public final class Evidence {
  /** Another measure of a time is worth a remark once it differs by this share. */
  private static final double NOTABLE = 0.2;

  private Evidence() {}

  /** Returns the rows' time, forks, allocation and objective. */
  public static Table details(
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
  public static List<String> remarks(List<Row> rows, Function<Row, String> name) {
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
    List<String> uncollected = rows.stream().filter(Evidence::lacksCollections).map(name).toList();
    if (!uncollected.isEmpty()) {
      warnings.add(
          "No collection fell in the time watched for "
              + Words.list(uncollected, "and")
              + ", so the collector's cost may be missed.");
    }
    return warnings;
  }

  private static boolean lacksCollections(Row row) {
    return row.secondaryMean(Totals.COLLECTOR) == 0
        && !row.key().isSingleShot()
        && Totals.isMuch(row.secondaryMean(Row.ALLOCATION), row.time().mean());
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
                        .formatted(Numbers.time(least))
                    + " "
                    + BlindSpots.COLD_CACHES);
  }

  /** Returns the rows that are compared with no other. */
  static Section others(List<Row> rows, Vocabulary words) {
    Function<Row, String> name = row -> words.problem(row.key());
    return new Section(
        "Other measurements",
        remarks(rows, name),
        details(rows, Evidence::alone, "Measured", name));
  }

  static double alone(Row row) {
    return new Standings(List.of(row)).seconds(row);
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
    List<String> jvms =
        study.rows().stream()
            .flatMap(row -> Stream.ofNullable(row.machine().facts().get("jvm")))
            .distinct()
            .toList();
    String when =
        dates.isEmpty() || dates.contains("")
            ? "Measured on a date that the file does not give"
            : "Measured on " + Words.list(dates, "and");
    String cores = "1".equals(facts.get("cores")) ? "one core" : facts.get("cores") + " cores";
    return when
        + (facts.containsKey("cpu") ? ", on " + cores + " of " + facts.get("cpu") : "")
        + (jvms.isEmpty() ? "" : ", with " + Words.list(jvms, "and"))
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
        .filter(fact -> !fact.getKey().equals(Check.PARAMETER))
        .distinct()
        .forEach(f -> table.add(f.getKey(), f.getValue().isEmpty() ? "none" : f.getValue()));
    return new Section("To measure this again", List.of(), table);
  }
}
