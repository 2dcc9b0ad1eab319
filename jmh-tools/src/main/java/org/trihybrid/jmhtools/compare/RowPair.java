package org.trihybrid.jmhtools.compare;

import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.options.TimeValue;
import org.trihybrid.jmhtools.results.Group;
import org.trihybrid.jmhtools.results.Pool;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.results.RowKey;

/** One row as both sides have it. */
record RowPair(Pool base, Pool current) {
  RowKey key() {
    return base.row().key();
  }

  /** Returns the names of the secondary metrics of either side. */
  SortedSet<String> metrics() {
    SortedSet<String> names = new TreeSet<>(base.row().secondary().keySet());
    names.addAll(current.row().secondary().keySet());
    return names;
  }

  /** Returns the group's members on either side. */
  List<String> members() {
    return runs().flatMap(run -> Group.members(run).stream()).distinct().toList();
  }

  boolean hasRawData() {
    return base.hasRawData() && current.hasRawData();
  }

  /** Returns the fewest operations that a thread made in one iteration of any run. */
  double operations() {
    return runs().mapToDouble(RowPair::operations).min().orElseThrow();
  }

  static boolean hasTimes(Row row) {
    return Arrays.stream(row.time().values()).allMatch(time -> time > 0 && Double.isFinite(time));
  }

  private Stream<Row> runs() {
    return Stream.concat(base.runs().stream(), current.runs().stream());
  }

  /** An iteration is taken to last a second if the file does not say. */
  private static double operations(Row row) {
    if (row.key().mode().equals("ss") || !hasTimes(row)) {
      return 1;
    }
    String length = row.json().path("measurementTime").asText();
    boolean stated = length.matches("\\d{1,9} (ns|us|ms|s|min)");
    double seconds =
        stated ? TimeValue.fromString(length).convertTo(TimeUnit.NANOSECONDS) / 1e9 : 1;
    return seconds / row.time().mean();
  }
}
