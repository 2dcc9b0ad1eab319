package org.trihybrid.io.internal.settings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A number for each user. The designer checks their range and their number. */
public record PerUser(List<Double> values) {
  static PerUser parse(String text, String advice) {
    List<String> cells = Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    if (!cells.stream()
        .allMatch(
            cell -> Quantity.parse(cell).filter(given -> given.unit().isEmpty()).isPresent())) {
      throw new IllegalArgumentException("'" + text + "' is not " + advice);
    }
    return new PerUser(cells.stream().map(Double::valueOf).toList());
  }

  double[] toArray() {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns text that parses to the same bits. */
  @Override
  public String toString() {
    return values.stream().map(String::valueOf).collect(Collectors.joining(","));
  }
}
