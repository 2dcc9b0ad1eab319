package org.trihybrid.io.internal.settings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Each user's weight. The designer checks their range and their number. */
record Weights(List<Double> values) {
  static Weights parse(String text) {
    List<String> cells = Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    if (!cells.stream()
        .allMatch(
            cell -> Quantity.parse(cell).filter(given -> given.unit().isEmpty()).isPresent())) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a list of weights; write one number a user, such as 4,2,1,0.5");
    }
    return new Weights(cells.stream().map(Double::valueOf).toList());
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
