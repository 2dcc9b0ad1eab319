package org.trihybrid.io.internal.input.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trihybrid.io.internal.arrays.Quotes;

/** A file's rows that are not empty. The first of them decide the separator. */
final class Rows {
  private static final int SAMPLE_LINES = 200;
  private static final int SAMPLE_CHARACTERS = 1 << 20;
  private static final int SCORED_CELLS = 32;
  private static final int SCORED_CHARACTERS = 1 << 14;
  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\s]*+");
  private static final Pattern COMMENT_MARK = Pattern.compile("^\\s*+\"?[#%/]++ *+");

  private static final Pattern SPACED_THOUSANDS = Pattern.compile("\\d \\d{3}(?!\\d)");

  private final Lines lines;
  private final List<Row> sample = new ArrayList<>();
  private final Set<Integer> dropped = new HashSet<>();
  private final Separator separator;
  private final boolean declared;
  private int served;

  Rows(Lines lines) throws IOException {
    this.lines = lines;
    List<Line> start = start(lines);
    Separator named = start.isEmpty() ? null : declaration(start.get(0));
    declared = named != null;
    separator = named == null ? detect(start) : named;
    for (Line line : start.subList(declared ? 1 : 0, start.size())) {
      Row row = row(line);
      if (row.width() > 0) {
        sample.add(row);
      }
    }
  }

  List<Row> sample() {
    return sample;
  }

  Separator separator() {
    return separator;
  }

  /** Says whether the file names its separator. */
  boolean declared() {
    return declared;
  }

  /**
   * Leaves out each column, from a first one on, that holds only text beside the numbers of the
   * first rows. It returns a note on each.
   */
  List<String> dropText(int first) throws IOException {
    List<Row> data = sample.stream().filter(row -> !row.comment() && row.hasNumber()).toList();
    int width =
        data.size() < 2 || separator == Separator.SPACE
            ? 0
            : data.stream().mapToInt(Row::width).max().orElse(0);
    List<String> notes = new ArrayList<>();
    for (int column = first; column < width; column++) {
      int at = column;
      List<String> filled =
          data.stream().map(row -> row.cell(at)).filter(cell -> !cell.isEmpty()).toList();
      // A matrix's own labels stand before its first number, after any empty columns.
      boolean follows =
          data.stream()
              .allMatch(
                  row -> row.cells().stream().limit(at).filter(Numbers::isNumber).count() >= first);
      boolean named =
          sample.stream()
              .takeWhile(row -> !row.equals(data.get(0)))
              .anyMatch(row -> !row.cell(at).isEmpty());
      if (!filled.isEmpty()
          && follows
          && (named || filled.size() == data.size())
          && filled.stream().allMatch(cell -> Names.isText(cell) && !cell.matches(".*\\d.*"))) {
        dropped.add(column);
        notes.add(
            "column "
                + (column + 1)
                + " holds text, such as "
                + Quotes.of(filled.get(0))
                + ", and was left out");
      }
    }
    for (int at = 0; at < sample.size(); at++) {
      sample.set(at, row(sample.get(at).line()));
    }
    sample.removeIf(row -> row.width() == 0);
    return notes;
  }

  /** Returns each row in turn, from the sample's first, and then null. */
  @Nullable Row next() throws IOException {
    if (served < sample.size()) {
      return sample.get(served++);
    }
    for (Line line = lines.next(); line != null; line = lines.next()) {
      Row row = row(line);
      if (row.width() > 0) {
        return row;
      }
    }
    return null;
  }

  private Row row(Line line) throws IOException {
    boolean comment = line.comment();
    String text = comment ? COMMENT_MARK.matcher(line.text()).replaceFirst("") : line.text();
    List<String> cells = separator.split(text);
    if (comment && cells.size() == 1) {
      // A header given to savetxt need not use the data's separator.
      cells = (text.contains(",") ? Separator.COMMA : Separator.SPACE).split(text);
    }
    if (cells.size() > Separator.MAX_CELLS) {
      throw line.fault(
          text, "which passes the limit of " + Separator.MAX_CELLS + " cells; save a .npy file");
    }
    if (dropped.isEmpty()) {
      return new Row(line, cells, comment);
    }
    List<String> kept = new ArrayList<>();
    for (int column = 0; column < cells.size(); column++) {
      if (!dropped.contains(column)) {
        kept.add(cells.get(column));
      } else if (!comment && Numbers.isNumber(cells.get(column))) {
        throw line.fault(cells.get(column), "in a column of text; remove that column");
      }
    }
    return new Row(line, kept, comment);
  }

  private static List<Line> start(Lines lines) throws IOException {
    List<Line> start = new ArrayList<>();
    long characters = 0;
    while (start.size() < 3 || (start.size() < SAMPLE_LINES && characters < SAMPLE_CHARACTERS)) {
      Line line = lines.next();
      if (line == null) {
        break;
      }
      start.add(line);
      characters += line.text().length();
    }
    return start;
  }

  private static @Nullable Separator declaration(Line line) throws IOException {
    Matcher declaration = DECLARATION.matcher(line.text());
    if (!declaration.matches()) {
      return null;
    }
    for (Separator separator : Separator.values()) {
      if (separator.mark == declaration.group(1).charAt(0)) {
        return separator;
      }
    }
    throw line.fault(line.text(), "an unknown separator; use commas, semicolons or tabs");
  }

  /** Takes the separator that leaves the greatest share of cells as numbers. */
  private static Separator detect(List<Line> lines) {
    Separator best = Separator.SEMICOLON;
    double highest = 0;
    for (Separator separator : Separator.values()) {
      double score = lines.stream().mapToDouble(line -> score(line, separator)).sum();
      if (score > highest) {
        best = separator;
        highest = score;
      }
    }
    return best;
  }

  /**
   * A line that stays whole counts for less, so that 1,5 is two cells. A single column goes to
   * SPACE, which implies nothing about the decimal mark. Only the start of a long line is scored.
   */
  private static double score(Line line, Separator separator) {
    boolean spaces = separator == Separator.SPACE;
    String text = line.text().substring(0, Math.min(line.text().length(), SCORED_CHARACTERS));
    if (spaces && text.contains("\t") && SPACED_THOUSANDS.matcher(text).find()) {
      return 0;
    }
    List<String> cells = line.comment() ? List.of() : separator.split(text);
    List<String> filled = cells.stream().filter(c -> !c.isEmpty()).limit(SCORED_CELLS).toList();
    double numbers = (double) filled.stream().filter(Numbers::isNumber).count();
    return numbers / Math.max(1, filled.size()) * (cells.size() > 1 ? 1 : spaces ? 0.91 : 0.9);
  }
}
