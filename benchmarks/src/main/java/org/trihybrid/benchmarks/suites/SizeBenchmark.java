package org.trihybrid.benchmarks.suites;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.trihybrid.Architecture;
import org.trihybrid.ArrayType;
import org.trihybrid.Channel;
import org.trihybrid.Design;
import org.trihybrid.Designer;
import org.trihybrid.jmhtools.forks.child.TurnProfiler;

/**
 * One whole SE design by the fast method, at any size, with ten points a port. Each call takes the
 * next of 40 channels, and forks that take turns start each turn at the same one. It uses only what
 * release 0dfbb99 has, so it also runs on that solver.
 */
@Warmup(iterations = 2, time = 3)
@Measurement(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class SizeBenchmark extends Suite {
  private static final int CHANNELS = 40;

  @Param("builtin")
  String backend;

  @Param("fc")
  String architecture;

  /** {@code rcraa} chooses the points, and {@code fpa} keeps them fixed. */
  @Param("rcraa")
  String array;

  @Param("64")
  int ports;

  @Param("16")
  int users;

  /** The phase shifters' bits; 0 for continuous ones. */
  @Param("0")
  int bits;

  /** The threads that the one design may use. */
  @Param("1")
  int threads;

  private Designer designer;
  private List<Channel> channels;
  private int next;

  /** Makes the channels and the designer. */
  @Setup
  public void prepare() {
    Designer.Builder settings =
        Fixtures.designer()
            .architecture(Fixtures.named(Architecture.class, architecture))
            .array(Fixtures.named(ArrayType.class, array))
            .ports(ports)
            .backend(backend)
            .threads(threads);
    designer = (bits == 0 ? settings : settings.phaseBits(bits)).build();
    channels = Fixtures.channels(CHANNELS, 10 * ports, users);
  }

  /** Takes the turn's first channel. */
  @Setup(Level.Iteration)
  public void start() {
    next = Integer.getInteger(TurnProfiler.NUMBER, next) % CHANNELS;
  }

  /** Designs for the next channel. */
  @Benchmark
  public Design design() {
    next = (next + 1) % CHANNELS;
    return designer.design(channels.get(next));
  }
}
