package org.trihybrid.experiments.internal.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trihybrid.io.internal.settings.Quantity;

/** Expands a list such as {@code 1,2,10:5:30} or {@code [1,1],[2,1]} into its values. */
final class Values {
  private Values() {}

  static List<String> expand(String text) {
    List<String> values = new ArrayList<>();
    for (String item : split(text)) {
      if (bare(item).isEmpty()) {
        throw new IllegalArgumentException(
            "'" + text + "' has an empty value; write a list such as 1,2,4 or a range like 0:5:40");
      }
      values.addAll(range(item));
      Grid.checkSize(values.size());
    }
    return values;
  }

  /** Returns a value without the brackets that guard its commas. */
  static String bare(String item) {
    boolean guarded = item.startsWith("[") && item.endsWith("]");
    return guarded ? item.substring(1, item.length() - 1).strip() : item;
  }

  static List<String> split(String text) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int at = 0; at < text.length() && depth >= 0; at++) {
      char sign = text.charAt(at);
      depth += sign == '[' ? 1 : sign == ']' ? -1 : 0;
      if (sign == ',' && depth == 0) {
        items.add(text.substring(start, at).strip());
        start = at + 1;
      }
    }
    if (depth != 0) {
      throw new IllegalArgumentException(
          "the brackets of '" + text + "' do not pair up; write them as in [1,1],[2,1]");
    }
    items.add(text.substring(start).strip());
    return items;
  }

  /** Anything but numbers between colons is one value, for its flag to judge. */
  private static List<String> range(String item) {
    String[] words = item.split(":", -1);
    List<Quantity> parts = Stream.of(words).flatMap(word -> Quantity.parse(word).stream()).toList();
    if (parts.size() != words.length || parts.size() < 2 || parts.size() > 3) {
      return List.of(bare(item));
    }
    String unit = unit(item, parts);
    BigDecimal from = parts.get(0).number();
    BigDecimal step = parts.size() == 3 ? parts.get(1).number() : BigDecimal.ONE;
    BigDecimal span = parts.get(parts.size() - 1).number().subtract(from);
    if (step.signum() == 0 || span.signum() == -step.signum()) {
      throw new IllegalArgumentException(
          "the range " + item + " never reaches its end; write FROM:STEP:TO");
    }
    List<String> values = new ArrayList<>();
    for (BigDecimal gone = BigDecimal.ZERO;
        gone.abs().compareTo(span.abs()) <= 0;
        gone = gone.add(step)) {
      values.add(new Quantity(from.add(gone), unit).toString());
      Grid.checkSize(values.size());
    }
    return values;
  }

  private static String unit(String item, List<Quantity> parts) {
    List<String> units =
        parts.stream().map(Quantity::unit).filter(unit -> !unit.isEmpty()).distinct().toList();
    // A step between two levels in dBm is in dB.
    boolean decibelStep =
        parts.size() == 3
            && units.size() == 2
            && parts.get(1).unit().equals("dB")
            && units.get(0).startsWith("dB")
            && !parts.get(0).unit().isEmpty();
    if (units.size() > 1 && !decibelStep) {
      throw new IllegalArgumentException(
          "the range " + item + " mixes units; use one, as in 0dBm:5:40dBm");
    }
    return units.isEmpty() ? "" : units.get(0);
  }
}
