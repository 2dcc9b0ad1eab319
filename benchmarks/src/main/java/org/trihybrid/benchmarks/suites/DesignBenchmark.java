package org.trihybrid.benchmarks.suites;

import java.util.List;
import java.util.concurrent.TimeUnit;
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
import org.trihybrid.Objective;

/**
 * One whole design on one thread, through the public API. Method {@code paper} is COD around WMMSE
 * or LDTFP with its quickest strategy. On a library that takes seconds a design, so other backends
 * run only when asked for with {@code -p}.
 */
@Warmup(iterations = 2, time = 3)
@Measurement(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class DesignBenchmark extends Suite {
  private static final int CHANNELS = 8;

  /** One of {@link MethodNames}. */
  @Param({"fast", "paper"})
  String method;

  @Param({"se", "ee"})
  String objective;

  @Param({"fc", "pc"})
  String architecture;

  @Param("builtin")
  String backend;

  @Param("80")
  int points;

  @Param("8")
  int ports;

  @Param("4")
  int users;

  private Tally tally;
  private Designer designer;
  private List<Channel> channels;

  /** Makes the channels and the designer. */
  @Setup
  public void prepare() {
    Objective goal = Fixtures.named(Objective.class, objective);
    Designer.Builder settings =
        Fixtures.designer()
            .objective(goal)
            .architecture(Fixtures.named(Architecture.class, architecture))
            .ports(ports)
            .backend(backend);
    designer = MethodNames.apply(method, goal, settings).build();
    channels = Fixtures.channels(CHANNELS, points, users);
    tally = new Tally(goal, CHANNELS);
  }

  /** Designs for each channel once. */
  @Benchmark
  @OperationsPerInvocation(CHANNELS)
  public double design() {
    return tally.designEach(designer, channels);
  }

  /** Reports what was reached. */
  @TearDown(Level.Iteration)
  public void report() {
    QualityProfiler.report(tally);
  }
}
