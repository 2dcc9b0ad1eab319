package org.trihybrid.jmhtools.results;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The numbers of one CSV file. JMH uses the locale's digits and decimal mark, and no grouping. */
final class LocalNumbers {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?\\p{Nd}+(?:([.,\\x{66B}])\\p{Nd}+)?(?:[eE][-+]?\\d+)?");

  private String mark = "";

  double parse(String text) {
    if (text.matches("NaN|[-+]?Infinity")) {
      return Double.parseDouble(text);
    }
    Matcher number = NUMBER.matcher(text);
    if (!number.matches()) {
      throw new BadInputException(
          "'" + text + "' is not a plain number, such as 1234.5 or 1234,5; use JMH's own file");
    }
    String used = number.group(1);
    if (used != null) {
      if (!mark.isEmpty() && !mark.equals(used)) {
        throw new BadInputException(
            "'"
                + text
                + "' lacks the decimal mark '"
                + mark
                + "' of the lines above; use one mark");
      }
      mark = used;
    }
    StringBuilder plain = new StringBuilder();
    (used == null ? text : text.replace(used, "."))
        .codePoints()
        .forEach(
            c -> plain.appendCodePoint(Character.isDigit(c) ? '0' + Character.digit(c, 10) : c));
    return Double.parseDouble(plain.toString());
  }
}
