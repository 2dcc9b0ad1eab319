package org.trihybrid.jmhtools.forks;

import java.util.List;
import org.trihybrid.jmhtools.results.RowKey;

/**
 * What one fork runs.
 *
 * @param key must set every parameter of the benchmark; JMH ignores any others
 * @param profilers the class names of JMH profilers in the JVM's jar
 */
public record Entrant(ChildJvm jvm, RowKey key, List<String> profilers) {}
