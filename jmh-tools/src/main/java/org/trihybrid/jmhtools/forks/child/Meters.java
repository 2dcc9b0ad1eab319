package org.trihybrid.jmhtools.forks.child;

import com.sun.management.ThreadMXBean;
import java.lang.management.CompilationMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.OperatingSystemMXBean;
import java.lang.management.ThreadInfo;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the JVM's counters. JMH's own allocation profiler is not used, because before version 1.36
 * it sleeps for half a second after each iteration.
 */
final class Meters {
  /**
   * Processor seconds since the JVM began.
   *
   * @param working of the whole process
   * @param harness of JMH's main thread
   * @param workers of JMH's threads that run the benchmark
   * @param helpers of any other Java threads
   * @param started the number of threads
   */
  private record Clocks(
      double working,
      double compiling,
      double harness,
      double workers,
      double helpers,
      long started) {
    boolean isAloneSince(Clocks before) {
      return started == before.started
          && helpers - before.helpers < MOST_HELP * (workers - before.workers);
    }
  }

  private static final double LONG_COMPILATION = 2;
  private static final double MOST_HELP = 0.2;

  private final long start = System.nanoTime();
  private final OperatingSystemMXBean system = ManagementFactory.getOperatingSystemMXBean();
  private final @Nullable CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
  private final @Nullable ThreadMXBean threads =
      ManagementFactory.getThreadMXBean() instanceof ThreadMXBean bean
              && bean.isThreadAllocatedMemorySupported()
          ? bean
          : null;
  private final @Nullable Method total = totalOfAllThreads();

  private final List<GarbageCollectorMXBean> collectors = new ArrayList<>();
  private Clocks clocks = new Clocks(0, 0, 0, 0, 0, 0);
  private long largestHeap;
  private double bytes;
  private long pauseMillis;
  private long pauses;

  /** A concurrent collector has one bean for its pauses, and one for its whole cycles. */
  Meters() {
    for (GarbageCollectorMXBean bean : ManagementFactory.getGarbageCollectorMXBeans()) {
      if (!bean.getName().endsWith("Cycles")) {
        collectors.add(bean);
      }
    }
  }

  /** Begins a turn. JMH's main thread calls this, as it does all the methods. */
  void begin() {
    bytes = 0;
    pauseMillis = 0;
    pauses = 0;
    count(-1);
  }

  void end() {
    count(1);
  }

  /** Returns what the last turn used. */
  Usage usage(double calls) {
    Clocks before = clocks;
    clocks = clocks();
    long heap = Runtime.getRuntime().totalMemory();
    boolean grew = heap > largestHeap;
    largestHeap = Math.max(largestHeap, heap);
    return new Usage(
        calls,
        Math.max(0, bytes),
        clocks.working() - before.working(),
        clocks.compiling() - before.compiling(),
        clocks.harness() - before.harness(),
        pauseMillis / 1e3,
        (int) pauses,
        grew,
        clocks.isAloneSince(before));
  }

  private void count(int sign) {
    bytes += sign * allocated();
    for (GarbageCollectorMXBean collector : collectors) {
      pauseMillis += sign * collector.getCollectionTime();
      pauses += sign * collector.getCollectionCount();
    }
  }

  private Clocks clocks() {
    long nanos =
        system instanceof com.sun.management.OperatingSystemMXBean bean
            ? bean.getProcessCpuTime()
            : -1;
    double working = (nanos < 0 ? System.nanoTime() - start : nanos) / 1e9;
    double finished =
        compiler != null && compiler.isCompilationTimeMonitoringSupported()
            ? compiler.getTotalCompilationTime() / 1e3
            : 0;
    if (threads == null || !threads.isThreadCpuTimeSupported()) {
      return new Clocks(working, finished, 0, 0, 0, 0);
    }
    long[] ids = threads.getAllThreadIds();
    long[] times = threads.getThreadCpuTime(ids);
    ThreadInfo[] infos = threads.getThreadInfo(ids);
    double workers = 0;
    for (int i = 0; i < ids.length; i++) {
      if (infos[i] != null && infos[i].getThreadName().contains("-jmh-worker-")) {
        workers += times[i] / 1e9;
      }
    }
    double inJava = sum(times) / 1e9;
    double harness = threads.getCurrentThreadCpuTime() / 1e9;
    // The JVM counts a compilation only when it ends, which can be seconds later. Until then it
    // shows as time of no Java thread. So does the collector's work, which is why that time is
    // believed only up to one long compilation.
    return new Clocks(
        working,
        Math.min(working - inJava, finished + LONG_COMPILATION),
        harness,
        workers,
        inJava - workers - harness,
        threads.getTotalStartedThreadCount());
  }

  /** Returns the bytes that all threads but the calling one have allocated, or NaN. */
  private double allocated() {
    if (threads == null) {
      return Double.NaN;
    }
    long own = threads.getCurrentThreadAllocatedBytes();
    if (total != null) {
      try {
        return (double) ((Long) total.invoke(threads) - own);
      } catch (ReflectiveOperationException e) {
        return Double.NaN;
      }
    }
    return sum(threads.getThreadAllocatedBytes(threads.getAllThreadIds())) - own;
  }

  /** A thread that has just ended gives -1. */
  private static double sum(long[] values) {
    double sum = 0;
    for (long value : values) {
      sum += (double) Math.max(0, value);
    }
    return sum;
  }

  /** This counter includes threads that have ended. Early updates of Java 17 lack it. */
  private static @Nullable Method totalOfAllThreads() {
    try {
      return ThreadMXBean.class.getMethod("getTotalThreadAllocatedBytes");
    } catch (NoSuchMethodException e) {
      return null;
    }
  }
}
