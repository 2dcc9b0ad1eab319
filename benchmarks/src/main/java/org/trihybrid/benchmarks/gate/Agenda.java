package org.trihybrid.benchmarks.gate;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trihybrid.benchmarks.results.BadInputException;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.suites.FUpdateBenchmark;
import org.trihybrid.benchmarks.verdict.Verdict;

/**
 * The rows of one gate run, and which of them cannot be measured.
 *
 * @param named whether each row was asked for, and not just found in one of the jars
 */
record Agenda(List<RowKey> rows, boolean named, Build base, Build current) {
  /** A jar of this kit has a default set. Any other project's is all that either jar holds. */
  static Agenda of(Workload workload, Selection selection, Build base, Build current) {
    if (workload.namesRows() && selection.isGiven()) {
      throw new BadInputException("choose rows with --row, or with a regex, -e and -p, not both");
    }
    boolean isOwn =
        current.catalogue().firstRows().containsKey(FUpdateBenchmark.class.getName() + ".update");
    if (workload.namesRows() || (isOwn && !selection.isGiven())) {
      return new Agenda(workload.rows(current.catalogue()), true, base, current);
    }
    List<RowKey> dropped =
        selection.rows(base.catalogue()).stream()
            .filter(k -> current.lacks(k).isPresent())
            .toList();
    List<RowKey> rows =
        Stream.concat(selection.rows(current.catalogue()).stream(), dropped.stream()).toList();
    selection.requireUsed(rows);
    return new Agenda(rows, false, base, current);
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
        gone.or(() -> added).or(() -> refusal(key)).ifPresent(why -> gate.omit(key, missing, why));
      }
    }
  }

  private Optional<String> refusal(RowKey key) {
    return current.catalogue().unset(key).stream()
        .map(name -> "The parameter " + name + " has no value; give it one with -p.")
        .findFirst();
  }
}
