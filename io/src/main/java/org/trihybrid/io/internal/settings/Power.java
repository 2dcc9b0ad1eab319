package org.trihybrid.io.internal.settings;

import java.util.Locale;

/** A power that was given with its unit. */
public record Power(double watts) {
  private static final String UNITS = "dBm, dBW, W or mW";

  static Power parse(String text) {
    Quantity given =
        Quantity.parse(text)
            .orElseThrow(
                () ->
                    refusal(
                        text, "is not a power; write a number and " + UNITS + ", such as 0.5W"));
    double number = given.number().doubleValue();
    String unit = given.unit();
    // MW would be megawatts, so it alone is not folded to lower case.
    double watts =
        switch (unit.equals("MW") ? unit : unit.toLowerCase(Locale.ROOT)) {
          case "dbm" -> StrictMath.pow(10, (number - 30) / 10);
          case "dbw" -> StrictMath.pow(10, number / 10);
          case "w" -> number;
          case "mw" -> number / 1000;
          case "" -> throw refusal(text, "has no unit; add " + UNITS);
          default -> throw refusal(text, "has the unknown unit " + unit + "; use " + UNITS);
        };
    if (watts < 0) {
      throw refusal(text, "is a negative power; only dBm and dBW can be negative");
    }
    if (Double.isInfinite(watts)) {
      throw refusal(text, "is too large a power; check its unit");
    }
    return new Power(watts);
  }

  private static IllegalArgumentException refusal(String text, String cause) {
    return new IllegalArgumentException("'" + text + "' " + cause);
  }

  /** Returns the power in watts, as text that parses to the same bits. */
  @Override
  public String toString() {
    return watts + "W";
  }
}
