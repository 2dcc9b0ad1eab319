package org.trihybrid.experiments.internal.reproduce;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;

/** The text of the figures' and the claims' data. */
final class Cells {
  private static final int FORMAT = 1;

  private Cells() {}

  /** Returns a row of a CSV file, whose last column is the format's version. */
  static List<String> of(List<?> values) {
    return Stream.concat(values.stream(), Stream.of(FORMAT))
        .map(
            value ->
                value instanceof Double number && Double.isFinite(number)
                    ? plain(number)
                    : value.toString())
        .toList();
  }

  /** Returns a number to six digits. */
  static String plain(double value) {
    return new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
  }
}
