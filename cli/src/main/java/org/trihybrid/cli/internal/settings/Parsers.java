package org.trihybrid.cli.internal.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.trihybrid.Architecture;
import org.trihybrid.ArrayType;
import org.trihybrid.Method;
import org.trihybrid.Objective;
import org.trihybrid.Start;
import org.trihybrid.Strategy;
import org.trihybrid.cli.internal.input.Convention;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Makes parsers that know the settings' types. */
public final class Parsers {
  private Parsers() {}

  /** Returns the parser of a command and its subcommands, or of a mixin alone. */
  public static CommandLine of(Object command) {
    CommandLine parser = new CommandLine(command).setExpandAtFiles(false);
    parser.registerConverter(Power.class, Power::parse);
    parser.registerConverter(Grid.class, Grid::parse);
    parser.registerConverter(Weights.class, Weights::parse);
    choice(parser, Objective.class);
    choice(parser, Architecture.class);
    choice(parser, ArrayType.class);
    choice(parser, Method.class);
    choice(parser, Strategy.class);
    choice(parser, Start.class);
    choice(parser, Convention.class);
    return parser;
  }

  static String name(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  static List<String> names(Enum<?>[] values) {
    return Arrays.stream(values).map(Parsers::name).toList();
  }

  private static <E extends Enum<E>> void choice(CommandLine parser, Class<E> type) {
    parser.registerConverter(type, text -> choose(type.getEnumConstants(), text));
  }

  private static <E extends Enum<E>> E choose(E[] values, String text) {
    for (E value : values) {
      if (value.name().equalsIgnoreCase(text)) {
        return value;
      }
    }
    throw new TypeConversionException(
        "'" + text + "' is not one of " + String.join(", ", names(values)));
  }
}
