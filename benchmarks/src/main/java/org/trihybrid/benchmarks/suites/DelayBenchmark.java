package org.trihybrid.benchmarks.suites;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.trihybrid.Architecture;
import org.trihybrid.ArrayType;
import org.trihybrid.Band;
import org.trihybrid.ChannelModel;
import org.trihybrid.DelayLines;
import org.trihybrid.Designer;
import org.trihybrid.Layout;

/** One whole SE design with true-time delays, in a band of 10 GHz at 100 GHz. */
@Warmup(iterations = 3, time = 3)
@Measurement(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class DelayBenchmark extends Rotation {
  @Param("builtin")
  String backend;

  @Param("fc")
  String architecture;

  /**
   * {@code fpa} has a point a port, half a wavelength apart, and {@code rcraa} ten to choose from.
   */
  @Param("fpa")
  String array;

  @Param("64")
  int ports;

  @Param("4")
  int users;

  @Param("16")
  int subcarriers;

  /** Each RF chain's delay lines; 0 for the same problem without them. */
  @Param("8")
  int delays;

  /** Makes the channels and the designer. */
  @Setup
  public void prepare() {
    ArrayType type = Fixtures.named(ArrayType.class, array);
    Layout layout = type == ArrayType.FPA ? Layout.line(ports, 0.5) : Layout.line(10 * ports, 0.1);
    Band band = new Band(subcarriers, 100e9, 10e9);
    Designer.Builder settings =
        Fixtures.designer()
            .architecture(Fixtures.named(Architecture.class, architecture))
            .array(type)
            .layout(layout)
            .ports(ports)
            .backend(backend);
    use(
        delays == 0
            ? settings
            : settings.delays(DelayLines.of(delays, band.carrier(), band.bandwidth())),
        ChannelModel.salehValenzuela(layout, users, 4).withBand(band, 30e-9),
        (long) layout.points() * users * subcarriers);
  }
}
