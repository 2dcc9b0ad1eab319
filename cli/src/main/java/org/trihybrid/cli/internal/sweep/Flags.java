package org.trihybrid.cli.internal.sweep;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.trihybrid.cli.internal.settings.DesignOptions;
import org.trihybrid.cli.internal.settings.Parsers;
import picocli.CommandLine.Model.OptionSpec;

/** The flags of a design, by their names without dashes. */
final class Flags {
  static final String TRIALS = "trials";
  static final String THREADS = "threads";

  private static final Map<String, Class<?>> TYPES = types();

  private Flags() {}

  static String name(OptionSpec option) {
    return option.longestName().substring("--".length());
  }

  static boolean exists(String name) {
    return TYPES.containsKey(name);
  }

  static boolean namesFile(String name) {
    return TYPES.get(name) == Path.class;
  }

  static void require(String name) {
    if (name.equals(THREADS)) {
      throw new IllegalArgumentException(
          "threads changes no value, so it is no part of a scenario; give --threads once");
    }
    if (!exists(name)) {
      throw new IllegalArgumentException(
          "'" + name + "' is not a setting; use one of " + String.join(", ", TYPES.keySet()));
    }
  }

  private static Map<String, Class<?>> types() {
    Map<String, Class<?>> types = new LinkedHashMap<>();
    for (OptionSpec option : Parsers.of(new DesignOptions()).getCommandSpec().options()) {
      types.put(name(option), option.type());
    }
    types.remove(THREADS);
    return types;
  }
}
