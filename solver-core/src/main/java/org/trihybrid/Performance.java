package org.trihybrid;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Rates;

/** What a precoder achieves on a channel. It is computed from the precoder alone. */
public final class Performance {
  private final double[] sinr;
  private final double spectralEfficiency;
  private final double transmitPower;
  private final double totalPower;
  private final double objective;
  private final List<String> violations;

  Performance(
      Problem problem,
      double weightScale,
      double[] sinr,
      double transmitPower,
      List<String> violations) {
    this.violations = violations;
    this.sinr = sinr;
    this.transmitPower = transmitPower;
    spectralEfficiency = Arrays.stream(sinr).map(Rates::of).sum();
    totalPower = problem.totalPower(transmitPower);
    objective = weightScale * problem.value(Rates.sum(problem.weights(), sinr), transmitPower);
  }

  /** Returns each user's signal to interference and noise ratio, as a plain ratio. */
  public double[] sinr() {
    return sinr.clone();
  }

  /** Returns each user's rate, in bit/s/Hz. */
  public double[] rates() {
    return Arrays.stream(sinr).map(Rates::of).toArray();
  }

  /** Returns the sum of the rates, in bit/s/Hz. */
  public double spectralEfficiency() {
    return spectralEfficiency;
  }

  /** Returns the sum of the rates over the total power, in bit/s/Hz/W. */
  public double energyEfficiency() {
    return spectralEfficiency == 0 ? 0 : spectralEfficiency / totalPower;
  }

  /**
   * Returns the value of the objective that the designer maximises: SE or EE, with each rate
   * weighted.
   */
  public double objective() {
    return objective;
  }

  /** Returns the radiated power, {@code |F_RF F_BB|^2}. */
  public double transmitPower() {
    return transmitPower;
  }

  /** Returns the power that the hardware draws. */
  public double totalPower() {
    return totalPower;
  }

  /**
   * Returns a sentence for each constraint that the precoder breaks by more than 1e-6: on spacing,
   * fixed points, the analog entries and power. A designer's own designs break none.
   */
  public List<String> violations() {
    return violations;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "SE %.4f bit/s/Hz, EE %.4f bit/s/Hz/W, transmit power %.4g W",
        spectralEfficiency,
        energyEfficiency(),
        transmitPower);
  }
}
