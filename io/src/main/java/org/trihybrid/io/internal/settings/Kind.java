package org.trihybrid.io.internal.settings;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.trihybrid.report.internal.files.UserPaths;

/**
 * A type of value.
 *
 * @param label stands for a value in the help
 * @param parser throws {@link IllegalArgumentException} with the cause. What it returns prints as
 *     text that it reads back to the same bits
 */
record Kind<T>(Class<T> type, String label, Function<String, T> parser) {
  static final Kind<Path> FILE = new Kind<>(Path.class, "FILE", UserPaths::parse);
  static final Kind<Power> POWER = new Kind<>(Power.class, "POWER", Power::parse);
  static final Kind<Powers> POWERS = new Kind<>(Powers.class, "POWER[,POWER...]", Powers::parse);
  static final Kind<Measure> TIME = new Kind<>(Measure.class, "TIME", Measure::time);
  static final Kind<Measure> FREQUENCY = new Kind<>(Measure.class, "FREQUENCY", Measure::frequency);
  static final Kind<Integer> COUNT = whole("N");
  static final Kind<Ratio> RATIO = new Kind<>(Ratio.class, "RATIO", Ratio::parse);
  static final Kind<Algorithm> METHOD = new Kind<>(Algorithm.class, "NAME", Algorithm::parse);
  static final Kind<Switch> SWITCH = new Kind<>(Switch.class, "on|off", Switch::parse);
  static final Kind<Double> SHARE =
      number(Double.class, "SHARE", Kind::share, "a share, such as 0.01% or 1e-4");

  private static Double share(String text) {
    String number = text.replaceFirst(" ?%$", "");
    return new BigDecimal(number).scaleByPowerOfTen(number.equals(text) ? 0 : -2).doubleValue();
  }

  static Kind<String> text(String label) {
    return new Kind<>(String.class, label, text -> text);
  }

  static Kind<PerUser> perUser(String label, String advice) {
    return new Kind<>(PerUser.class, label, text -> PerUser.parse(text, advice));
  }

  static Kind<Integer> whole(String label) {
    return number(Integer.class, label, Integer::valueOf, "a whole number of at most 2147483647");
  }

  static Kind<Double> real(String label) {
    return number(Double.class, label, Double::valueOf, "a number");
  }

  static <N extends Number> Kind<N> number(
      Class<N> type, String label, Function<String, N> parser, String what) {
    return new Kind<>(
        type,
        label,
        text -> {
          try {
            return parser.apply(text);
          } catch (NumberFormatException | ArithmeticException fault) {
            throw new IllegalArgumentException("'" + text + "' is not " + what, fault);
          }
        });
  }

  static <E extends Enum<E>> Kind<E> choice(Class<E> type) {
    List<E> values = List.of(type.getEnumConstants());
    List<String> names = values.stream().map(Kind::name).toList();
    return new Kind<>(type, String.join("|", names), text -> values.get(indexOf(text, names)));
  }

  /** Returns the place of a name, in either case, or refuses it. */
  static int indexOf(String text, List<String> names) {
    int index = names.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new IllegalArgumentException(
          "'" + text + "' is not one of " + String.join(", ", names));
    }
    return index;
  }

  static String name(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
