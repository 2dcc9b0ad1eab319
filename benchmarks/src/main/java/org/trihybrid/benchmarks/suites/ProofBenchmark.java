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

/** One fully digital SE design on chosen points, with the proof that it is the optimum. */
@Warmup(iterations = 3, time = 3)
@Measurement(iterations = 2, time = 1000, timeUnit = TimeUnit.MILLISECONDS)
public class ProofBenchmark extends Rotation {
  @Param("8")
  int ports;

  @Param("4")
  int users;

  /** The transmit SNR, in dB. */
  @Param("20")
  int snr;

  /** Makes the channels and the designer. */
  @Setup
  public void prepare() {
    Layout layout = Layout.line(10 * ports, 0.1);
    Designer.Builder settings =
        Fixtures.designer()
            .architecture(Architecture.FD)
            .layout(layout)
            .ports(ports)
            .noisePower(StrictMath.pow(10, -snr / 10.0))
            .prove(true);
    use(settings, ChannelModel.salehValenzuela(layout, users, 4), (long) layout.points() * users);
  }
}
