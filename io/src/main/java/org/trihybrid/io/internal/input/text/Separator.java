package org.trihybrid.io.internal.input.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What parts a line's cells. Of two that split a file equally well, the earlier one is taken. */
enum Separator {
  SEMICOLON(';'),
  TAB('\t'),
  BAR('|'),
  COMMA(','),
  SPACE(' ');

  /** Real rows are far shorter; this bounds the memory of one that is not. */
  static final int MAX_CELLS = 1 << 18;

  private static final Pattern LONE_SIGN =
      Pattern.compile("(?<=\\S)\\s++([-+])\\s++(?=[\\d.eE+-]++[ij])");

  final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /**
   * Splits a line into at most one cell past the limit. Quotes and parentheses keep a cell whole.
   */
  List<String> split(String line) {
    String text = this == SPACE ? LONE_SIGN.matcher(line.strip()).replaceAll("$1") : line;
    List<String> cells = new ArrayList<>();
    for (int from = 0; from <= text.length() && cells.size() <= MAX_CELLS; ) {
      int end = end(text, from);
      String cell = text.substring(from, end).strip();
      if (this != SPACE || !cell.isEmpty()) {
        cells.add(unquote(cell));
      }
      from = end + 1;
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private int end(String text, int from) {
    boolean started = false;
    boolean quoted = false;
    boolean bracketed = false;
    for (int at = from; at < text.length(); at++) {
      char next = text.charAt(at);
      if (!quoted && !bracketed && (next == mark || (this == SPACE && next == '\t'))) {
        return at;
      }
      if (next == '"' && (quoted || !started || text.charAt(at - 1) == '"')) {
        quoted = !quoted;
      }
      bracketed = next == '(' ? !started : bracketed && next != ')';
      started |= next != ' ';
    }
    return text.length();
  }

  private static String unquote(String cell) {
    boolean quoted =
        cell.length() > 1
            && (cell.startsWith("\"") || cell.startsWith("'"))
            && cell.charAt(0) == cell.charAt(cell.length() - 1);
    return quoted ? cell.substring(1, cell.length() - 1).strip() : cell;
  }
}
