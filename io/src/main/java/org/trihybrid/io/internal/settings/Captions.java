package org.trihybrid.io.internal.settings;

import java.util.Locale;
import java.util.Map;

/**
 * How a plot names a setting and its values. All but {@link #axis} start in lower case, so that
 * they can be joined. The empty value stands for the default.
 *
 * @param title the setting in words
 * @param unit that of values which carry none, or else empty
 * @param usual what holds if it is not given
 * @param words those of the values that have their own
 */
public record Captions(String title, String unit, String usual, Map<String, String> words) {
  /** Returns the label of an axis, whose values may have been written with a unit. */
  public String axis(String written) {
    String shown = written.isEmpty() ? unit : written;
    return sentence(title) + (shown.isEmpty() ? "" : " (" + shown + ")");
  }

  /** Returns a value as a tick of that axis. */
  public String tick(String value) {
    String text = resolved(value);
    return words.getOrDefault(text.toLowerCase(Locale.ROOT), spaced(text));
  }

  /** Returns a value so that it speaks for itself, as in a legend. */
  public String entry(String value) {
    String text = resolved(value);
    String own = words.get(text.toLowerCase(Locale.ROOT));
    return own != null ? own : title + " = " + spaced(text) + (unit.isEmpty() ? "" : " " + unit);
  }

  /** Returns the text with a capital first letter. */
  public static String sentence(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  private String resolved(String value) {
    return value.isEmpty() && !words.containsKey("") ? usual : value;
  }

  private static String spaced(String value) {
    return Quantity.parse(value).isPresent()
        ? value.replaceFirst("\\s*(\\p{Alpha}+)$", " $1")
        : value;
  }
}
