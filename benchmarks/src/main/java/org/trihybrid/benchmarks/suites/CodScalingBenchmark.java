package org.trihybrid.benchmarks.suites;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.trihybrid.Architecture;
import org.trihybrid.Channel;
import org.trihybrid.Designer;
import org.trihybrid.Method;
import org.trihybrid.Objective;

/** One whole design by the paper's COD around LDTFP, partially connected. */
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 2, time = 1)
public class CodScalingBenchmark extends Suite {
  private static final int CHANNELS = 3;

  @Param("builtin")
  String backend;

  @Param({"80", "160"})
  int points;

  @Param("8")
  int ports;

  @Param("4")
  int users;

  /** The solver's threads, not JMH's. */
  @Param({"1", "2"})
  int threads;

  private final Tally tally = new Tally(Objective.EE, CHANNELS);
  private Designer designer;
  private List<Channel> channels;

  /** Makes the channels and the designer. */
  @Setup
  public void prepare() {
    channels = Fixtures.channels(CHANNELS, points, users);
    designer =
        Fixtures.designer()
            .objective(Objective.EE)
            .method(Method.LDTFP)
            .architecture(Architecture.PC)
            .ports(ports)
            .backend(backend)
            .threads(threads)
            .build();
  }

  /** Designs for each channel once. */
  @Benchmark
  @OperationsPerInvocation(CHANNELS)
  public double search() {
    return tally.designEach(designer, channels);
  }

  /** Reports what was reached. */
  @TearDown(Level.Iteration)
  public void report() {
    QualityProfiler.report(tally);
  }
}
