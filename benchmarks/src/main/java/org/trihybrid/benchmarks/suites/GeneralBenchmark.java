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
import org.trihybrid.Designer;
import org.trihybrid.Layout;
import org.trihybrid.Objective;

/**
 * One whole design by the fast method, with any of subcarriers, users' antennas, limits on the
 * ports and fairness. There are ten points a port.
 */
@Warmup(iterations = 3, time = 3)
@Measurement(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class GeneralBenchmark extends Rotation {
  @Param("builtin")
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

  /** In a band of 400 MHz at 28 GHz, with a delay spread of 30 ns. */
  @Param("16")
  int subcarriers;

  /** Each user's antennas, and as many streams. */
  @Param("1")
  int antennas;

  /** The RF chains; 0 for one a stream. */
  @Param("0")
  int chains;

  /** Each port's limit, as a multiple of an even share of the power; 0 for none. */
  @Param("0")
  double portShare;

  /** Each user's least rate. */
  @Param("0")
  double minRate;

  /** One of se, ee, maxmin and power. */
  @Param("se")
  String objective;

  /** Makes the channels and the designer. */
  @Setup
  public void prepare() {
    Designer.Builder settings =
        Fixtures.designer()
            .architecture(Fixtures.named(Architecture.class, architecture))
            .array(Fixtures.named(ArrayType.class, array))
            .ports(ports)
            .streams(antennas)
            .minRates(minRate)
            .backend(backend);
    if (chains > 0) {
      settings.chains(chains);
    }
    if (portShare > 0) {
      settings.portPower(portShare / ports);
    }
    switch (objective) {
      case "maxmin" -> settings.maximiseLeastRate();
      case "power" -> settings.minimisePower();
      default -> settings.objective(Fixtures.named(Objective.class, objective));
    }
    ChannelModel model =
        ChannelModel.salehValenzuela(Layout.line(10 * ports, 0.1), users, 4)
            .withBand(new Band(subcarriers, 28e9, 400e6), 30e-9)
            .withUserAntennas(antennas);
    use(settings, model, 10L * ports * users * antennas * subcarriers);
  }
}
