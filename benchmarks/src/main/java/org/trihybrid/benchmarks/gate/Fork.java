package org.trihybrid.benchmarks.gate;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What a gate keeps of one fork.
 *
 * @param seconds an operation's time
 * @param members that time for each method of a group
 * @param bytes an operation's allocation in the leanest turn; NaN if the JVM does not say
 */
record Fork(double seconds, Map<String, Double> members, double bytes, OptionalDouble objective) {
  Fork(double seconds, double bytes, OptionalDouble objective) {
    this(seconds, Map.of(), bytes, objective);
  }

  Fork slowedBy(double factor) {
    Map<String, Double> slower = new LinkedHashMap<>(members);
    slower.replaceAll((name, time) -> factor * time);
    return new Fork(factor * seconds, slower, bytes, objective);
  }
}
