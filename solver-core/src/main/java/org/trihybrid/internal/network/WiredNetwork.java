package org.trihybrid.internal.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.trihybrid.ComplexMatrix;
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

  /** A chain's entries may have any one modulus, since its digital gain makes up for that. */
  @Override
  public List<String> faults(Precoder precoder) {
    for (int chain = 0; chain < wiring.chains(); chain++) {
      double[] moduli = moduli(precoder.analog(), chain);
      double common = wiring.shifters() == 0 ? 1 : commonModulus(moduli, chain);
      for (int port = 0; port < wiring.ports(); port++) {
        double wanted = wiring.connects(port, chain) ? common : 0;
        if (Math.abs(moduli[port] - wanted) > TOLERANCE * common) {
          String digits =
              new BigDecimal(wanted)
                  .round(MathContext.DECIMAL32)
                  .stripTrailingZeros()
                  .toPlainString();
          return List.of(
              entry(port, chain)
                  + String.format(Locale.ROOT, " has modulus %.7g, not %s", moduli[port], digits));
        }
      }
    }
    return List.of();
  }

  private static double[] moduli(ComplexMatrix analog, int chain) {
    return IntStream.range(0, analog.rows())
        .mapToDouble(port -> Math.hypot(analog.real(port, chain), analog.imag(port, chain)))
        .toArray();
  }

  /** Returns 1 if a wired entry has that modulus or most are 0, and otherwise their median. */
  private double commonModulus(double[] moduli, int chain) {
    double[] wired =
        IntStream.range(0, moduli.length)
            .filter(port -> wiring.connects(port, chain))
            .mapToDouble(port -> moduli[port])
            .sorted()
            .toArray();
    double median = wired[wired.length / 2];
    return median == 0 || Arrays.stream(wired).anyMatch(each -> Math.abs(each - 1) <= TOLERANCE)
        ? 1
        : median;
  }

  static String entry(int port, int chain) {
    return "the analog entry of port " + port + " and RF chain " + chain + " (counted from 0)";
  }
}
