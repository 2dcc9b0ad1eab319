package org.trihybrid.io.internal.settings;

import java.util.List;
import java.util.Locale;

/** The value of a setting that is on or off. Its flag alone turns it on. */
public enum Switch {
  /** Also written as {@code false} or {@code 0}. */
  OFF,
  /** Also written as {@code true} or {@code 1}. */
  ON;

  private static final List<String> WORDS = List.of("off", "on", "false", "true", "0", "1");

  /** Tells whether a text is one of its spellings. */
  public static boolean isWord(String text) {
    return WORDS.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Tells whether a text turns it on. */
  public static boolean isOn(String text) {
    return isWord(text) && parse(text) == ON;
  }

  static Switch parse(String text) {
    return Kind.indexOf(text, WORDS) % 2 == 0 ? OFF : ON;
  }
}
