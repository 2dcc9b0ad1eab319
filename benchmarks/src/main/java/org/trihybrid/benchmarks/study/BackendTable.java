package org.trihybrid.benchmarks.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.trihybrid.jmhtools.report.Check;
import org.trihybrid.jmhtools.report.Rows;
import org.trihybrid.jmhtools.report.Section;
import org.trihybrid.jmhtools.report.Study;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.text.Numbers;
import org.trihybrid.report.internal.Table;

/** The part of a report that says what each backend is, and how right its answers were. */
final class BackendTable {
  private static final Map<String, String> BACKENDS =
      Map.of(
          KitVocabulary.BUILTIN,
          "The default, which needs no library.",
          "ejml",
          "A matrix library in Java, made for small matrices.",
          "commons-math",
          "A general mathematics library in Java.",
          "jblas",
          "An older native BLAS and LAPACK, which copies its operands at each call.",
          "openblas",
          "A current native BLAS, with LAPACK's complex routines.");

  private BackendTable() {}

  static Section of(Study study) {
    Table table = new Table("Backend", "What it is", "Its answers");
    Map<RowKey, Row> index = study.rows().stream().collect(Collectors.toMap(Row::key, row -> row));
    Map<String, List<Row>> byBackend =
        Rows.group(study.rows(), row -> row.key().parameter(KitVocabulary.BACKEND));
    byBackend.remove("");
    byBackend.forEach(
        (name, rows) -> {
          String library = rows.get(0).machine().facts().get(KitVocabulary.BACKEND);
          String what =
              BACKENDS.getOrDefault(name, "") + (library == null ? "" : " Here: " + library + ".");
          table.add(name, what.strip(), accuracy(study, name, deviation(rows, index)));
        });
    return new Section("The backends", List.of(), table);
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
    if (Double.isFinite(deviation) && !backend.equals(KitVocabulary.BUILTIN)) {
      parts.add("Objectives are within " + Numbers.scientific(deviation) + " of builtin's.");
    }
    return parts.isEmpty() ? "Not checked." : String.join(" ", parts);
  }

  private static double deviation(List<Row> rows, Map<RowKey, Row> index) {
    DoubleStream.Builder distances = DoubleStream.builder();
    for (Row row : rows) {
      Row builtin = index.get(row.key().with(KitVocabulary.BACKEND, KitVocabulary.BUILTIN));
      if (builtin != null && builtin.secondary().containsKey(Row.OBJECTIVE)) {
        distances.add(Math.abs(Rows.objective(row) / Rows.objective(builtin) - 1));
      }
    }
    return distances.build().max().orElse(Double.NaN);
  }
}
