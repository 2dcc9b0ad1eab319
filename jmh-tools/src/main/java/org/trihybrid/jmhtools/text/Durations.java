package org.trihybrid.jmhtools.text;

import java.time.Duration;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a time with its unit, such as {@code 90s}, for a flag. */
public final class Durations implements ITypeConverter<Duration> {
  private static final Pattern TIME = Pattern.compile("(\\d{1,6}(?:\\.\\d+)?) ?(ms|s|m|min|h)");
  private static final Map<String, Integer> MILLISECONDS =
      Map.of("ms", 1, "s", 1000, "m", 60_000, "min", 60_000, "h", 3_600_000);

  @Override
  public Duration convert(String text) {
    Matcher time = TIME.matcher(text);
    long milliseconds =
        time.matches()
            ? Math.round(
                Double.parseDouble(time.group(1)) * MILLISECONDS.getOrDefault(time.group(2), 0))
            : 0;
    if (milliseconds < 10) {
      throw new TypeConversionException(
          "'" + text + "' is not a time of at least 10ms with its unit, such as 90s, 6m or 1h");
    }
    return Duration.ofMillis(milliseconds);
  }
}
