package org.trihybrid.experiments.internal.sweep;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses a scenario file: lines of {@code [vary|with] name = value}, and comments. */
final class ScenarioText {
  private static final String FORMAT = "1";
  private static final Pattern LINE =
      Pattern.compile("(?i)(?:(vary|with)\\s+)?(?:--)?([a-z][-a-z0-9_]*)\\s*=\\s*(\\S.*)");

  private final Path base;
  private final Set<String> seen = new HashSet<>();
  private Scenario scenario = Scenario.EMPTY;

  private ScenarioText(Path base) {
    this.base = base;
  }

  static Scenario parse(String text, String origin, Path base) {
    ScenarioText parser = new ScenarioText(base);
    List<String> lines = text.lines().toList();
    for (int index = 0; index < lines.size(); index++) {
      try {
        parser.add(uncommented(lines.get(index)).strip());
      } catch (IllegalArgumentException fault) {
        throw new IllegalArgumentException(
            origin + ", line " + (index + 1) + ": " + fault.getMessage(), fault);
      }
    }
    if (parser.seen.isEmpty()) {
      throw new IllegalArgumentException(
          origin + " has no settings; a scenario starts with 'format = " + FORMAT + "'");
    }
    return parser.scenario;
  }

  /** A comment starts at a # that begins a word outside brackets. */
  private static String uncommented(String line) {
    int depth = 0;
    for (int at = 0; at < line.length(); at++) {
      char sign = line.charAt(at);
      depth += sign == '[' ? 1 : sign == ']' ? -1 : 0;
      if (sign == '#' && depth <= 0 && (at == 0 || Character.isWhitespace(line.charAt(at - 1)))) {
        return line.substring(0, at);
      }
    }
    return line;
  }

  private void add(String line) {
    if (line.isEmpty()) {
      return;
    }
    Matcher form = LINE.matcher(line);
    if (!form.matches()) {
      throw new IllegalArgumentException(
          "'"
              + (line.length() > 60 ? line.substring(0, 60) + "..." : line)
              + "' is not 'name = value', 'vary name = values' or 'with name = values';"
              + " a comment starts with #");
    }
    String verb = form.group(1);
    String name = form.group(2).toLowerCase(Locale.ROOT);
    String value = form.group(3);
    if (seen.isEmpty()) {
      checkFormat(name, value);
    } else if (verb == null && name.equals("labels")) {
      scenario = scenario.labelled(value);
    } else if (seen.contains(name)) {
      throw new IllegalArgumentException(name + " is given twice; drop one of the two");
    } else if (verb == null) {
      scenario = scenario.set(name, Values.bare(value), base);
    } else {
      scenario = scenario.vary(name, value, verb.equalsIgnoreCase("with"), base);
    }
    seen.add(name);
  }

  private static void checkFormat(String name, String value) {
    if (!name.equals("format")) {
      throw new IllegalArgumentException("a scenario starts with 'format = " + FORMAT + "'");
    }
    if (!value.equals(FORMAT)) {
      throw new IllegalArgumentException(
          "the format is '"
              + value
              + "', but this trihybrid reads "
              + FORMAT
              + "; use a newer one");
    }
  }
}
