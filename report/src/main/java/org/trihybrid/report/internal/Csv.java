package org.trihybrid.report.internal;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * Writes CSV. The cells of stored sweeps are compared as text, so their spelling must not change.
 */
public final class Csv {
  private static final Pattern NUMBER =
      Pattern.compile("\\s*[-+]?(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eE][-+]?\\d{1,3})?\\s*");
  private static final Pattern FORMULA = Pattern.compile("\\s*[-=+@]|[\t\r]");
  private static final Pattern SEPARATOR = Pattern.compile("[\",;\\s]");

  private Csv() {}

  /** Returns one line, without its ending. */
  public static String line(Collection<?> cells) {
    StringJoiner line = new StringJoiner(",");
    cells.forEach(value -> line.add(cell(value)));
    return line.toString();
  }

  /** Returns the start of a file that holds this text. Excel needs a mark to read it as UTF-8. */
  public static String mark(String text) {
    return StandardCharsets.US_ASCII.newEncoder().canEncode(text) ? "" : Character.toString(0xFEFF);
  }

  /** Text that a spreadsheet would run as a formula gets an apostrophe before it. */
  static String cell(Object value) {
    if (!(value instanceof String text) || NUMBER.matcher(text).matches()) {
      return value.toString();
    }
    String inert = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    return SEPARATOR.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }
}
