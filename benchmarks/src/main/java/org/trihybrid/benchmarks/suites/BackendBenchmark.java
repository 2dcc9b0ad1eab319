package org.trihybrid.benchmarks.suites;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.trihybrid.Architecture;
import org.trihybrid.ArrayType;
import org.trihybrid.Channel;
import org.trihybrid.Design;
import org.trihybrid.Designer;
import org.trihybrid.Layout;
import org.trihybrid.Objective;
import org.trihybrid.jmhtools.forks.child.TurnProfiler;
import org.trihybrid.linalg.Backends;

/**
 * One whole SE design by the fast method, with ten points a port, and the backend's share of its
 * time. A call is a single design, so that forks can take short turns at any size. Each iteration
 * takes the next of 40 channels, and forks that take turns take the same one. The objective is that
 * of the first channel, which every fork designs for.
 */
@Warmup(iterations = 24, time = 250, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 8, time = 125, timeUnit = TimeUnit.MILLISECONDS)
public class BackendBenchmark extends Suite {
  private static final int CHANNELS = 40;

  @Param({"builtin", "ejml", "jblas", "openblas", "commons-math"})
  String backend;

  @Param("fc")
  String architecture;

  /** {@code rcraa} chooses the points, and {@code fpa} keeps them fixed. */
  @Param("rcraa")
  String array;

  @Param("8")
  int ports;

  @Param("4")
  int users;

  private final Tally tally = new Tally(Objective.SE, 1);
  private final Map<Integer, Channel> channels = new HashMap<>();
  private WatchedBackend watched;
  private Designer designer;
  private Channel channel;
  private int iterations;
  private int trial;

  /** Makes the designer. */
  @Setup
  public void prepare() {
    watched = new WatchedBackend(Backends.named(backend));
    designer =
        Fixtures.designer()
            .architecture(Fixtures.named(Architecture.class, architecture))
            .array(Fixtures.named(ArrayType.class, array))
            .ports(ports)
            .customBackend(watched)
            .build();
  }

  /** Takes the iteration's channel. */
  @Setup(Level.Iteration)
  public void next() {
    trial = Integer.getInteger(TurnProfiler.NUMBER, iterations++) % CHANNELS;
    channel =
        channels.computeIfAbsent(
            trial, t -> Fixtures.channel(t, Layout.line(10 * ports, 0.1), users));
    watched.start();
  }

  /** Designs for the channel. */
  @Benchmark
  public Design design() {
    Design design = designer.design(channel);
    if (trial == 0) {
      tally.record(0, design.performance().objective(), design.iterations());
    }
    return design;
  }

  /** Reports what was reached. */
  @TearDown(Level.Iteration)
  public void report() {
    tally.recordBackendShare(watched.stop());
    QualityProfiler.report(tally);
  }
}
