package org.trihybrid.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.trihybrid.benchmarks.suites.QualityProfiler;
import org.trihybrid.jmhtools.forks.ChildJvm;

/** Runs JMH with its own flags, and with the two profilers that the suites need. */
final class PlainJmh {
  private static final List<String> QUERIES = List.of("-h", "-l", "-lp", "-lprof", "-lrf");

  private PlainJmh() {}

  /** Returns the exit code. JMH runs in a child, which ends the forks if this JVM is killed. */
  static int run(List<String> given) throws IOException, InterruptedException {
    List<String> flags = new ArrayList<>(given);
    Collections.replaceAll(flags, "--help", "-h");
    if (!Collections.disjoint(flags, QUERIES)) {
      org.openjdk.jmh.Main.main(flags.toArray(String[]::new));
      return 0;
    }
    for (Class<?> profiler : List.of(QualityProfiler.class, BlasKernel.class)) {
      if (given.stream().noneMatch(flag -> flag.contains(profiler.getName()))) {
        flags.addAll(0, List.of("-prof", profiler.getName()));
      }
    }
    return ChildJvm.likeThisOne().runAttached(ChildJvm.JMH_MAIN, flags);
  }
}
