package org.trihybrid.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table of plain text. Each rendering escapes every cell, and sets numbers to the right. */
public final class Table {
  private static final Pattern NUMERIC =
      Pattern.compile("-?|(up to )?[-+]?\\d[\\d.eE+-]*( (to|\\+-) [\\d.-]+)?( \\S{1,2})?");

  private final List<String> header;
  private final List<List<String>> rows = new ArrayList<>();

  /** Creates a table with no rows. */
  public Table(List<String> header) {
    this.header = List.copyOf(header);
  }

  /** Creates a table with no rows. */
  public Table(String... header) {
    this(List.of(header));
  }

  /** Appends a row, with one cell for each column. */
  public void add(List<String> cells) {
    if (cells.size() != header.size()) {
      throw new IllegalArgumentException(cells.size() + " cells for " + header.size() + " columns");
    }
    rows.add(List.copyOf(cells));
  }

  /** Appends a row, with one cell for each column. */
  public void add(String... cells) {
    add(List.of(cells));
  }

  /** Tells whether there are no rows. */
  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Returns the rows' cells. */
  public List<List<String>> rows() {
    return List.copyOf(rows);
  }

  /** Returns a copy with a last column, which has one cell for each row. */
  public Table withColumn(String heading, List<String> cells) {
    Table wider = new Table(plus(header, heading));
    for (int r = 0; r < rows.size(); r++) {
      wider.add(plus(rows.get(r), cells.get(r)));
    }
    return wider;
  }

  /** Renders aligned columns. */
  public String terminal() {
    List<List<String>> lines = lines(Escape::terminal);
    List<StringBuilder> text = lines.stream().map(line -> new StringBuilder()).toList();
    for (int c = 0; c < header.size(); c++) {
      int column = c;
      int width = lines.stream().mapToInt(line -> line.get(column).length()).max().orElse(0);
      boolean right = numeric(c);
      for (int r = 0; r < lines.size(); r++) {
        String cell = lines.get(r).get(c);
        String pad = " ".repeat(width - cell.length());
        text.get(r).append(right ? pad + cell : cell + pad).append("  ");
      }
    }
    return text.stream()
        .map(s -> s.toString().stripTrailing() + "\n")
        .collect(Collectors.joining());
  }

  /** Renders a GitHub-flavoured Markdown table. */
  public String markdown() {
    return markdown(Escape::markdown);
  }

  /** Does the same with another escape, for cells that are Markdown already. */
  public String markdown(UnaryOperator<String> escape) {
    List<String> rule = new ArrayList<>();
    for (int c = 0; c < header.size(); c++) {
      rule.add(numeric(c) ? "--:" : "---");
    }
    List<List<String>> lines = lines(escape);
    lines.add(1, rule);
    return lines.stream()
        .map(line -> "| " + String.join(" | ", line) + " |\n")
        .collect(Collectors.joining());
  }

  /** Renders a table element. Cells of numeric columns have the class {@code number}. */
  public String html() {
    StringBuilder text = new StringBuilder("<table>\n");
    String tag = "th";
    for (List<String> line : lines(Escape::html)) {
      text.append("<tr>");
      for (int c = 0; c < line.size(); c++) {
        text.append('<').append(tag).append(numeric(c) ? " class=\"number\">" : ">");
        text.append(line.get(c)).append("</").append(tag).append('>');
      }
      text.append("</tr>\n");
      tag = "td";
    }
    return text.append("</table>\n").toString();
  }

  /** Renders CSV, with this ending on each line. */
  public String csv(String ending) {
    return lines(Escape::terminal).stream()
        .map(line -> Csv.line(line) + ending)
        .collect(Collectors.joining());
  }

  private List<List<String>> lines(UnaryOperator<String> escape) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(header.stream().map(escape).toList());
    rows.forEach(row -> lines.add(row.stream().map(escape).toList()));
    return lines;
  }

  private static List<String> plus(List<String> cells, String last) {
    return Stream.concat(cells.stream(), Stream.of(last)).toList();
  }

  private boolean numeric(int column) {
    return rows.stream().allMatch(row -> NUMERIC.matcher(row.get(column)).matches());
  }
}
