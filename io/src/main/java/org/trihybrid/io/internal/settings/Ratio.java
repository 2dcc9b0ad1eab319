package org.trihybrid.io.internal.settings;

/** A ratio of powers that was given in decibels. */
record Ratio(double decibels) {
  static Ratio parse(String text) {
    return Quantity.parse(text)
        .filter(given -> given.unit().equalsIgnoreCase("dB"))
        .map(given -> new Ratio(given.number().doubleValue()))
        .filter(ratio -> Math.abs(ratio.decibels) <= 1000)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'"
                        + text
                        + "' is not a ratio from -1000dB to 1000dB; write it with its unit, such as 20dB"));
  }

  double linear() {
    return StrictMath.pow(10, decibels / 10);
  }

  @Override
  public String toString() {
    return decibels + "dB";
  }
}
