package org.trihybrid.benchmarks.forks.child;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * Asks a {@link Host} for one fork.
 *
 * @param port where the driver waits for the fork; it also names the fork in the host's answer
 * @param mode JMH's short name of it
 * @param flags for the fork's JVM, unless the benchmark's {@code @Fork} replaces them
 * @param profilers class names of further profilers
 */
public record Order(
    int port,
    String benchmark,
    String mode,
    int threads,
    Map<String, String> parameters,
    long turnMicros,
    List<String> flags,
    List<String> profilers)
    implements Serializable {}
