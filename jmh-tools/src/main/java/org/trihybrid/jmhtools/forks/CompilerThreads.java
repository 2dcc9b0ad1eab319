package org.trihybrid.jmhtools.forks;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The JIT compiler's threads in a fork, as Linux shows them. The JVM itself cannot tell their time
 * from the collector's until a compilation ends.
 */
final class CompilerThreads {
  private final long pid;
  private final Set<NativeThread> seen = new HashSet<>();
  private final Map<NativeThread, Double> used = new HashMap<>();

  CompilerThreads(long pid) {
    this.pid = pid;
  }

  /** Returns their processor time since the last call, or nothing if none can be found. */
  OptionalDouble secondsSinceAsked() {
    for (NativeThread thread : NativeThread.of(pid)) {
      if (seen.add(thread) && thread.name().matches("(?s)C[12] CompilerThre.*")) {
        used.put(thread, 0.0);
      }
    }
    double seconds = 0;
    for (Map.Entry<NativeThread, Double> thread : used.entrySet()) {
      double now = Math.max(thread.getValue(), thread.getKey().seconds());
      seconds += now - thread.setValue(now);
    }
    return used.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(seconds);
  }

  boolean areRunning() {
    return used.keySet().stream().anyMatch(NativeThread::isRunning);
  }
}
