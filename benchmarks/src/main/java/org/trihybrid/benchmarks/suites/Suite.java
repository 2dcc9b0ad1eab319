package org.trihybrid.benchmarks.suites;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The JMH settings that every suite inherits. Each sets its own warm-up. The forks take the SIMD
 * path from their first call, so that they cannot change over to it while they are measured.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(
    value = 2,
    jvmArgsPrepend = {Suite.VECTOR_API, "-Dtrihybrid.simd=on"})
public abstract class Suite {
  /** The JVM flag that lets the builtin backend load the Vector API, with no warning. */
  public static final String VECTOR_API = "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED";
}
