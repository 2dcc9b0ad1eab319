package org.trihybrid.benchmarks.suites;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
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
import org.trihybrid.Layout;
import org.trihybrid.Method;
import org.trihybrid.Objective;

/** One whole SE design on one thread, for hardware and users beyond the paper's. */
@Warmup(iterations = 2, time = 3)
@Measurement(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class HardwareBenchmark extends Suite {
  private static final int CHANNELS = 4;

  /** Any method for SE. The paper's, {@code wmmse}, takes seconds a design on the grid. */
  @Param("fast")
  String method;

  @Param({"fc", "pc"})
  String architecture;

  /**
   * {@code grid-RxC} for a planar array, {@code bits-B} for quantised phases, or {@code spread-S}
   * for weights that fall evenly in ratio from S to 1.
   */
  @Param({"grid-20x20", "bits-2", "spread-100"})
  String variant;

  @Param("builtin")
  String backend;

  @Param("8")
  int ports;

  @Param("4")
  int users;

  private final Tally tally = new Tally(Objective.SE, CHANNELS);
  private Designer designer;
  private List<Channel> channels;

  /** Makes the channels and the designer. */
  @Setup
  public void prepare() {
    Designer.Builder settings =
        Fixtures.designer()
            .method(Fixtures.named(Method.class, method))
            .architecture(Fixtures.named(Architecture.class, architecture))
            .ports(ports)
            .backend(backend);
    Layout layout = Layout.line(10 * ports, 0.1);
    List<String> parts = List.of(variant.split("[-x]", -1));
    int number = Integer.parseInt(parts.get(1));
    switch (parts.get(0)) {
      case "grid" -> layout = Layout.grid(number, Integer.parseInt(parts.get(2)), 0.1);
      case "bits" -> settings.phaseBits(number);
      case "spread" ->
          settings.weights(
              IntStream.range(0, users)
                  .mapToDouble(k -> Math.pow(number, 1 - k / Math.max(1.0, users - 1)))
                  .toArray());
      default -> throw new IllegalArgumentException("there is no variant " + variant);
    }
    designer = settings.layout(layout).build();
    channels = Fixtures.channels(CHANNELS, layout, users);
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
