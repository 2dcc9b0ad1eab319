package org.trihybrid;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Argument checks at the API's edge. */
final class Require {
  private Require() {}

  @SuppressWarnings("AnnotateFormatMethod")
  static IllegalArgumentException refusal(String format, Object... values) {
    return new IllegalArgumentException(String.format(Locale.ROOT, format, values));
  }

  static void that(boolean holds, String format, Object... values) {
    if (!holds) {
      throw refusal(format, values);
    }
  }

  static double positive(String name, double value) {
    that(value > 0 && Double.isFinite(value), "%s must be above 0, but is %s", name, value);
    return value;
  }

  static double nonNegative(String name, double value) {
    that(value >= 0 && Double.isFinite(value), "%s must be 0 or more, but is %s", name, value);
    return value;
  }

  static int between(String name, int value, int least, int most) {
    that(
        value >= least && value <= most,
        "%s must be from %d to %d, but is %d",
        name,
        least,
        most,
        value);
    return value;
  }

  static void forEachUser(String what, List<Double> given, int users) {
    that(
        given.size() <= 1 || given.size() == users,
        "there are %d %s for %d users; give one for all, or one for each",
        given.size(),
        what,
        users);
  }

  /** Returns the matrix of a lone subcarrier, or names the method that returns several. */
  static ComplexMatrix onlySubcarrier(List<ComplexMatrix> matrices, String method) {
    if (matrices.size() > 1) {
      throw new IllegalStateException(
          "there are "
              + matrices.size()
              + " subcarriers, each with its own matrix; call "
              + method
              + "()");
    }
    return matrices.get(0);
  }

  static double power(String name, double watts) {
    that(
        watts >= 1e-50 && watts <= 1e50,
        "%s must be from 1e-50 to 1e50 W, but is %s W",
        name,
        watts);
    return watts;
  }

  static List<Double> powers(String name, double[] watts) {
    that(watts.length > 0, "%s needs at least one value", name);
    return Arrays.stream(watts).mapToObj(each -> power(name, each)).toList();
  }

  static double share(String name, double value) {
    that(value > 0 && value < 1, "%s must lie between 0 and 1, but is %s", name, value);
    return value;
  }

  /** Returns values that are each 0, or within a range that these words name. */
  static List<Double> each(String name, double[] values, double least, double most, String range) {
    for (double value : values) {
      that(
          value == 0 || (value >= least && value <= most),
          "%s must be 0, or from %s, but is %s",
          name,
          range,
          value);
    }
    return Arrays.stream(values).boxed().toList();
  }
}
