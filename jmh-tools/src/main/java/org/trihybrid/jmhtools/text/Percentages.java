package org.trihybrid.jmhtools.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a percentage above zero, such as {@code 5%}, for a flag. The result is a fraction. */
public final class Percentages implements ITypeConverter<Double> {
  private static final Pattern FORM = Pattern.compile("(\\d{1,6}(?:\\.\\d+)?) ?(%?)");

  @Override
  public Double convert(String text) {
    Matcher form = FORM.matcher(text);
    double percent = form.matches() ? Double.parseDouble(form.group(1)) : 0;
    if (percent == 0) {
      throw new TypeConversionException(
          "'" + text + "' is not a percentage above zero, such as 5%");
    }
    if (percent < 1 && form.group(2).isEmpty()) {
      throw new TypeConversionException(
          "'" + text + "' could be a fraction or a percentage; write it with %, such as 5%");
    }
    return percent / 100;
  }
}
