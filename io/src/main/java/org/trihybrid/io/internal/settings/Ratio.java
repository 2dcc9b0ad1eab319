package org.trihybrid.io.internal.settings;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A ratio of powers that was given in decibels. */
record Ratio(double decibels) {
  private static final Pattern FORM =
      Pattern.compile("([-+]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*(?i:dB)");
  private static final int MOST = 1000;

  static Ratio parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches() || Math.abs(Double.parseDouble(form.group(1))) > MOST) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' is not a ratio from -1000dB to 1000dB; write it with its unit, such as 20dB");
    }
    return new Ratio(Double.parseDouble(form.group(1)));
  }

  double linear() {
    return StrictMath.pow(10, decibels / 10);
  }

  @Override
  public String toString() {
    return decibels + "dB";
  }
}
