package org.trihybrid.io.internal.settings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** One power for all, or one for each. The designer checks their number. */
public record Powers(List<Power> values) {
  static Powers parse(String text) {
    if (text.matches("[-+]?\\d+,\\d+ *\\p{Alpha}+")) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a power; write a decimal point, or in a list each one's unit");
    }
    return new Powers(
        Arrays.stream(text.split(",", -1)).map(String::strip).map(Power::parse).toList());
  }

  double[] watts() {
    return values.stream().mapToDouble(Power::watts).toArray();
  }

  /** Returns text that parses to the same bits. */
  @Override
  public String toString() {
    return values.stream().map(Power::toString).collect(Collectors.joining(","));
  }
}
