package org.trihybrid.io.internal.settings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The size of each group of ports. The designer checks their range and their sum. */
record Counts(List<Integer> values) {
  static Counts parse(String text) {
    List<String> cells = Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    if (!cells.stream().allMatch(cell -> cell.matches("\\d{1,9}"))) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a list of sizes; write each group's number of ports, such as 4,4");
    }
    return new Counts(cells.stream().map(Integer::valueOf).toList());
  }

  int[] toArray() {
    return values.stream().mapToInt(Integer::intValue).toArray();
  }

  @Override
  public String toString() {
    return values.stream().map(String::valueOf).collect(Collectors.joining(","));
  }
}
