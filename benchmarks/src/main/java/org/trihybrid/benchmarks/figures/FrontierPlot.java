package org.trihybrid.benchmarks.figures;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.trihybrid.report.internal.chart.Chart;
import org.trihybrid.report.internal.chart.Figure;
import org.trihybrid.report.internal.files.AtomicFile;

/** Draws quality against time at the paper's size, from the rows of {@link Frontier}. */
public final class FrontierPlot {
  private static final List<String> METHODS = List.of("fast", "wmmse", "ldtfp", "dqtfp");

  private FrontierPlot() {}

  /** Takes the CSV file, and the picture to write. */
  public static void main(String[] args) throws IOException {
    List<CSVRecord> rows;
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser parser = format.parse(Files.newBufferedReader(Path.of(args[0])))) {
      rows = where(where(parser.getRecords(), "ports", "8"), "users", "4");
    }
    List<Chart> panels = new ArrayList<>();
    for (String goal : List.of("se", "ee")) {
      String label =
          goal.equals("se") ? "Spectral efficiency (bit/s/Hz)" : "Energy efficiency (bit/s/Hz/W)";
      List<CSVRecord> row = where(rows, "goal", goal);
      panels.add(panel("Fully connected", label, where(row, "architecture", "fc")));
      panels.add(panel("Partially connected", label, where(row, "architecture", "pc")));
    }
    Path file = Path.of(args[1]);
    System.setProperty("java.awt.headless", "true");
    AtomicFile.write(file, stream -> Figure.forFile(file).write(panels, 2, stream));
  }

  private static Chart panel(String title, String label, List<CSVRecord> rows) {
    List<Chart.Series> curves = new ArrayList<>();
    for (String method : METHODS) {
      // More work is a higher effort, or a lower tolerance.
      double sign = method.equals("fast") ? 1 : -1;
      List<CSVRecord> points =
          where(rows, "method", method).stream()
              .sorted(Comparator.comparingDouble(row -> sign * number(row, "setting")))
              .toList();
      if (!points.isEmpty()) {
        String span =
            points.get(0).get("setting") + " to " + points.get(points.size() - 1).get("setting");
        curves.add(
            new Chart.Series(
                method.equals("fast")
                    ? "Our fast method, effort " + span
                    : "The paper's " + method.toUpperCase(Locale.ROOT) + ", tolerance " + span,
                Chart.Style.MARKED_LINE,
                METHODS.indexOf(method),
                points.stream().mapToDouble(row -> number(row, "milliseconds")).toArray(),
                points.stream().mapToDouble(row -> number(row, "objective")).toArray()));
      }
    }
    return new Chart(
        title + " (" + rows.get(0).get("channels") + " channels)",
        new Chart.Axis("Time for one design (ms)", 0.01, 2000, true),
        Chart.Axis.of(label),
        curves);
  }

  private static List<CSVRecord> where(List<CSVRecord> rows, String column, String value) {
    return rows.stream().filter(row -> row.get(column).equals(value)).toList();
  }

  private static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
