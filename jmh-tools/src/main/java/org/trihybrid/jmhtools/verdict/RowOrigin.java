package org.trihybrid.jmhtools.verdict;

import org.trihybrid.jmhtools.results.RowKey;

/** Which row a report's label stands for, and what ran it on each side. */
public record RowOrigin(RowKey key, Jvm baseline, Jvm current) {
  /**
   * A JVM's name with its version, and its flags. Either is "unknown" if the results do not say.
   */
  public record Jvm(String name, String flags) {}
}
