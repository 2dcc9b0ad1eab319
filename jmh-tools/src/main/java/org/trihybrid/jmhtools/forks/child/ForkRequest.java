package org.trihybrid.jmhtools.forks.child;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * Asks a {@link JmhHost} for one fork.
 *
 * @param port where the driver waits for the fork; it also names the fork in the host's answer
 * @param mode JMH's short name of it
 * @param flags for the fork's JVM, unless the benchmark's {@code @Fork} replaces them
 * @param chosenJvm whether the host's JVM must be the fork's, whatever {@code @Fork} names
 * @param chosenFlags these come last, after any of {@code @Fork}
 * @param profilers class names of further profilers
 */
public record ForkRequest(
    int port,
    String benchmark,
    String mode,
    int threads,
    Map<String, String> parameters,
    long turnMicros,
    List<String> flags,
    boolean chosenJvm,
    List<String> chosenFlags,
    List<String> profilers)
    implements Serializable {}
