package org.trihybrid.io.internal.input.text;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trihybrid.io.internal.arrays.Quotes;

/** Parses one file's numbers, and sees to it that they agree on the decimal mark. */
final class Numbers {
  private static final int MAX_LENGTH = 400;
  private static final String GROUPED =
      "[1-9]\\d{0,2}(?:(?:,\\d{3})++\\.\\d++|(?:\\.\\d{3})++,\\d++)";
  private static final String UNSIGNED =
      "(?:" + GROUPED + "|\\d++(?:[.,]\\d*+)?|[.,]\\d++)(?:[eEdD][-+]?\\d++)?";
  private static final String REAL = "([-+]?" + UNSIGNED + ")";
  private static final String UNIT = "(" + UNSIGNED + ")?(?:\\*?[ijIJ]|(?<=\\d)im)";
  private static final Pattern PLAIN = Pattern.compile(REAL);
  private static final Pattern COMPLEX =
      Pattern.compile("(?:" + REAL + " *+(?=[-+]))?(\\+ ?-|[-+]?) *+" + UNIT);
  private static final Pattern PAIR = Pattern.compile("\\(([^,]++), *+([^,)]++)\\)");
  private static final Pattern MISSING =
      Pattern.compile("(?i)[-+(]*+(?:(?:nan|inf|infinity)(?:[-+].*|[ij])?|n/?a|null|none|#.*)");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final Pattern WHOLE = Pattern.compile("\\+?(\\d{1,18})(?:[.,]0*+)?");
  private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:[.,]\\d{0,30})?[eE]\\+?0?\\d");

  private final Separator separator;
  private @Nullable Example point;
  private @Nullable Example comma;
  private boolean certain;

  /** A number; {@code complex} says whether it was written with an imaginary part. */
  record Value(double real, double imag, boolean complex) {}

  private record Example(Line line, String cell) {}

  Numbers(Separator separator) {
    this.separator = separator;
  }

  static boolean isNumber(String cell) {
    return cell.length() <= MAX_LENGTH
        && (PLAIN.matcher(cell).matches() || complex(cell) != null || pair(cell) != null);
  }

  /** Returns a whole number's plain digits, however it is written, and any other cell as it is. */
  static String asWhole(String cell) {
    // savetxt writes 2 as 2.000000000000000000e+00.
    String plain =
        SCIENTIFIC.matcher(cell).matches()
            ? String.format(Locale.ROOT, "%.9f", Double.parseDouble(cell.replace(',', '.')))
            : cell;
    Matcher whole = WHOLE.matcher(plain);
    return whole.matches() ? Long.toString(Long.parseLong(whole.group(1))) : cell;
  }

  /** Says whether a cell stands where a number should be, as NaN and #N/A do. */
  static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches();
  }

  Value parse(Line line, String cell) throws IOException {
    if (cell.length() <= MAX_LENGTH) {
      if (PLAIN.matcher(cell).matches()) {
        return new Value(part(line, cell), 0, false);
      }
      Matcher sum = complex(cell);
      if (sum != null) {
        double size = sum.group(3) == null ? 1 : part(line, sum.group(3));
        double real = sum.group(1) == null ? 0 : part(line, sum.group(1));
        return new Value(real, sum.group(2).endsWith("-") ? -size : size, true);
      }
      Matcher pair = pair(cell);
      // With semicolons or tabs, (1,5) may be an accountant's -1.5.
      if (pair != null && (separator == Separator.SPACE || separator == Separator.COMMA)) {
        return new Value(part(line, pair.group(1)), part(line, pair.group(2)), true);
      }
    }
    throw line.fault(
        cell,
        cell.isEmpty()
            ? "an empty cell where a number belongs; fill it in"
            : "which is not a finite number; write it as -1234.5 or 1+2i, with no unit or"
                + " thousands separator");
  }

  double parseReal(Line line, String cell) throws IOException {
    Value value = parse(line, cell);
    if (value.complex()) {
      throw line.fault(cell, "but its column is of real numbers; check the header");
    }
    return value.real();
  }

  /** Refuses a file in which no number shows whether a mark parts decimals or thousands. */
  void finish() throws IOException {
    Example doubt = comma != null ? comma : separator == Separator.SEMICOLON ? point : null;
    if (doubt != null && !certain) {
      throw doubt.line.fault(
          doubt.cell,
          "whose mark may part decimals or thousands; write one more decimal, or drop the mark");
    }
  }

  private static @Nullable Matcher complex(String cell) {
    boolean bracketed = cell.startsWith("(") && cell.endsWith(")");
    Matcher sum = COMPLEX.matcher(bracketed ? cell.substring(1, cell.length() - 1).strip() : cell);
    // A capital I alone heads a column of in-phase parts.
    return sum.matches() && !cell.equals("I") ? sum : null;
  }

  private static @Nullable Matcher pair(String cell) {
    Matcher pair = PAIR.matcher(cell);
    return pair.matches()
            && PLAIN.matcher(pair.group(1)).matches()
            && PLAIN.matcher(pair.group(2)).matches()
        ? pair
        : null;
  }

  private double part(Line line, String text) throws IOException {
    int lastPoint = text.lastIndexOf('.');
    int lastComma = text.lastIndexOf(',');
    if (lastPoint != lastComma) {
      noteMark(new Example(line, text), lastComma > lastPoint);
    }
    String plain =
        lastComma > lastPoint ? text.replace(".", "").replace(',', '.') : text.replace(",", "");
    double value = Double.parseDouble(plain.replace('d', 'e').replace('D', 'e'));
    if (Double.isInfinite(value)) {
      throw line.fault(text, "which is too large for a double; check its exponent");
    }
    return value;
  }

  private void noteMark(Example example, boolean isComma) throws IOException {
    Example other = isComma ? point : comma;
    if (other != null) {
      throw example.line.fault(
          example.cell,
          "but line "
              + other.line.number()
              + " has "
              + Quotes.of(other.cell)
              + "; use one decimal mark, and no thousands separator");
    }
    if (isComma && comma == null) {
      comma = example;
    } else if (!isComma && point == null) {
      point = example;
    }
    certain = certain || !MAYBE_THOUSANDS.matcher(example.cell).matches();
  }
}
