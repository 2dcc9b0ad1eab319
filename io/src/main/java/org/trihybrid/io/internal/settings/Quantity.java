package org.trihybrid.io.internal.settings;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number and its unit, which may be empty. Decimal, so that ranges hit their ends exactly. */
public record Quantity(BigDecimal number, String unit) {
  private static final Pattern FORM =
      Pattern.compile(
          "([-+]?(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eE][-+]?\\d{1,3})?)\\s*(\\p{Alpha}*)");

  /** Reads text such as "-60 dBm", if that is its form. */
  public static Optional<Quantity> parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    return form.matches()
        ? Optional.of(new Quantity(new BigDecimal(form.group(1)), form.group(2)))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return number.stripTrailingZeros().toPlainString() + unit;
  }
}
