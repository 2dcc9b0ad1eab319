package org.trihybrid.benchmarks.suites;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.trihybrid.Architecture;
import org.trihybrid.Objective;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.linalg.Backends;

/** One pass of the fast method's descent over the ports. */
@Warmup(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 2, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class PassBenchmark extends Suite {
  private static final int CHANNELS = 32;

  @Param({"fd", "pc"})
  String architecture;

  @Param("builtin")
  String backend;

  @Param({"80", "800"})
  int points;

  @Param("8")
  int ports;

  @Param("4")
  int users;

  private SinglePass pass;
  private Whitened[] channels;

  /** Makes the channels and the workspace. */
  @Setup
  public void prepare() {
    Wiring wiring = new Wiring(Fixtures.named(Architecture.class, architecture), ports, users);
    pass =
        new SinglePass(
            Fixtures.problem(Objective.SE, wiring, points), Backends.named(backend).open());
    channels = Fixtures.whitened(CHANNELS, points, users, 20);
  }

  /** Passes over each channel once. */
  @Benchmark
  @OperationsPerInvocation(CHANNELS)
  public int pass() {
    int sum = 0;
    for (Whitened channel : channels) {
      sum += pass.run(channel);
    }
    return sum;
  }
}
