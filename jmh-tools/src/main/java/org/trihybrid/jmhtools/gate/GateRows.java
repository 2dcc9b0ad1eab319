package org.trihybrid.jmhtools.gate;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trihybrid.jmhtools.projects.BenchmarkJar;
import org.trihybrid.jmhtools.projects.RowSelection;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.verdict.Verdict;

/**
 * The rows of one gate run, and which of them cannot be measured.
 *
 * @param named whether each row was asked for, and not just found in one of the jars
 */
record GateRows(List<RowKey> rows, boolean named, BenchmarkJar base, BenchmarkJar current) {
  /** Unless rows are named, they are all that match in either jar. */
  static GateRows of(RowSelection selection, BenchmarkJar base, BenchmarkJar current) {
    List<RowKey> named = selection.named(current.catalogue(), current.own());
    if (!named.isEmpty()) {
      return new GateRows(named, true, base, current);
    }
    List<RowKey> dropped =
        selection.matching(base.catalogue()).stream()
            .filter(k -> current.lacks(k).isPresent())
            .toList();
    List<RowKey> rows =
        Stream.concat(selection.matching(current.catalogue()).stream(), dropped.stream()).toList();
    selection.requireUsed(rows);
    return new GateRows(rows, false, base, current);
  }

  /** Tells whether every row is of a benchmark that the same project did not have before. */
  boolean isAllNew() {
    Set<String> before = base.catalogue().firstRows().keySet();
    return rows.stream().noneMatch(key -> before.contains(key.benchmark()))
        && !Collections.disjoint(before, current.catalogue().firstRows().keySet());
  }

  /** Takes the rows that cannot be measured out of the gate, each with its reason. */
  void omitFrom(Gate gate, Verdict missing) {
    for (RowKey key : rows) {
      Optional<String> gone = current.lacks(key).map(why -> "The current build " + why + ".");
      Optional<String> added = base.lacks(key).map(why -> "The baseline " + why + ".");
      if (added.isPresent() && !named) {
        gate.omit(key, Verdict.NOTED, added.get());
      } else {
        gone.or(() -> added)
            .or(() -> current.catalogue().unset(key))
            .ifPresent(why -> gate.omit(key, missing, why));
      }
    }
  }
}
