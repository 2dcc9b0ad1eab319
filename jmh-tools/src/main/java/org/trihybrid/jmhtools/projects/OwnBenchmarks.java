package org.trihybrid.jmhtools.projects;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trihybrid.jmhtools.forks.Catalogue;
import org.trihybrid.jmhtools.results.RowKey;

/** What a jar that holds these tools tells them of its own benchmarks. */
public interface OwnBenchmarks {
  /** That of a jar with no benchmarks. */
  OwnBenchmarks NONE = new OwnBenchmarks() {};

  /** Returns the command that builds the running jar in its repository's root, if it has any. */
  default Optional<String> build() {
    return Optional.empty();
  }

  /** Returns how a user starts the tools. */
  default String launcher() {
    return "java -jar jmh-tools.jar";
  }

  /** Returns the rows to run if the user chooses none, as for {@code --row}; empty for all. */
  default List<String> defaultRows(Catalogue jar) {
    return List.of();
  }

  /** Returns the class names of JMH profilers, which every jar that holds them gets. */
  default List<String> profilers() {
    return List.of();
  }

  /** Returns the variables that a row's forks need. */
  default Map<String, String> environment(RowKey row) {
    return Map.of();
  }
}
