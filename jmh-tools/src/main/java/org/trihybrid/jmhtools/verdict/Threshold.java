package org.trihybrid.jmhtools.verdict;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.text.Percentages;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A threshold, as a fraction, for the rows in whose full name and settings a pattern is found. */
record Threshold(Pattern rows, double fraction) {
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
      int sign = text.lastIndexOf('=');
      String rows = text.substring(0, Math.max(0, sign));
      try {
        return new Threshold(
            Pattern.compile(rows), new Percentages().convert(text.substring(sign + 1)));
      } catch (PatternSyntaxException e) {
        throw new TypeConversionException(
            "'" + rows + "' is not a regular expression: " + e.getDescription());
      }
    }
  }
}
