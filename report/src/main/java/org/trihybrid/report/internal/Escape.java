package org.trihybrid.report.internal;

import java.util.regex.Pattern;

/** Keeps a name as text in each output format. */
public final class Escape {
  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}\\p{Cs}\\x{FFFE}\\x{FFFF}]");
  private static final Pattern MARKDOWN = Pattern.compile("[\\\\`*_\\[\\]|~#$@]");

  private Escape() {}

  /** Returns one line with no control characters. */
  public static String terminal(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** Escapes for an HTML or XML element or quoted attribute. */
  public static String html(String text) {
    return entities(terminal(text)).replace("\"", "&quot;").replace("'", "&#39;");
  }

  /** Escapes for a Markdown paragraph or table cell. */
  public static String markdown(String text) {
    return entities(MARKDOWN.matcher(terminal(text)).replaceAll("\\\\$0"));
  }

  /** Quotes one argument for a POSIX shell, if it needs that. */
  public static String shell(String word) {
    return word.matches("[\\w./,:=+%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static String entities(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
