package org.trihybrid.benchmarks.suites;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.trihybrid.Architecture;
import org.trihybrid.ChannelModel;
import org.trihybrid.Designer;
import org.trihybrid.Layout;
import org.trihybrid.Metasurface;

/** One whole SE design for a metasurface with a passive guide, on a grid of 0.2 wavelength. */
@Warmup(iterations = 3, time = 3)
@Measurement(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class MetasurfaceBenchmark extends Rotation {
  @Param("builtin")
  String backend;

  @Param("fc")
  String architecture;

  @Param("8")
  int ports;

  /** Those of each port. */
  @Param("8")
  int elements;

  @Param("4")
  int users;

  /** The elements' bits; 0 for continuous ones. */
  @Param("0")
  int bits;

  /** Makes the channels and the designer. */
  @Setup
  public void prepare() {
    Layout layout = Layout.grid(ports, elements, 0.2);
    Metasurface surface = Metasurface.passive(2, 2);
    Designer.Builder settings =
        Fixtures.designer()
            .architecture(Fixtures.named(Architecture.class, architecture))
            .layout(layout)
            .ports(ports)
            .metasurface(bits == 0 ? surface : surface.withBits(bits))
            .backend(backend);
    use(settings, ChannelModel.salehValenzuela(layout, users, 4), (long) layout.points() * users);
  }
}
