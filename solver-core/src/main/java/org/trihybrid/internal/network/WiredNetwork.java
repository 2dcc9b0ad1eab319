package org.trihybrid.internal.network;

import java.util.List;
import java.util.Locale;
import org.trihybrid.PowerModel;
import org.trihybrid.internal.general.Network;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Wiring;

/** A network whose F_RF has a modulus of 1 wherever a chain reaches a port, and is 0 elsewhere. */
abstract class WiredNetwork implements Network {
  /** Wide enough for a precoder stored in single precision. */
  static final double TOLERANCE = 1e-6;

  final Wiring wiring;

  WiredNetwork(Wiring wiring) {
    this.wiring = wiring;
  }

  @Override
  public double circuitPower(PowerModel model) {
    return wiring.circuitPower(model);
  }

  @Override
  public List<String> faults(Precoder precoder) {
    for (int chain = 0; chain < wiring.chains(); chain++) {
      for (int port = 0; port < wiring.ports(); port++) {
        int wanted = wiring.connects(port, chain) ? 1 : 0;
        double modulus =
            Math.hypot(precoder.analog().real(port, chain), precoder.analog().imag(port, chain));
        if (Math.abs(modulus - wanted) > TOLERANCE) {
          return List.of(
              entry(port, chain)
                  + String.format(Locale.ROOT, " has modulus %.7g, not %d", modulus, wanted));
        }
      }
    }
    return List.of();
  }

  static String entry(int port, int chain) {
    return "the analog entry of port " + port + " and RF chain " + chain + " (counted from 0)";
  }
}
