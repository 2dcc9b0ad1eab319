package org.trihybrid.benchmarks.verdict;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.trihybrid.benchmarks.results.RowKey;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A threshold, as a fraction, for the rows in whose full name and settings a pattern is found. */
record Threshold(Pattern rows, double fraction) {
  private static final Pattern FORM = Pattern.compile("(?:(.*)=)?(\\d{1,6}(?:\\.\\d+)?) ?(%?)");

  boolean covers(RowKey key) {
    return rows.matcher(key.fullLabel()).find();
  }

  boolean isGeneral() {
    return rows.pattern().isEmpty();
  }

  /** Reads {@code [REGEX=]PERCENT}. */
  static final class Parser implements ITypeConverter<Threshold> {
    @Override
    public Threshold convert(String text) {
      Matcher form = FORM.matcher(text);
      double percent = form.matches() ? Double.parseDouble(form.group(2)) : 0;
      if (percent == 0) {
        throw new TypeConversionException(
            "'" + text + "' is not a percentage above zero, such as 5% or FUpdate=10%");
      }
      if (percent < 1 && form.group(3).isEmpty()) {
        throw new TypeConversionException(
            "'" + text + "' could be a fraction or a percentage; write it with %, such as 5%");
      }
      try {
        return new Threshold(
            Pattern.compile(form.group(1) == null ? "" : form.group(1)), percent / 100);
      } catch (PatternSyntaxException e) {
        throw new TypeConversionException(
            "'" + form.group(1) + "' is not a regular expression: " + e.getDescription());
      }
    }
  }
}
